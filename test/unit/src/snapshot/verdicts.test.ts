// Generates an enum and some edits to it, and compares the verdict with what real codecs, columns and machines do.
import assert from 'node:assert/strict';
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

/** Making a codec takes most of this file's time, so each is made only if it is used. */
function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** `undefined` if the model is no valid enum. */
function build(model: any) {
  const byName = (pick) => Object.fromEntries(model.members.map((each) => [each.name, pick(each)]));
  const values = byName(({ slot }) => VALUES[model.values][slot]);
  const names = Object.keys(values);
  if (names.length < model.members.length) return undefined;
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
    const codec: any = model.unknown ? enumOf(closed, (open ? { open } : { fallback: names[0] }) as any) : closed;
    const rules = model.members
      .filter(({ name, next }) => closed.names().includes(name) && closed.names().includes(next))
      .map(({ name, next }) => ({ from: name, to: next }));
    const isMachine = model.isMachine && !flags && !model.unknown && rules.length > 0;
    const machine: any = isMachine ? stateMachine(closed, { field: 'state', events: { go: rules } } as any) : undefined;
    return { closed, machine, tracked: machine ?? codec };
  });
  if (!built) return undefined;
  const { closed } = built;
  const column: any = flags ? undefined : ifValid(() => columnOf(closed));
  const keptNames = names.filter((name) => closed.tryFromName(name) !== undefined);
  return {
    ...built,
    // What an enum reads without any leniency: serialized values and aliases. `single` takes one flag at a time.
    exact: lazy((): any => enumOf(closed, { strict: true })),
    single: lazy((): any => enumOf(closed, { strict: true, flags: false })),
    column,
    flags,
    open,
    values,
    names: keptNames,
    as: model.as,
    aliases: byName(({ aliases }) => aliases),
  };
}
type Built = NonNullable<ReturnType<typeof build>>;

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
  const [was, is] = [before, after].map((built) => (built.flags ? built.single() : built.closed));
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
    else if (hasWayOut(before, member) && !hasWayOut(after, after.closed.fromName(reading))) {
      // A state may be merged into one that was final.
      const joinsFinal = before.closed
        .values()
        .some((other) => !hasWayOut(before, other) && standsFor(before, other, after, reading));
      if (reading === name || !joinsFinal) damage.push(`${name} is stuck`);
    }
  }
  return damage;
}

/** Whether each old name has its old value, and the new enum reads each old spelling exactly, as the same name. */
function isUntouched(before: Built, after: Built) {
  return (
    (before.flags || (before.column && after.column)) &&
    before.names.every((name) => {
      const member = before.closed.fromName(name);
      const ownName = before.closed.nameOf(member);
      const inputs = [before.single().format(member), ...before.aliases[name], ...(name === ownName ? [] : [name])];
      const isRead = (input) => nameRead(after, () => after.single().parse(input)) === ownName;
      const isWrittenAlike = () => after.single().format(after.closed.fromName(name)) === inputs[0];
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
const hasSynonyms = (lock: object) => JSON.stringify(lock).includes('"synonyms"');
const withoutSynonyms = (lock: object) =>
  JSON.parse(JSON.stringify(lock, (key, value) => (key === 'synonyms' ? undefined : value)));

/** Gives the kind of case that it has checked. It uses `assert`, because `expect` is slow in a loop. */
function checkVerdict(before: Built, lock: object, after: Built) {
  const changes = changesSince(lock, { E: after.tracked });
  const breaking = changes.filter((change) => change.breaking).map(({ message }) => message);

  for (const name of before.names.filter((each) => after.names.includes(each))) {
    const staysApart = after.closed.nameOf(after.closed.fromName(name)) === name;
    const isSynonym = before.closed.nameOf(before.closed.fromName(name)) !== name;
    if (before.values[name] !== after.values[name] && (staysApart || isSynonym)) assert.notEqual(changes.length, 0);
    if (`${before.values[name]}` === `${after.values[name]}`) continue;
    if (staysApart && !isSynonym) assert.ok(breaking.length, `No change is breaking, but ${name} has another value.`);
  }
  for (const [, text] of breaking.join('\n').matchAll(/^(\d+|"\d+") is no longer read/gm)) {
    const lost = JSON.parse(text!);
    const isMask = after.flags && after.as === 'value' && before.flags && before.as === 'value';
    if (isMask && !Object.values(before.aliases).flat().includes(lost)) {
      assert.equal(after.exact().is(typeof lost === 'string' ? BigInt(lost) : lost), false);
    }
  }

  const damage = damageOf(before, after);
  if (damage.length) {
    assert.ok(breaking.length, `No change is breaking, but: ${damage}`);
    if (hasSynonyms(lock)) assert.ok(changesSince(withoutSynonyms(lock), { E: after.tracked })[0]?.breaking);
    return 'damaged';
  }
  if (!isUntouched(before, after)) return breaking.length ? 'unclear' : 'otherwiseSafe';
  assert.deepEqual([...breaking], []);
  return 'untouched';
}

test('an unchanged enum passes, and the verdict on an edit agrees with what codecs, columns and machines do', () => {
  const counts = { damaged: 0, untouched: 0, otherwiseSafe: 0, unclear: 0 };
  const versions = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(model, versions, (old, editsOfEach) => {
      const before = build(old);
      fc.pre(before !== undefined);
      const lock = lockOf(before);
      assert.deepEqual([...changesSince(lock, { E: before.tracked })], []);
      if (hasSynonyms(lock)) assert.deepEqual([...changesSince(withoutSynonyms(lock), { E: before.tracked })], []);

      for (const edited of editsOfEach.map((edits) => edits.reduce(applyEdit, old))) {
        // Many edits set what was set already.
        const after = JSON.stringify(edited) === JSON.stringify(old) ? undefined : build(edited);
        if (after) counts[checkVerdict(before, lock, after)]++;
      }
    }),
    { numRuns: 400 },
  );
  expect(counts.damaged).toBeGreaterThan(200);
  expect(counts.untouched).toBeGreaterThan(200);
  expect(counts.otherwiseSafe).toBeGreaterThan(50);
});
