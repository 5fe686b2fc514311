// A query string or a form holds only text. It cannot tell the number 1 from "1", a list of one from a single value,
// or an empty value from an absent one. This file converts such input to what a JSON body would have held.
import type { Field, Mapping } from '../src/adapter-kit.js';

/** The query parsers of Express and Fastify make objects that do not inherit from `Object`, unlike `JSON.parse`. */
export function isFromUrl(holder: object): boolean {
  return typeof holder.hasOwnProperty !== 'function' && !Object.hasOwn(holder, 'hasOwnProperty');
}

/** What the sender would have sent in JSON, or `undefined` for an empty value. */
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
