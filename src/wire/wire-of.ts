import { describe } from '../errors/describe.js';
import { invalid } from '../errors/enum-error.js';
import { flagsWire } from './flags.js';
import { nativeTable } from './native.js';
import type { WireOptions } from './options.js';
import { notSealed, wires } from './registry.js';
import { createWire, type Wire } from './wire.js';

// Apart from `wires`, so that having been read never makes an object look like a codec.
const natives = new WeakMap<object, Wire>();

function isEnumClass(source: unknown): source is { name: string } {
  return (
    typeof source === 'function' &&
    (source.prototype as Record<symbol, unknown> | undefined)?.[Symbol.toStringTag] === 'Enum'
  );
}

/** True for `() => source`. A class is no thunk: its `prototype` is read-only. */
export function isThunk(source: unknown): source is () => unknown {
  return (
    typeof source === 'function' &&
    !isEnumClass(source) &&
    Object.getOwnPropertyDescriptor(source, 'prototype')?.writable !== false
  );
}

/** The wire of any source. `owner` says where the source was given, for definition errors. */
export function wireOf(source: unknown, owner: string, options?: WireOptions): Wire {
  let wire = wires.get(source as object) ?? natives.get(source as object);
  if (!wire) {
    if (isEnumClass(source)) notSealed(source);
    wire = createWire(nativeTable(source, owner));
    natives.set(source as object, wire);
  }
  if (options === undefined) return wire;
  wire = createWire(wire, options);
  return wire.options.flags ? flagsWire(wire) : wire;
}

/** The wire of the `Enum` that a member belongs to. */
export function wireOfMember(member: unknown): Wire {
  const type = (member as object | undefined)?.constructor;
  return (
    wires.get(member as object) ??
    (isEnumClass(type) ? wireOf(type, '') : invalid(describe(member), 'no Enum member; pass its enum too'))
  );
}
