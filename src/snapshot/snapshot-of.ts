import { looksLikeCodec, mappingOf } from '../codec/mapping-of.js';
import type { EnumSource } from '../codec/types.js';
import { storedSpellingsOf } from '../column/stored-spellings.js';
import { hasEnumTag, INSTALLED_TWICE, isEnumClass } from '../enum-info/brand.js';
import { nameOf } from '../enum-info/enum-info.js';
import { overridesNextStates } from '../enum/enum.js';
import { definitionError } from '../errors/definition.js';
import { graphs } from '../machine/graph.js';
import { nextStatesOf } from '../machine/next-states.js';
import type { AnyMachine } from '../machine/types.js';
import type { Mapping } from '../mapping/mapping.js';
import { mappings } from '../mapping/registry.js';
import { isSerializable, writtenName, type SerializedValue } from '../mapping/serialized.js';
import { describe } from '../messages/describe.js';
import { groupBy, isPlainObject, ownData } from '../objects.js';
import { SNAPSHOT_VERSION, type EnumSnapshot, type MemberSnapshot, type Snapshot } from './format.js';

/** Enums and machines, each under the name by which it is tracked. */
export type Tracked = Readonly<Record<string, EnumSource | AnyMachine>>;

/**
 * True for an `Enum` class with members, a codec or a machine.
 * It is also true for a copy of one, so that `snapshotOf` reports the copy instead of the caller skipping it.
 */
export function isTrackable(value: unknown): boolean {
  if (isEnumClass(value)) {
    return Object.getOwnPropertyNames(value).some((key) => key !== 'prototype' && hasEnumTag(ownData(value, key)));
  }
  return isPlainObject(value) && (looksLikeCodec(value) || typeof ownData(value, 'fireSync') === 'function');
}

/**
 * Records the enums' serialized values and transitions as JSON, for {@link changesSince} to compare with later.
 *
 * @throws {@link EnumDefinitionError} if an entry is neither an enum nor a machine.
 * @example
 * ```ts
 * const priority = enumOf(Priority, { as: 'value' });
 * const text = JSON.stringify(snapshotOf({ OrderStatus, priority }), null, 2);
 * ```
 * @category Other functions and classes
 */
export function snapshotOf(enums: Tracked): Snapshot {
  if (typeof enums !== 'object' || !enums || mappings.has(enums) || graphs.has(enums)) {
    throw definitionError(
      'snapshotOf',
      `it takes enums by name, not ${describe(enums)}. Write snapshotOf({ OrderStatus }).`,
    );
  }
  const entries = Object.entries(enums).map(([name, source]) => [name, entryOf(source, name)] as const);
  return { version: SNAPSHOT_VERSION, enums: sortedObject(entries) };
}

/** The mapping of an enum, or of a machine's states. */
export function trackedMapping(source: object, name: string): Mapping {
  return graphs.get(source)?.mapping ?? mappingOf(source, name);
}

function entryOf(source: object, name: string): EnumSnapshot {
  const graph = graphs.get(source);
  if (!graph && typeof (source as Partial<AnyMachine> | undefined)?.fireSync === 'function') {
    throw definitionError(name, `this machine is a copy, or it ${INSTALLED_TWICE}`);
  }
  const mapping = trackedMapping(source, name);
  const { flags, open, as } = mapping.options;
  const spellings = groupBy(storedSpellingsOf(mapping), ({ member }) => member);
  const allNames = groupBy([...mapping.byName.keys()] as string[], (each) => mapping.byName.get(each));
  const edges = groupBy(graph?.edges ?? [], ({ from }) => from);
  const next = nextStatesOf(mapping);
  const namesOf = (members: readonly unknown[]): string[] =>
    sortedSet(members.map((member) => nameOf(mapping, member)));

  const members = mapping.members.map((member, i): [string, MemberSnapshot] => {
    const [form, value] = [mapping.serialized[i]!, mapping.values[i]];
    const ownSpellings = spellings.get(member)!;
    const aliases = ownSpellings.filter(({ kind }) => kind === 'alias').map(({ input }) => String(input));
    const readsValue = ownSpellings.some(({ kind, input }) => kind === 'value' && input !== form);
    const synonyms = allNames
      .get(member)!
      .filter((each) => each !== mapping.names[i])
      .map(
        (each) =>
          [each, as === 'value' ? withoutSignedZero(form) : writtenName(mapping, each, mapping.options)] as const,
      );
    const byEvent = [...groupBy(edges.get(member) ?? [], ({ event }) => event!)];
    const events = sortedObject(byEvent.map(([event, ofEvent]) => [event, namesOf(ofEvent.map(({ to }) => to))]));
    const snapshot: MemberSnapshot = {
      form: withoutSignedZero(form),
      ...(isSerializable(value) && { value: withoutSignedZero(value) }),
      ...(readsValue && { readsValue }),
      ...(aliases.length > 0 && { aliases: sortedSet(aliases) }),
      ...(synonyms.length > 0 && { synonyms: sortedObject(synonyms) }),
      ...(graph ? { events } : next && { next: namesOf(next.get(member)!) }),
    };
    return [mapping.names[i]!, snapshot];
  });
  return {
    ...(flags && { flags: as === 'value' ? 'mask' : 'list' }),
    ...(open && { open }),
    ...(mapping.members.some(overridesNextStates) && { overridesNextStates: true }),
    members: sortedObject(members),
  };
}

/** JSON has no -0. */
function withoutSignedZero(value: SerializedValue): SerializedValue {
  return value === 0 ? 0 : value;
}

// The default sort compares code units, so the result is the same in every locale.
function sortedSet(texts: readonly string[]): string[] {
  return [...new Set(texts)].sort();
}

function sortedObject<T>(entries: readonly (readonly [string, T])[]): Record<string, T> {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}
