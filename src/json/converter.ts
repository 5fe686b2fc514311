import { isThunk, mappingOf } from '../codec/mapping-of.js';
import { shared } from '../copies/shared.js';
import { isPlainMember } from '../enum-info/plain-enum.js';
import type { EnumErrorCode } from '../errors/enum-error.js';
import { inputError } from '../mapping/input-error.js';
import { formatMember } from '../mapping/members.js';
import { mappings } from '../mapping/registry.js';
import { extendPath, formatPath, type Key } from '../messages/phrases.js';
import { isPlainObject } from '../objects.js';
import { encodingHint } from './encoding.js';
import { FastLookup } from './fast-lookup.js';
import { checkDepth, checkNesting, hasToJSON } from './nesting.js';
import { checkNoToJsonConflict } from './own-to-json.js';

/** The state of one call, as it walks through the data. */
export interface Walk {
  readonly writing: boolean;
  /** False for data that has just been parsed. Nothing else refers to it, so it can be changed in place. */
  readonly copy: boolean;
  readonly code: EnumErrorCode;
  /** The keys that lead to the current value. They are formatted as text only for an error. */
  readonly path: Key[];
}

export const WRITING = { writing: true, copy: true, code: 'CORRUPT_VALUE' } as const;
export const READING = { writing: false, copy: true, code: 'MALFORMED_INPUT' } as const;
export const READING_IN_PLACE = { ...READING, copy: false };

export interface Converter {
  (value: unknown, walk: Walk): unknown;
  /** Present if the converter is for an enum itself, rather than for an object that contains one. */
  fastLookup?: FastLookup;
}

type Holder = Record<Key, unknown>;

/** Shapes that bring their own converter: the results of `recordOf`, and the fields of `shapeOf`. */
export const customShapes = shared(
  'custom shapes',
  new WeakMap<object, (compile: (shape: unknown) => Converter) => Converter>(),
);

/** Turns a shape into a function. `() => shape` is compiled on first use, because that shape may not exist yet. */
export function compile(shape: unknown, place: string, seen: Map<unknown, Converter>): Converter {
  const known = seen.get(shape);
  if (known) return known;
  const compilePart = (part: unknown, at: string = place): Converter => compile(part, at, seen);

  let converter: Converter | undefined;
  const deferred: Converter = (value, walk) => {
    converter ??= compilePart((shape as () => unknown)());
    return converter(value, walk);
  };
  // If the shape contains itself, the inner reference gets this function, which will call the finished converter.
  seen.set(shape, deferred);
  if (isThunk(shape)) return deferred;

  const custom = customShapes.get(shape as object);
  converter = custom ? custom(compilePart) : build(shape, place, compilePart);
  seen.set(shape, converter);
  return converter;
}

function build(shape: unknown, place: string, inner: (part: unknown, at: string) => Converter): Converter {
  // A plain enum has primitive values, and a nested shape never does.
  if (!isPlainObject(shape) || mappings.has(shape) || Object.values(shape).some(isPlainMember)) {
    return enumConverter(shape, place);
  }
  const fields = Object.entries(shape).map(([key, part]) => {
    const convert = inner(part, extendPath(place, key));
    return { key, convert, fastLookup: convert.fastLookup };
  });
  const listed = new Set(Object.keys(shape));
  return objectConverter((holder, walk) => {
    // Check the depth of the other fields here, which is quicker than a second pass over the data.
    for (const key in holder) {
      const field = holder[key];
      if (typeof field === 'object' && !listed.has(key)) checkNesting(field, walk.code, walk.path.length + 1);
    }
    for (const { key, convert, fastLookup } of fields) {
      // The fast path: nearly every enum field holds one valid member, so there is no need to track the path.
      const converted = walk.writing ? fastLookup?.write(holder[key]) : fastLookup?.read(holder[key]);
      if (converted !== undefined) holder[key] = converted;
      else if (Object.hasOwn(holder, key)) convertAt(holder, key, convert, walk);
    }
  });
}

function enumConverter(source: unknown, place: string): Converter {
  const mapping = mappingOf(source, place);
  const convert: Converter = (value, walk) => {
    if (value === undefined || value === null) return value;
    // Under `flags` an array is one mask. A list of masks is not supported, because `[]` would be ambiguous.
    if (Array.isArray(value) && !mapping.options.flags) return eachItem(value, convert, walk);
    if (walk.writing && typeof value === 'object') checkNoToJsonConflict(mapping, place);
    const converted = walk.writing ? mapping.write(value) : mapping.read(value);
    if (converted !== undefined) return converted;
    checkNesting(value, walk.code, walk.path.length);
    const path = formatPath(walk.path);
    if (walk.writing) return formatMember(mapping, value, path);
    throw inputError(mapping, value, { path, hint: encodingHint(value) });
  };
  convert.fastLookup = new FastLookup(mapping);
  return convert;
}

/** Converts an object, or each object of an array. Any other value is returned as it is. */
export function objectConverter(convertFields: (holder: Holder, walk: Walk) => void): Converter {
  const convert: Converter = (value, walk) => {
    // A copy loses its prototype, so toJSON runs first, as it would in JSON.stringify.
    if (walk.writing && hasToJSON(value)) value = value.toJSON(String(walk.path.at(-1) ?? ''));
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return value;
    if (Array.isArray(value)) return eachItem(value, convert, walk);
    checkDepth(walk.path.length, walk.code);
    const holder = (walk.copy ? { ...value } : value) as Holder;
    convertFields(holder, walk);
    return holder;
  };
  return convert;
}

export function eachItem(items: unknown[], convert: Converter, walk: Walk): unknown[] {
  const { path } = walk;
  const depth = path.length;
  checkDepth(depth, walk.code);
  const converted = walk.copy ? [...items] : items;
  for (let i = 0; i < converted.length; i++) {
    path[depth] = i;
    converted[i] = convert(converted[i], walk);
  }
  if (converted.length) path.pop();
  return converted;
}

/** The key must be an own property of the holder. That makes it safe to assign even to `__proto__`. */
export function convertAt(holder: Holder, key: Key, convert: Converter, walk: Walk): void {
  walk.path.push(key);
  holder[key] = convert(holder[key], walk);
  walk.path.pop();
}
