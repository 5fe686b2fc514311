import { isPlainObject } from '../errors/checks.js';
import { raise, type EnumErrorCode } from '../errors/enum-error.js';
import { extendPath, formatPath, type Key } from '../errors/path.js';
import { isNativeValue } from '../wire/native.js';
import { wires } from '../wire/registry.js';
import { corrupt } from '../wire/table.js';
import { isThunk, wireOf } from '../wire/wire-of.js';
import type { Wire } from '../wire/wire.js';
import { encodingHint } from './encoding.js';
import { checkDepth, hasToJSON } from './nesting.js';

/** One call's walk through the data. */
export interface Walk {
  readonly writing: boolean;
  /** False for freshly parsed data, which nobody else has seen. */
  readonly copy: boolean;
  readonly code: EnumErrorCode;
  /** Where the walk is. It becomes text only on failure. */
  readonly path: Key[];
}

export interface Converter {
  (value: unknown, walk: Walk): unknown;
  /** Set on a leaf. */
  wire?: Wire;
}

type Holder = Record<Key, unknown>;

/** Shapes that bring their own converter: the results of `recordOf`, and the fields of `shapeOf`. */
export const customShapes = new WeakMap<object, (compile: (shape: unknown) => Converter) => Converter>();

/** Turns a shape into closures, once. A thunk waits for its first use, as what it names may not exist yet. */
export function compile(shape: unknown, place: string, seen: Map<unknown, Converter>): Converter {
  if (!seen.has(shape)) {
    const inner = (part: unknown, at: string = place): Converter => compile(part, at, seen);
    let converter: Converter | undefined;
    // Also the stand-in for a shape that contains itself.
    seen.set(shape, (value, walk) => (converter ??= inner((shape as () => unknown)()))(value, walk));
    if (!isThunk(shape))
      seen.set(shape, (converter = customShapes.get(shape as object)?.(inner) ?? build(shape, place, inner)));
  }
  return seen.get(shape)!;
}

function build(shape: unknown, place: string, inner: (part: unknown, at: string) => Converter): Converter {
  // The values of a native enum are primitives; those of a shape never are.
  if (!isPlainObject(shape) || wires.has(shape) || Object.values(shape).some(isNativeValue)) return leaf(shape, place);
  const fields = Object.entries(shape).map(([key, part]) => {
    const convert = inner(part, extendPath(place, key));
    return { key, convert, wire: convert.wire };
  });
  return container((holder, walk) => {
    for (const { key, convert, wire } of fields) {
      // Nearly every leaf holds one good member, and that needs no path.
      const converted = wire && (walk.writing ? wire.write(holder[key]) : wire.read(holder[key]));
      if (converted !== undefined) holder[key] = converted;
      else if (Object.hasOwn(holder, key)) convertAt(holder, key, convert, walk);
    }
  });
}

function leaf(source: unknown, place: string): Converter {
  const wire = wireOf(source, place);
  const convert: Converter = (value, walk) => {
    if (value === undefined || value === null) return value;
    // A mask is itself written as a list, so `[]` could not be told from a list of no masks.
    if (Array.isArray(value) && !wire.options.flags) return eachItem(value, convert, walk);
    return walk.writing
      ? (wire.write(value) ?? corrupt(wire, value, formatPath(walk.path)))
      : (wire.read(value) ?? raise(wire.refusal(value, formatPath(walk.path), encodingHint(value))));
  };
  convert.wire = wire;
  return convert;
}

/** Converts an object, or each object of an array. Anything else is not this library's to judge. */
export function container(convertFields: (holder: Holder, walk: Walk) => void): Converter {
  const convert: Converter = (value, walk) => {
    // A copy loses its prototype, so toJSON runs first, as it would in JSON.stringify.
    if (walk.writing && hasToJSON(value)) value = value.toJSON(String(walk.path.at(-1) ?? ''));
    if (typeof value !== 'object' || !value) return value;
    if (Array.isArray(value)) return eachItem(value, convert, walk);
    const holder = (walk.copy ? { ...value } : value) as Holder;
    convertFields(holder, walk);
    return holder;
  };
  return convert;
}

function eachItem(items: unknown[], convert: Converter, walk: Walk): unknown[] {
  if (walk.copy) items = [...items];
  for (let i = 0; i < items.length; i++) convertAt(items as unknown as Holder, i, convert, walk);
  return items;
}

/** The key is the holder's own, so assigning to `__proto__` is harmless. */
export function convertAt(holder: Holder, key: Key, convert: Converter, walk: Walk): void {
  checkDepth(walk.path.push(key) - 1, walk.code);
  holder[key] = convert(holder[key], walk);
  walk.path.pop();
}
