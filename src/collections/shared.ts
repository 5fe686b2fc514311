// What EnumSet and EnumMap have in common.
import { invalid } from '../errors/enum-error.js';
import { ordinalOf } from '../wire/table.js';
import { wireOf } from '../wire/wire-of.js';
import type { Wire } from '../wire/wire.js';

/** A source whose members have the type `V`. Unlike `EnumSource` it reads no names, so an enum's own statics can use it. */
export type SourceOf<V> =
  | { readonly prototype: V }
  | { values(): readonly V[]; readonly '~standard': unknown }
  | readonly V[]
  | { readonly [name: Capitalize<string> | Uncapitalize<string>]: V };

export function collectionWire(source: unknown, owner: string): Wire {
  const wire = wireOf(source, owner);
  return wire.options.flags ? invalid(owner, 'it holds no masks; drop flags') : wire;
}

/** Lists members by name, since a native member would print as a bare number. */
export function print<V>(kind: string, wire: Wire, members: V[], detail: (member: V) => string = () => ''): string {
  return `${kind} {${members.map((member) => wire.names[ordinalOf(wire, member)] + detail(member)).join(', ')}}`;
}
