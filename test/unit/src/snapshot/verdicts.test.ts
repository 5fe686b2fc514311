// Generates an enum and some edits to it, and compares the verdict with what real codecs, columns and machines do.
import { changesSince, Enum, enumOf, snapshotOf, stateMachine } from 'enumerion';
import { columnOf } from 'enumerion/sql';
import fc from '../../../support/fast-check.js';

const VALUES = {
  integers: [0, 1, 2, 3, 4, 5],
  fractions: [0, 1, 2, 3, 5.5, 2 ** 31],
  strings: ['a', 'b', 'A', 'x', 'y', '1'],
  mixed: [1, '1', 2, 'a', 'B', 0.5],
  bigints: [1n, 2n, 4n, 3n, 7n, 0n],
  bits: [1, 2, 4, 3, 7, 0],
};

const name = fc.constantFrom('A', 'B', 'C', 'D', 'InApp', 'IN_APP', 'a');
const alias = fc.oneof(name, fc.constantFrom('b', 'x', '1', '2', '0.5'));
const member = fc.record({
  name,
  /** An index into the enum's list in VALUES. Members of a TypeScript enum may share it. */
  slot: fc.nat(5),
  aliases: fc.oneof(fc.constant([]), fc.array(alias, { maxLength: 1 })),
  next: fc.option(name),
});
const rarely = <T>(arbitrary: fc.Arbitrary<T>) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);
const settings = {
  kind: fc.constantFrom('class', 'enum', 'enum'),
  values: fc.constantFrom(...Object.keys(VALUES)),
  as: fc.constantFrom('name', 'value'),
  case: rarely(fc.constantFrom('lower', 'snake')),
  strict: fc.boolean(),
  unknown: rarely(fc.constantFrom('open', 'fallback')),
  flags: fc.boolean(),
  exceptLast: rarely(fc.boolean()),
  isMachine: rarely(fc.boolean()),
};
const members = fc.uniqueArray(member, { minLength: 1, maxLength: 4, selector: (each) => each.name });
const model = fc.record({ ...settings, members });

const MEMBER_EDITS: Record<string, (members: any[], target: any, other: any) => unknown> = {
  add: (all, target, other) => all.splice(all.indexOf(target), 0, other),
  append: (all, _, other) => all.push(other),
  remove: (all, target) => all.length > 1 && all.splice(all.indexOf(target), 1),
  rename: (_, target, other) => (target.name = other.name),
  renameWithAlias: (_, target, other) =>
    Object.assign(target, { name: other.name, aliases: [...target.aliases, target.name] }),
  merge: (all, target) => all.length > 1 && all.splice(all.indexOf(target), 1) && all[0].aliases.push(target.name),
  changeValue: (_, target, other) => (target.slot = other.slot),
  shareValue: (all, target) => (target.slot = all[0].slot),
  changeAliases: (_, target, other) => (target.aliases = other.aliases),
  changeNext: (_, target, other) => (target.next = other.next),
  reverse: (all) => all.reverse(),
};
const SETTING_EDITS = [...Object.keys(settings), 'as', 'asWithAliases'];
const edit = fc.record({
  kind: fc.constantFrom(...Object.keys(MEMBER_EDITS), ...SETTING_EDITS),
  at: fc.nat(),
  other: member,
  otherSettings: fc.record(settings),
});

function applyEdit(old: any, { kind, at, other, otherSettings }: any) {
  const members = old.members.map((each) => ({ ...each, aliases: [...each.aliases] }));
  if (kind === 'asWithAliases') {
    for (const each of members) each.aliases.push(old.as === 'name' ? each.name : `${VALUES[old.values][each.slot]}`);
    return { ...old, members, as: old.as === 'name' ? 'value' : 'name' };
  }
  if (kind in settings) return { ...old, [kind]: otherSettings[kind] };
  MEMBER_EDITS[kind]!(members, members[at % members.length], { ...other, aliases: [...other.aliases] });
  return { ...old, members };
}

/** `undefined` if the library refuses the definition, as it does when two members would share a spelling. */
function ifValid<T>(define: () => T) {
  try {
    return define();
  } catch (error: any) {
    if (error.code === 'INVALID_DEFINITION') return undefined;
    throw error;
  }
}

