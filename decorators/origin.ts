// A transform is not told where its input came from, and that decides how the input is read.
import { isPlainObject, shared, type Field, type Mapping } from '../src/adapter-kit.js';

/**
 * - `program`: members, which must not be parsed again. Under `strict`, a TypeScript enum's number would be refused.
 * - `url`: a query string or a form, which holds only text.
 * - `json`: any other input.
 */
type Origin = 'program' | 'url' | 'json';

const parsedByGraphQL = shared('fields parsed by GraphQL', new WeakSet<Field>());

/** GraphQL parses its input before class-transformer sees it. */
export function declareParsedByGraphQL(field: Field): void {
  parsedByGraphQL.add(field);
}

/** Where the `value` in `holder` came from. NestJS converts a response to its `type` before it serializes it. */
export function originOf(field: Field, holder: object, value: unknown, isResponse = false): Origin {
  const mayBeParsed = isResponse || !isPlainObject(holder) || value instanceof Map || parsedByGraphQL.has(field);
  if (mayBeParsed && value !== undefined && field.holdsMembers(value)) return 'program';
  // The query parsers of Express and Fastify make objects that do not inherit from `Object`, unlike `JSON.parse`.
  return typeof holder.hasOwnProperty !== 'function' && !Object.hasOwn(holder, 'hasOwnProperty') ? 'url' : 'json';
}

/**
 * What the sender would have sent in JSON, or `undefined` for an empty value. A URL cannot tell the number 1 from "1",
 * a list of one from a single value, or an empty value from an absent one.
 */
export function fromUrl(field: Field, input: unknown): unknown {
  const mapping = field.mapping();
  const { strict, as, flags, open } = mapping.options;
  const isEmpty = input === '' && (open ? mapping.find(input) : mapping.read(input)) === undefined;
  if (input === undefined || isEmpty) return undefined;
  if (field.isKeyed) return input;

  const isListOfNames = flags ? !field.each && strict && as !== 'value' : field.each;
  const items = isListOfNames ? [input].flat().flatMap((item) => splitAtCommas(mapping, item)) : input;
  if (!strict || as !== 'value') return items;
  return Array.isArray(items) ? items.map((item) => restoreNumber(mapping, item)) : restoreNumber(mapping, items);
}

function splitAtCommas(mapping: Mapping, item: unknown): unknown[] {
  return typeof item === 'string' && mapping.find(item) === undefined ? item.split(',') : [item];
}

function restoreNumber(mapping: Mapping, item: unknown): unknown {
  const isDigits = typeof item === 'string' && String(Number(item)) === item;
  if (!isDigits || mapping.find(item) !== undefined) return item;
  const wantsText = mapping.serialized.every((form) => typeof form === 'string');
  return wantsText ? item : Number(item);
}
