import { EnumError } from '../errors/enum-error.js';
import { MAX_TEXT } from '../errors/unknown-member-error.js';
import { describe } from '../inspect/describe.js';
import { listOf } from '../text/phrases.js';
import { hasBigints } from './bigints.js';
import type { Form } from './form.js';
import type { Mapping } from './mapping.js';
import { notesOf } from './notes.js';

/** The JSON Schema of a wire form. */
export interface EnumJsonSchema {
  /** Absent where strings and numbers are mixed. */
  type?: 'string' | 'integer' | 'number' | 'array';
  /** Every wire form. */
  enum?: (string | number)[];
  /** For a list of flags. */
  items?: EnumJsonSchema;
  /** For a mask of `bigint` flags, which is decimal text. */
  pattern?: string;
  /** For an `open` enum: its wire forms, any other string, and any number. */
  anyOf?: EnumJsonSchema[];
  /** For that other string. */
  maxLength?: number;
}

/** `extras` is added to the list of wire forms. */
export function jsonSchemaOf(mapping: Mapping, extras: object = {}): EnumJsonSchema {
  const { forms, options } = mapping;
  const type = typeOf(forms);
  const list: EnumJsonSchema = { ...(type && { type }), enum: [...forms], ...extras };
  if (!options.flags) {
    return options.open ? { anyOf: [list, { type: 'string', maxLength: MAX_TEXT }, { type: 'number' }] } : list;
  }
  if (options.as !== 'value') return { type: 'array', items: list };
  return hasBigints(mapping) ? { type: 'string', pattern: '^(0|[1-9][0-9]*)$' } : { type: 'integer' };
}

function typeOf(forms: readonly Form[]): EnumJsonSchema['type'] {
  if (forms.every((form) => typeof form === 'string')) return 'string';
  if (forms.every(Number.isInteger)) return 'integer';
  return forms.every(Number.isFinite) ? 'number' : undefined;
}

/** With the extensions that client generators read, which a strict JSON Schema validator would refuse. */
export function openApiSchemaOf(mapping: Mapping): EnumJsonSchema {
  const { names, forms } = mapping;
  const texts = notesOf(mapping).map(({ description = '', deprecation }) =>
    // OpenAPI has no keyword to deprecate one value.
    deprecation === undefined ? description : `${description} Deprecated: ${deprecation}`.trim(),
  );
  return jsonSchemaOf(mapping, {
    ...(forms.some((form, i) => form !== names[i]) && { 'x-enum-varnames': [...names] }),
    ...(texts.some(Boolean) && { 'x-enum-descriptions': texts }),
  });
}

/** For Standard JSON Schema, which asks that a target we do not know be refused. */
export function schemaFor(mapping: Mapping, target: string): Record<string, unknown> {
  if (target === 'openapi-3.0') return { ...openApiSchemaOf(mapping) };
  const drafts = ['draft-2020-12', 'draft-07', 'draft-04'];
  if (drafts.includes(target)) return { ...jsonSchemaOf(mapping) };
  const remedy = `Use one of: ${listOf(drafts)}, openapi-3.0.`;
  throw new EnumError('INVALID_ARGUMENT', `There is no JSON Schema for the target ${describe(target)}. ${remedy}`);
}