function build(model: any) {
  const byName = (pick) => Object.fromEntries(model.members.map((each) => [each.name, pick(each)]));
  const values = byName(({ slot }) => VALUES[model.values][slot]);
  const names = Object.keys(values);
  fc.pre(names.length === model.members.length);
  const flags = model.flags && model.kind === 'enum' && ['bits', 'bigints'].includes(model.values);
  const open = model.unknown === 'open';

  const built = ifValid(() => {
    const data = byName(({ name }) => ({ code: values[name] }));
    const source = model.kind === 'class' ? Enum.define('E', data, { value: 'code' } as any) : values;
    const closed: any = enumOf(source, {
      as: model.as,
      aliases: byName(({ aliases }) => aliases),
      strict: model.strict,
      flags,
      ...(model.case && { case: model.case }),
      ...(model.exceptLast && { except: names.slice(-1) }),
    } as any);
    const codec: any = enumOf(closed, { open, ...(model.unknown === 'fallback' && { fallback: names[0] }) } as any);
    const rules = model.members
      .filter(({ name, next }) => closed.names().includes(name) && closed.names().includes(next))
      .map(({ name, next }) => ({ from: name, to: next }));
    const isMachine = model.isMachine && !flags && !model.unknown && rules.length > 0;
    const machine: any = isMachine ? stateMachine(closed, { field: 'state', events: { go: rules } } as any) : undefined;
    // What an enum reads without any leniency: serialized values and aliases.
    const exact: any = enumOf(closed, { strict: true });
    return { codec, closed, exact, machine, tracked: machine ?? codec };
  });
  fc.pre(built !== undefined);
  const { closed } = built!;
  const column: any = flags ? undefined : ifValid(() => columnOf(closed));
  const keptNames = names.filter((name) => closed.tryFromName(name) !== undefined);
  return {
    ...built!,
    column,
    flags,
    open,
    values,
    names: keptNames,
    as: model.as,
    aliases: byName(({ aliases }) => aliases),
  };
}
type Built = ReturnType<typeof build>;

/** The name of the member that a read gives. `undefined` if it fails. */
function nameRead({ closed }: Built, read: () => unknown): string | undefined {
  try {
    return closed.nameOf(read());
  } catch {
    return undefined;
  }
}

function hasWayOut({ machine }: Built, state: unknown) {
  return machine?.eventsFrom(state).length > 0 && machine.fireSync({ state }, 'go') !== state;
}

/** Whether a new member stands for an old one: it has its name, lists it as an alias, or is written as the same text. */
function standsFor(before: Built, member: unknown, after: Built, name: string) {
  const now = after.closed.fromName(name);
  const oldNames = before.names.filter((each) => before.closed.fromName(each) === member);
  const newNames = after.names.filter((each) => after.closed.fromName(each) === now);
  const [was, is] = [enumOf(before.closed, { flags: false }), enumOf(after.closed, { flags: false })] as any[];
  const written = was.format(member);
  const aliases = newNames.flatMap((each) => after.aliases[each]);
  const isBigintValue = typeof member === 'bigint' && before.as === 'value';
  const isSameText = typeof written === 'string' && !isBigintValue && written === is.format(now);
  return (
    isSameText || aliases.includes(`${written}`) || oldNames.some((each) => [...newNames, ...aliases].includes(each))
  );
}

/** Everything that the old enum wrote or promised to read, and that the new one fails on or misreads. */
function damageOf(before: Built, after: Built): string[] {
  if (before.flags !== after.flags || (before.flags && before.as !== after.as)) return ['another format'];
  const damage: string[] = [];
  if (before.open && !after.open) damage.push('unknown values');
  if (before.column && after.column && before.column.type !== after.column.type) damage.push('the column type');

  for (const member of before.closed.values()) {
    const name = before.closed.nameOf(member);
    const json = JSON.parse(JSON.stringify(before.closed.format(member)));
    // A combination of flags is written as its parts, and a mask must keep its bits.
    if (before.flags && before.as === 'value' && after.closed.tryParse(json) !== member)
      damage.push(`the mask ${name}`);
    const isCombination = before.flags && !/^10*$/.test(member.toString(2));
    if (isCombination && (before.as === 'value' || `${json}` !== name)) continue;

    const aliases = before.aliases[name].map((each) => (before.flags && before.as === 'name' ? [each] : each));
    const readings = [json, ...aliases].map((input) => nameRead(after, () => after.closed.parse(input)));
    if (before.column && after.column) {
      const rows = before.column.spellingsOf(member);
      readings.push(...rows.map((row) => nameRead(after, () => after.column.fromStored(row))));
    }
    const [reading] = readings;
    if (reading === undefined || readings.some((each) => each !== reading)) damage.push(`${name} is not read`);
    else if (!standsFor(before, member, after, reading)) damage.push(`${name} is read as ${reading}`);
    else if (reading === name && hasWayOut(before, member) && !hasWayOut(after, after.closed.fromName(name))) {
      damage.push(`${name} is stuck`);
    }
  }
  return damage;
}

