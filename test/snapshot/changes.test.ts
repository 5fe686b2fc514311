import { changesSince, Enum, enumOf, snapshotOf, stateMachine } from 'enumerion';
import { columnOf } from 'enumerion/sql';
import { Access, Channel, OrderStatus, Priority } from '../support/enums.js';
import fc from '../support/fast-check.js';
import { thrown } from '../support/thrown.js';

const stored = (E: any) => JSON.parse(JSON.stringify(snapshotOf({ E })));
const changes = (before: any, after: any) =>
  changesSince(stored(before), { E: after }).map(({ breaking, message }) => `${breaking ? '!' : '+'} ${message}`);
const E = (members: any, options: any = {}): any => Enum.define('E', members, options);
const coded = (codes: object, options = {}) =>
  E(Object.fromEntries(Object.entries(codes).map(([name, code]) => [name, { code }])), { value: 'code', ...options });
const table = (transitions: object, options = {}) => E(Object.keys(transitions), { transitions, ...options });
const machine = (events: object) => stateMachine(['A', 'B', 'C'], { field: 's', events } as any);
const asValue = (source: any, options = {}) => enumOf(source, { as: 'value', ...options });

test('version 1 of the format, which every later release must read', () => {
  const enums = {
    flow: stateMachine(['B', 'A'], { field: 's', events: { go: { from: 'A', to: 'B' } } }),
    access: enumOf(Access, { flags: true, as: 'value', open: true, only: ['Read'] }),
    Channel,
    OrderStatus: enumOf(OrderStatus, { only: ['PAID', 'CANCELLED'] }),
  };
  // prettier-ignore
  const version1 = { version: 1, enums: {
    Channel: { members: {
      EMAIL: { form: 'EMAIL', value: 'email', readsValue: true }, SMS: { form: 'SMS', value: 'sms', readsValue: true } } },
    OrderStatus: { members: {
      CANCELLED: { form: 'CANCELLED', value: 90, aliases: ['CANCELED'], next: [] }, PAID: { form: 'PAID', value: 20, next: ['CANCELLED'] } } },
    access: { flags: 'mask', open: true, members: { Read: { form: 1, value: 1 } } },
    flow: { members: { A: { form: 'A', value: 'A', events: { go: ['B'] } }, B: { form: 'B', value: 'B', events: {} } } },
  } };
  expect(JSON.stringify(snapshotOf(enums))).toBe(JSON.stringify(version1));
  expect(changesSince(version1, enums)).toEqual([]);
});

