import type { EnumJsonSchema } from './types.js';
import type { Wire } from './wire.js';

export function jsonSchemaOf({ forms, options }: Wire): EnumJsonSchema {
  const type = forms.every((form) => typeof form === 'string')
    ? 'string'
    : forms.every(Number.isFinite) && (forms.every(Number.isInteger) ? 'integer' : 'number');
  const schema: EnumJsonSchema = { ...(type && { type }), enum: [...forms] };
  if (!options.flags) return schema;
  return options.as === 'value' ? { type: 'integer' } : { type: 'array', items: schema };
}
