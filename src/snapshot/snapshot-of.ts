import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { graphs } from '../machine/graph.js';
import type { AnyMachine } from '../machine/types.js';
import { INSTALLED_TWICE } from '../roster/brand.js';
import { nameOf } from '../roster/roster.js';
import { aliasesOf } from '../wire/exact-index.js';
import { isForm, type Form } from '../wire/form.js';
import { mappingOf } from '../wire/mapping-of.js';
import { mappings } from '../wire/registry.js';
import type { EnumSource } from '../wire/types.js';
import { SNAPSHOT_VERSION, type EnumSnapshot, type MemberSnapshot, type Snapshot } from './format.js';

/** Enums and machines, each under the name by which it is tracked. */
export type Tracked = Readonly<Record<string, EnumSource | AnyMachine>>;

/**
 * Records what the enums store and how their states move, for {@link changesSince}.
 *
 * @example
 * ```ts
 * const priority = enumOf(Priority, { as: 'value' });
 * const text = JSON.stringify(snapshotOf({ OrderStatus, priority }), null, 2);
 * ```
 */
export function snapshotOf(enums: Tracked): Snapshot {
  if (typeof enums !== 'object' || !enums || mappings.has(enums) || graphs.has(enums)) {
    invalid('snapshotOf', `it takes enums by name, not ${describe(enums)}. Write snapshotOf({ OrderStatus }).`);
  }
  const entries = Object.entries(enums).map(([name, source]) => [name, entryOf(source, name)] as const);
  return { version: SNAPSHOT_VERSION, enums: sortedObject(entries) };
}

function entryOf(source: object, name: string): EnumSnapshot {
  const graph = graphs.get(source);
  if (!graph && typeof (source as Partial<AnyMachine> | undefined)?.fireSync === 'function') {
    invalid(name, `this machine is a copy, or it ${INSTALLED_TWICE}`);
  }
  const mapping = graph?.mapping ?? mappingOf(source, name);
  const { flags, open, as } = mapping.options;
  const aliases = groupBy(aliasesOf(mapping), ([, member]) => member);
  const edges = groupBy(graph?.edges ?? [], ({ from }) => from);
  const namesOf = (members: readonly unknown[]): string[] =>
    sortedSet(members.map((member) => nameOf(mapping, member)));

  const members = mapping.members.map((member, i): [string, MemberSnapshot] => {
    const [form, value] = [mapping.forms[i]!, mapping.values[i]];
    const ownAliases = aliases.get(member)?.map(([alias]) => String(alias));
    const byEvent = [...groupBy(edges.get(member) ?? [], ({ event }) => event!)];
    const events = sortedObject(byEvent.map(([event, moves]) => [event, namesOf(moves.map(({ to }) => to))]));
    const snapshot: MemberSnapshot = {
      form: withoutSignedZero(form),
      ...(isForm(value) && { value: withoutSignedZero(value) }),
      ...(typeof member === 'string' && member !== form && { readsValue: true }),
      ...(ownAliases && { aliases: sortedSet(ownAliases) }),
      ...(graph ? { events } : mapping.next && { next: namesOf(mapping.next[i]!) }),
    };
    return [mapping.names[i]!, snapshot];
  });
  return {
    ...(flags && { flags: as === 'value' ? 'mask' : 'list' }),
    ...(open && { open }),
    members: sortedObject(members),
  };
}

/** JSON has no -0. */
function withoutSignedZero(form: Form): Form {
  return form === 0 ? 0 : form;
}

function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

// By code unit, which no locale changes.
function sortedSet(texts: readonly string[]): string[] {
  return [...new Set(texts)].sort();
}

function sortedObject<T>(entries: readonly (readonly [string, T])[]): Record<string, T> {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}