// prettier-ignore
test.each<[string, any, any, string[]]>([
  ['another order', coded({ A: 1, B: 2 }), coded({ B: 2, A: 1 }), []],
  ['options that only affect tolerance of input', Priority, enumOf(Priority, { strict: true, fallback: 'LOW', name: 'P' }), []],
  ['a new member', ['A'], ['A', 'B'], ['+ B is new. Deploy its readers']],
  ['a new alias', ['A'], enumOf(['A'], { aliases: { A: ['a1'] } }), ['+ "a1" is a new alias of A']],
  ['a first value', E(['A']), coded({ A: 1 }), ['+ A now has the value 1']],
  ['a rename', E(['VOID']), E(['NEW']), ['! "VOID" is no longer read. If it was renamed, add it to the aliases of its successor.', '+ NEW is new']],
  ['a rename with an alias', ['VOID'], enumOf(['NEW'], { aliases: { NEW: ['VOID'] } }), ['+ VOID is renamed to NEW. Deploy readers first']],
  ['a rename that drops an alias', E(['A'], { aliases: { A: ['x'] } }), E(['B'], { aliases: { B: ['A'] } }), ['! "x" is no longer read. Add it to the aliases of B']],
  ['a rename that changes the value', coded({ A: 1 }), coded({ B: 2 }, { aliases: { B: ['A'] } }), ['! The value of B was 1, and is now 2', '+ A is renamed']],
  ['a merge', coded({ A: 1, B: 2 }), coded({ A: 1 }, { aliases: { A: ['B'] } }), ['+ B is merged into A']],
  ['a merge whose value is reused', coded({ A: 1, B: 2 }), coded({ A: 1, C: 2 }, { aliases: { A: ['B'] } }), ['! The value 2 was that of B', '+ B is merged', '+ C is new']],
  ['a merge of numbers', asValue({ A: 1, B: 2 }), asValue({ A: 1 }, { aliases: { A: ['B', '2'] } }), ['! 2 is no longer read. It stood for B']],
  ['another case', ['A'], enumOf(['A'], { case: 'lower' }), ['+ A is now written as "a"']],
  ['another case, of a class', E(['A']), E(['A'], { wire: { case: 'lower' } }), ['! "A" is no longer read']],
  ['an alias that moves', E(['A', 'B'], { aliases: { A: ['x'] } }), E(['A', 'B'], { aliases: { B: ['x'] } }), ['! "x" was A, and is now read as B. Give it back to A']],
  ['an insertion into numbers', asValue({ A: 0, B: 1 }), asValue({ A: 0, N: 1, B: 2 }), ['! 1 was B, and is now read as N', '+ N is new']],
  ['an insertion into numbers that are written as names', { A: 0, B: 1 }, { A: 0, N: 1, B: 2 }, ['! The value of B was 1, and is now 2', '+ N is new']],
  ['a number with another name', asValue({ A: 1 }), asValue({ B: 1 }), ['! 1 was A, and is now read as B. If A was renamed, add "A" to the aliases of B', '+ B is new']],
  ['a number with another name and an alias', asValue({ A: 1 }), asValue({ B: 1 }, { aliases: { B: ['A'] } }), ['+ A is renamed to B. Nothing stored needs to change']],
  ['a bigint bit', { A: 1n }, { A: 2n }, ['! The value of A was "1", and is now "2"']],
  ['values that are gone', coded({ A: 1 }), E(['A']), ['! The value of A was 1, and is now gone']],
  ['a narrower subset', Priority, enumOf(Priority, { except: ['LOW'] }), ['! "LOW" is no longer read']],
  ['flags', { A: 1 }, enumOf({ A: 1 }, { flags: true }), ['! It was written as one member, and now is as a list of flags']],
  ['an enum that is no longer open', enumOf(['A'], { open: true }), ['A'], ['! It is no longer open']],
  ['an enum that is now open', ['A'], enumOf(['A'], { open: true }), ['+ It is now open']],
  ['transitions', table({ A: ['B'], B: [], C: [] }), table({ A: ['C'], B: [], C: [] }), ['+ The transition from A to C is new', '+ The transition from A to B is gone']],
  ['a dead end', table({ A: ['A', 'B'], B: [] }), table({ A: ['A'], B: [] }), ['! A no longer has a way out', '+ The transition from A to B is gone']],
  ['a renamed state', table({ A: ['B'], B: [] }), table({ C: ['B'], B: [] }, { aliases: { C: ['A'] } }), ['+ A is renamed to C']],
  ['an empty table', E(['A']), table({ A: [] }), ['+ It is declared in another way']],
  ['events', machine({ go: { from: 'A', to: 'B' } }), machine({ run: { from: 'A', to: 'B' } }), ['+ The event "run" from A to B is new', '+ The event "go" from A to B is gone']],
  ['the last event of a state', machine({ go: { to: 'C' } }), machine({ go: { from: 'A', to: 'C' } }), ['! B no longer has a way out', '+ The event "go" from B to C is gone']],
  ['a renamed target', table({ A: ['B'], B: [] }), table({ A: ['C'], C: [] }, { aliases: { C: ['B'] } }), ['+ B is renamed to C']],
  ['a merged bit', coded({ A: 1, B: 2 }), coded({ A: 1 }, { aliases: { A: ['B'] } }), ['If its value 2 is stored too']],
  ['an alias beside numbers', asValue({ A: 1 }, { aliases: { A: ['x'] } }), asValue({ A: 1, B: 2 }, { aliases: { A: ['x'] } }), ['+ B is new']],
  ['a bit that is only an alias now', asValue({ A: 1n, B: 2n }, { flags: true }), asValue({ A: 1n }, { flags: true, aliases: { A: ['2'] } }), ['! "2" is no longer read']],
  ['a list of flags', enumOf({ A: 1 }, { flags: true }), enumOf({ A: 1 }, { flags: true }), []],
  ['a text value, even with an alias', { A: 'a' }, enumOf({ A: 'b' }, { aliases: { A: ['a'] } }), ['! The value of A was "a"']],
  ['a rename that changes a text value', coded({ A: 'a' }), coded({ B: 'b' }, { aliases: { B: ['A'] } }), ['! The value of B was "a"', '+ A is renamed']],
  ['a value that is stored as text', asValue({ A: 0.5 }), asValue({ A: 1.5 }, { aliases: { A: ['0.5'] } }), ['! The value of A was 0.5', '+ A is now written as 1.5']],
  ['an awkward name', ['__proto__'], ['__proto__', 'a\nb'], ['+ a\\u000ab is new']],
])('%s', (_, before, after, expected) => {
  expect(changes(before, after)).toEqual(expected.map((start) => expect.stringContaining(start)));
});

test('an enum that is gone is breaking, and comes before a new one', () => {
  expect(changesSince(snapshotOf({ Z: Priority }), { A: Priority })).toMatchObject([
    { enum: 'Z', breaking: true },
    { enum: 'A', breaking: false },
  ]);
});

test.each<[unknown, string]>([
  [null, 'it is null, where an object belongs'],
  [{ version: 2, anything: 1 }, 'has version 2'],
  [{ version: '1', enums: {} }, 'version is "1"'],
  [{ version: 1 }, 'enums is missing'],
  [{ version: 1, enums: [] }, 'enums is a list'],
  [{ version: 1, enums: { E: { members: { A: {} } } } }, 'enums.E.members.A.form is missing'],
  [{ version: 1, enums: { E: { members: { A: { form: 1, alias: [] } } } } }, 'A.alias is no part of the format'],
  [{ version: 1, enums: { E: { members: { A: { form: 1, events: { go: [1] } } } } } }, 'events.go is a list'],
  [{ version: 1, enums: { E: { members: {}, flags: true } } }, 'E.flags is true'],
  [{ version: 1, enums: { E: { members: {}, open: false } } }, 'E.open is false'],
])('the snapshot %j is refused', (snapshot, message) => {
  expect(thrown(() => changesSince(snapshot, {}))).toMatchObject({
    code: 'MALFORMED_INPUT',
    message: expect.stringContaining(message),
  });
});