/** Whether each old name has its old value, and the new enum reads each old spelling exactly, as the same name. */
function isUntouched(before: Built, after: Built) {
  const single = (built: Built) => enumOf(built.exact, { flags: false }) as any;
  return (
    (before.flags || (before.column && after.column)) &&
    before.names.every((name) => {
      const member = before.closed.fromName(name);
      const ownName = before.closed.nameOf(member);
      const inputs = [single(before).format(member), ...before.aliases[name], ...(name === ownName ? [] : [name])];
      const isRead = (input) => nameRead(after, () => single(after).parse(input)) === ownName;
      const isWrittenAlike = () => single(after).format(after.closed.fromName(name)) === inputs[0];
      const keepsOwnValue = typeof member !== 'string' || typeof after.closed.tryFromName(name) === 'string';
      return (
        after.names.includes(name) &&
        before.values[name] === after.values[name] &&
        inputs.every(isRead) &&
        isWrittenAlike() &&
        keepsOwnValue
      );
    })
  );
}

const lockOf = (built: Built) => JSON.parse(JSON.stringify(snapshotOf({ E: built.tracked })));
const withoutSynonyms = (lock: object) =>
  JSON.parse(JSON.stringify(lock, (key, value) => (key === 'synonyms' ? undefined : value)));

test('the verdict agrees with what codecs, columns and machines do', () => {
  const counts = { damaged: 0, untouched: 0, otherwiseSafe: 0 };
  fc.assert(
    fc.property(model, fc.array(edit, { minLength: 1, maxLength: 3 }), (old, edits) => {
      const before = build(old);
      const after = build(edits.reduce(applyEdit, old));
      const lock = lockOf(before);
      const changes = changesSince(lock, { E: after.tracked });
      const breaking = changes.filter((change) => change.breaking).map(({ message }) => message);

      const damage = damageOf(before, after);
      if (damage.length) {
        counts.damaged++;
        expect(breaking.length ? [] : damage).toEqual([]);
        expect(changesSince(withoutSynonyms(lock), { E: after.tracked })[0]?.breaking).toBe(true);
      } else if (isUntouched(before, after)) {
        counts.untouched++;
        expect(breaking).toEqual([]);
      } else if (!breaking.length) counts.otherwiseSafe++;

      for (const name of before.names.filter((each) => after.names.includes(each))) {
        const staysApart = after.closed.nameOf(after.closed.fromName(name)) === name;
        const isSynonym = before.closed.nameOf(before.closed.fromName(name)) !== name;
        if (before.values[name] !== after.values[name] && (staysApart || isSynonym)) expect(changes).not.toEqual([]);
      }
      for (const [, lost] of breaking.join('\n').matchAll(/^(\d+|"\d+") is no longer read/gm)) {
        const isMask = after.flags && after.as === 'value' && before.flags && before.as === 'value';
        if (isMask && !Object.values(before.aliases).flat().includes(JSON.parse(lost!))) {
          expect(after.exact.is(typeof JSON.parse(lost!) === 'string' ? BigInt(JSON.parse(lost!)) : Number(lost))).toBe(
            false,
          );
        }
      }
    }),
    { numRuns: 3000 },
  );
  expect(counts.damaged).toBeGreaterThan(300);
  expect(counts.untouched).toBeGreaterThan(300);
  expect(counts.otherwiseSafe).toBeGreaterThan(100);
});

test('an unchanged enum passes, even with a lock that records no synonyms', () => {
  fc.assert(
    fc.property(model, (unchanged) => {
      const lock = lockOf(build(unchanged));
      const enums = { E: build(unchanged).tracked };
      expect(changesSince(lock, enums)).toEqual([]);
      expect(changesSince(withoutSynonyms(lock), enums)).toEqual([]);
    }),
    { numRuns: 500 },
  );
});
