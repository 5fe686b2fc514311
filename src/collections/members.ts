import { describe } from '../errors/describe.js';
import { invalid } from '../errors/enum-error.js';
import { wires } from '../wire/registry.js';
import { isEnumClass, wireOf } from '../wire/wire-of.js';
import { notMember, type Wire } from '../wire/wire.js';

export function collectionWire(source: unknown, owner: string): Wire {
  const wire = wireOf(source, owner);
  return wire.options.flags ? invalid(owner, 'it holds no masks; drop flags') : wire;
}

export function enumOfMember(member: unknown): Wire {
  const type = (member as object | undefined)?.constructor;
  return (
    wires.get(member as object) ??
    (isEnumClass(type) ? wireOf(type, '') : invalid(describe(member), 'no Enum member; pass its enum too'))
  );
}

export function ordinalOf(wire: Wire, member: unknown): number {
  return wire.ordinals.get(member) ?? notMember(wire, member);
}

/** Lists members by name, since a native member would print as a bare number. */
export function print<V>(kind: string, wire: Wire, members: V[], detail: (member: V) => string = () => ''): string {
  return `${kind} {${members.map((member) => wire.names[ordinalOf(wire, member)] + detail(member)).join(', ')}}`;
}