test('the error names a value that is not an enum', () => {
  expect(() => snapshotOf({ limit: 5 } as never)).toThrow('limit: 5 is not an enum');
  for (const bare of [OrderStatus, enumOf(Priority), undefined]) {
    expect(() => snapshotOf(bare as never)).toThrow('takes enums by name');
  }
});

test('after random edits that are called safe, every stored value reads as its member, or as the one an alias names', () => {
  const name = fc.constantFrom('A', 'B', 'C', 'D', 'E', 'a', 'b', '1', '2');
  const member = fc.record({ name, code: fc.nat(5), aliases: fc.array(name, { maxLength: 1 }) });
  const edit = fc.record({ kind: fc.nat(9), at: fc.nat(), other: member });
  const style = fc.record({
    kind: fc.constantFrom('class', 'numbers', 'strings'),
    as: fc.constantFrom('name', 'name', 'value'),
  });

  function apply(model: any, { kind, at, other }: any) {
    const members = structuredClone(model.members);
    const target = members[at % members.length];
    const remove = () => members.splice(members.indexOf(target), 1);
    const edits = [
      () => members.splice(at % members.length, 0, other),
      () => members.length > 1 && remove(),
      () => (target.name = other.name),
      () => Object.assign(target, { aliases: [...target.aliases, target.name], name: other.name }),
      () => members.length > 1 && remove() && members[0].aliases.push(target.name, ...target.aliases),
      () => (target.code = other.code),
      () => (target.aliases = other.aliases),
      () => members.reverse(),
      () => (model = { ...model, case: 'lower' }),
      () => (model = { ...model, as: model.as === 'name' ? 'value' : 'name' }),
    ];
    edits[kind]!();
    return { ...model, members };
  }
  function build({ members, kind, ...options }: any) {
    fc.pre(['name', 'code'].every((key) => new Set(members.map((one) => one[key])).size === members.length));
    const byName = (pick) => Object.fromEntries(members.map((one) => [one.name, pick(one)]));
    try {
      const values = byName(({ code }) => (kind === 'strings' ? `v${code}` : code));
      const codec: any = enumOf(kind === 'class' ? coded(values) : values, {
        ...options,
        aliases: byName(({ aliases }) => aliases),
      });
      return { codec, column: columnOf(codec) as any, aliases: byName(({ aliases }) => aliases) };
    } catch (error: any) {
      // The edit made two members share a spelling.
      fc.pre(error.code !== 'INVALID_DEFINITION');
      throw error;
    }
  }

  const verdicts = { safe: 0, breaking: 0 };
  fc.assert(
    fc.property(
      fc.array(member, { minLength: 1, maxLength: 3 }),
      style,
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (members, style, edits) => {
        const before = build({ members, ...style });
        const after = build(edits.reduce(apply, { members, ...style }));
        const isBreaking = changes(before.codec, after.codec).some((line) => line.startsWith('!'));
        verdicts[isBreaking ? 'breaking' : 'safe']++;
        if (isBreaking) return;
        for (const old of before.codec.values()) {
          const was = before.codec.nameOf(old);
          for (const raw of before.column.spellingsOf(old)) {
            const now = after.codec.nameOf(after.column.fromStored(raw));
            if (now !== was) {
              expect(after.aliases[now].some((alias) => [was, `${before.column.toStored(old)}`].includes(alias))).toBe(
                true,
              );
            }
          }
        }
      },
    ),
    { numRuns: 1500 },
  );
  expect(Math.min(verdicts.safe, verdicts.breaking)).toBeGreaterThan(300);
});

test('lists are sorted, and a lock that a tool has reordered is the same', () => {
  const source = E(['A'], { aliases: { A: ['y', 'x'] } });
  const snapshot = stored(source);
  expect(snapshot.enums.E.members.A.aliases).toEqual(['x', 'y']);
  snapshot.enums.E.members.A = { aliases: ['y', 'x'], form: 'A' };
  expect(changesSince(snapshot, { E: source })).toEqual([]);
  expect(snapshotOf({ E: asValue({ A: -0 }) })).toEqual(stored(asValue({ A: 0 })));
  expect(
    changesSince(snapshotOf({ B: Priority }), { C: Priority, B: Channel, A: Priority })
      .map((change) => change.enum)
      .slice(-4),
  ).toEqual(['A', 'B', 'B', 'C']);
});

test('a copy of a machine is refused, because its transitions are unknown', () => {
  expect(() => snapshotOf({ flow: { ...machine({ go: { to: 'C' } }) } })).toThrow('flow: this machine is a copy');
});
