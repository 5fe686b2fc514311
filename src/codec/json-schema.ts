import { EnumError } from '../errors/enum-error.js';
import { MAX_TEXT } from '../errors/unknown-member-error.js';
import type { Mapping } from '../mapping/mapping.js';
import type { SerializedValue } from '../mapping/serialized.js';
import { describe } from '../messages/describe.js';
import { listOf } from '../messages/phrases.js';
import { hasBigints } from '../modifiers/bigints.js';
import { notesOf } from '../modifiers/notes.js';

/**
 * The JSON Schema of an enum's serialized values.
 *
 * @category Types
 */
export interface EnumJsonSchema {
  /** Absent where strings and numbers are mixed. */
  type?: 'string' | 'integer' | 'number' | 'array';
  /** Every serialized value. */
  enum?: (string | number)[];
  /** For a list of flags. */
  items?: EnumJsonSchema;
  /** For a mask of `bigint` flags, which is decimal text. */
  pattern?: string;
  /** For an `open` enum: its serialized values, any other string, and any number. */
  anyOf?: EnumJsonSchema[];
  /** For an `open` enum: the longest unknown string that it accepts. */
  maxLength?: number;
}

/** `extras` are more keywords to put beside the `enum` keyword. */
export function jsonSchemaOf(mapping: Mapping, extras: object = {}): EnumJsonSchema {
  const { serialized, options } = mapping;
  const type = typeOf(serialized);
  const list: EnumJsonSchema = { ...(type && { type }), enum: [...serialized], ...extras };
  if (!options.flags) {
    return options.open ? { anyOf: [list, { type: 'string', maxLength: MAX_TEXT }, { type: 'number' }] } : list;
  }
  if (options.as !== 'value') return { type: 'array', items: list };
  return hasBigints(mapping) ? { type: 'string', pattern: '^(0|[1-9][0-9]*)$' } : { type: 'integer' };
}

function typeOf(values: readonly SerializedValue[]): EnumJsonSchema['type'] {
  if (values.every((value) => typeof value === 'string')) return 'string';
  if (values.every(Number.isInteger)) return 'integer';
  return values.every(Number.isFinite) ? 'number' : undefined;
}

/** Adds the extensions that client generators read. A strict JSON Schema validator would reject them. */
export function openApiSchemaOf(mapping: Mapping): EnumJsonSchema {
  const { names, serialized } = mapping;
  const texts = notesOf(mapping).map(({ description = '', deprecation }) =>
    // OpenAPI has no keyword to deprecate one value.
    deprecation === undefined ? description : `${description} Deprecated: ${deprecation}`.trim(),
  );
  return jsonSchemaOf(mapping, {
    ...(serialized.some((value, i) => value !== names[i]) && { 'x-enum-varnames': [...names] }),
    ...(texts.some(Boolean) && { 'x-enum-descriptions': texts }),
  });
}

/** For Standard JSON Schema, which requires an error for a target that is not supported. */
export function schemaForTarget(mapping: Mapping, target: string): Record<string, unknown> {
  if (target === 'openapi-3.0') return { ...openApiSchemaOf(mapping) };
  const drafts = ['draft-2020-12', 'draft-07', 'draft-04'];
  if (drafts.includes(target)) return { ...jsonSchemaOf(mapping) };
  const remedy = `Use one of: ${listOf(drafts)}, openapi-3.0.`;
  throw new EnumError('INVALID_ARGUMENT', `There is no JSON Schema for the target ${describe(target)}. ${remedy}`);
}
