import type { Form } from './form.js';
import type { Mapping } from './mapping.js';
import type { EnumJsonSchema } from './types.js';

export function jsonSchemaOf({ forms, options }: Mapping): EnumJsonSchema {
  const type = typeOf(forms);
  const single: EnumJsonSchema = type ? { type, enum: [...forms] } : { enum: [...forms] };
  if (!options.flags) return single;
  return options.as === 'value' ? { type: 'integer' } : { type: 'array', items: single };
}

function typeOf(forms: readonly Form[]): EnumJsonSchema['type'] {
  if (forms.every((form) => typeof form === 'string')) return 'string';
  if (forms.every(Number.isInteger)) return 'integer';
  return forms.every(Number.isFinite) ? 'number' : undefined;
}
