import type { EnumErrorCode } from '../errors/enum-error.js';
import { isPlainObject } from '../inspect/plain-object.js';
import { isNativeValue } from '../roster/native.js';
import { extendPath, formatPath, type Key } from '../text/path.js';
import { isThunk, mappingOf } from '../wire/mapping-of.js';
import { formatMember } from '../wire/members.js';
import { mappings } from '../wire/registry.js';
import { encodingHint } from './encoding.js';
import { checkDepth, checkNesting, hasToJSON } from './nesting.js';
import { Shortcut } from './shortcut.js';

/** One call's walk through the data. */
export interface Walk {
  readonly writing: boolean;
  /** False for freshly parsed data, which nobody else has seen. */
  readonly copy: boolean;
  readonly code: EnumErrorCode;
  /** Where the walk is. It becomes text only on failure. */
  readonly path: Key[];
}

export const WRITING = { writing: true, copy: true, code: 'CORRUPT_VALUE' } as const;
export const READING = { writing: false, copy: true, code: 'MALFORMED_INPUT' } as const;
export const READING_IN_PLACE = { ...READING, copy: false };

export interface Converter {
  (value: unknown, walk: Walk): unknown;
  /** Set on a leaf. */
  shortcut?: Shortcut;
}

type Holder = Record<Key, unknown>;

/** Shapes that bring their own converter: the results of `recordOf`, and the fields of `shapeOf`. */
export const customShapes = new WeakMap<object, (compile: (shape: unknown) => Converter) => Converter>();

/** Turns a shape into closures, once. A thunk waits for its first use, as what it names may not exist yet. */
export function compile(shape: unknown, place: string, seen: Map<unknown, Converter>): Converter {
  const known = seen.get(shape);
  if (known) return known;
  const compilePart = (part: unknown, at: string = place): Converter => compile(part, at, seen);

  let converter: Converter | undefined;
  const deferred: Converter = (value, walk) => {
    converter ??= compilePart((shape as () => unknown)());
    return converter(value, walk);
  };
  // Meanwhile it also stands in for a shape that contains itself.
  seen.set(shape, deferred);
  if (isThunk(shape)) return deferred;

  const custom = customShapes.get(shape as object);
  converter = custom ? custom(compilePart) : build(shape, place, compilePart);
  seen.set(shape, converter);
  return converter;
}

function build(shape: unknown, place: string, inner: (part: unknown, at: string) => Converter): Converter {
  // The values of a native enum are primitives; those of a shape never are.
  if (!isPlainObject(shape) || mappings.has(shape) || Object.values(shape).some(isNativeValue)) {
    return leaf(shape, place);
  }
  const fields = Object.entries(shape).map(([key, part]) => {
    const convert = inner(part, extendPath(place, key));
    return { key, convert, shortcut: convert.shortcut };
  });
  const listed = new Set(Object.keys(shape));
  return container((holder, walk) => {
    // Checking the other fields here, while the object is at hand, is quicker than a walk of their own.
    for (const key in holder) {
      const field = holder[key];
      if (typeof field === 'object' && !listed.has(key)) checkNesting(field, walk.code, walk.path.length + 1);
    }
    for (const { key, convert, shortcut } of fields) {
      // Nearly every leaf holds one good member, and that needs no path.
      const converted = walk.writing ? shortcut?.write(holder[key]) : shortcut?.read(holder[key]);
      if (converted !== undefined) holder[key] = converted;
      else if (Object.hasOwn(holder, key)) convertAt(holder, key, convert, walk);
    }
  });
}

function leaf(source: unknown, place: string): Converter {
  const mapping = mappingOf(source, place);
  const convert: Converter = (value, walk) => {
    if (value === undefined || value === null) return value;
    // A mask is itself written as a list, so `[]` could not be told from a list of no masks.
    if (Array.isArray(value) && !mapping.options.flags) return eachItem(value, convert, walk);
    const converted = walk.writing ? mapping.write(value) : mapping.read(value);
    if (converted !== undefined) return converted;
    checkNesting(value, walk.code, walk.path.length);
    const path = formatPath(walk.path);
    if (walk.writing) return formatMember(mapping, value, path);
    throw mapping.refusal(value, { path, hint: encodingHint(value) });
  };
  convert.shortcut = new Shortcut(mapping);
  return convert;
}

/** Converts an object, or each object of an array. Anything else is not this library's to judge. */
export function container(convertFields: (holder: Holder, walk: Walk) => void): Converter {
  const convert: Converter = (value, walk) => {
    // A copy loses its prototype, so toJSON runs first, as it would in JSON.stringify.
    if (walk.writing && hasToJSON(value)) value = value.toJSON(String(walk.path.at(-1) ?? ''));
    if (typeof value !== 'object' || !value) return value;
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

/** The key is the holder's own, so assigning to `__proto__` is harmless. */
export function convertAt(holder: Holder, key: Key, convert: Converter, walk: Walk): void {
  walk.path.push(key);
  holder[key] = convert(holder[key], walk);
  walk.path.pop();
}
