import { changesSince, Enum, enrich, enumOf, snapshotOf, stateMachine } from 'enumerion';
import { Access, Channel, OrderStatus, Priority } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

const stored = (E: any) => JSON.parse(JSON.stringify(snapshotOf({ E })));
const changes = (before: any, after: any) =>
  changesSince(stored(before), { E: after }).map(({ breaking, message }) => `${breaking ? '!' : '+'} ${message}`);
const E = (members: any, options: any = {}): any => Enum.define('E', members, options);
const coded = (codes: object, options = {}) =>
  E(Object.fromEntries(Object.entries(codes).map(([name, code]) => [name, { code }])), { value: 'code', ...options });
const table = (transitions: object, options = {}) => E(Object.keys(transitions), { transitions, ...options });
const machine = (events: object) => stateMachine(['A', 'B', 'C'], { field: 's', events } as any);
const asValue = (source: any, options = {}) => enumOf(source, { as: 'value', ...options });
const mask = (source: any) => asValue(source, { flags: true });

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
  ['a merge into a new dead end', table({ A: ['Z'], B: ['Z'], Z: [] }), table({ N: [], Z: [] }, { aliases: { N: ['A', 'B'] } }), ['! N no longer has a way out', '+ A is merged into N', '+ B is merged into N', '+ The transition from N to Z is gone']],
  ['the same, in a machine', machine({ go: { from: ['A', 'B'], to: 'C' } }), stateMachine(enumOf(['N', 'C'], { aliases: { N: ['A', 'B'] } }), { field: 's', events: { go: { from: 'C', to: 'C' } } } as any), ['! N no longer has a way out', '+ A is merged', '+ B is merged', '+ The event "go" from C to C is new', '+ The event "go" from N to C is gone']],
  ['a cycle that is merged into a dead end', table({ A: ['B'], B: ['A'] }), table({ N: [] }, { aliases: { N: ['A', 'B'] } }), ['! N no longer has a way out', '+ A is merged', '+ B is merged', '+ The transition from N to N is gone']],
  ['a merge with a final state, under a new name', table({ A: ['Z'], B: [], Z: [] }), table({ N: [], Z: [] }, { aliases: { N: ['A', 'B'] } }), ['! N no longer has a way out', '+ A is merged', '+ B is merged', '+ The transition from N to Z is gone']],
  ['the same, if the final state was the only way out', table({ A: ['B'], B: [] }), table({ N: [] }, { aliases: { N: ['A', 'B'] } }), ['+ A is merged', '+ B is merged', '+ The transition from N to N is gone']],
  ['a merge into a state that was final', table({ A: ['Z'], B: [], Z: [] }), table({ B: [], Z: [] }, { aliases: { B: ['A'] } }), ['+ A is merged into B', '+ The transition from B to Z is gone']],
  ['a state that takes in its only target', table({ A: ['B'], B: [] }), table({ A: [] }, { aliases: { A: ['B'] } }), ['! A no longer has a way out', '+ B is merged into A', '+ The transition from A to A is gone']],
  ['a merge that keeps a way out', table({ A: ['Z'], B: ['Z'], Z: [] }), table({ N: ['Z'], Z: [] }, { aliases: { N: ['A', 'B'] } }), ['+ A is merged into N', '+ B is merged into N']],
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
  ['a value that is stored as text', asValue({ A: 0.5 }), asValue({ A: 1.5 }, { aliases: { A: ['0.5'] } }), ['! 0.5 was A in JSON, and the codec no longer reads it', '! The value of A was 0.5']],
  ['a fraction among integers', asValue({ A: 0, B: 19 }), asValue({ A: 0, B: 19, C: 5.5 }), ['! The type of its column changes from integer to text', '+ C is new']],
  ['a number beyond 32 bits', asValue({ A: 0 }), asValue({ A: 0, B: 2 ** 31 }), ['! The type of its column changes from integer to text', '+ B is new']],
  ['a string among integers', asValue({ A: 0 }), asValue({ A: 0, B: 'b' }), ['! The type of its column changes from integer to text', '+ B is new']],
  ['the last fraction', asValue({ A: 0, B: 0.5 }), asValue({ A: 0 }), ['! 0.5 is no longer read', '! The type of its column changes from text to integer']],
  ['a wide bit in a mask', mask({ A: 1 }), mask({ A: 1, B: 2 ** 40 }), ['+ B is new']],
  ['numbers to names', asValue({ A: 2 }), { A: 2 }, ['! 2 is no longer read. Write numbers again', '! The type of its column']],
  ['numbers to names, under strict', asValue({ A: 2 }, { strict: true }), enumOf({ A: 2 }, { strict: true, fallback: 'A', aliases: { A: ['2'] } }), ['! 2 was A in JSON, and the codec no longer reads it', '! The type of its column']],
  ['fractions to names', asValue({ A: 0.5 }), enumOf({ A: 0.5 }, { aliases: { A: ['0.5'] } }), ['+ A is now written as "A"']],
  ['strings to names', asValue({ A: 'x' }), { A: 'x' }, ['+ A is now written as "A"']],
  ['strings to names, under strict', asValue({ A: 'x' }), enumOf({ A: 'x' }, { strict: true }), ['! "x" was A in JSON, and the codec no longer reads it. Add it to the aliases of A']],
  ['the same, with the alias', asValue({ A: 'x' }), enumOf({ A: 'x' }, { strict: true, aliases: { A: ['x'] } }), ['+ A is now written as "A"']],
  ['a value that a codec takes for a name', asValue({ A: 'B', B: 'c' }), enumOf({ A: 'B', B: 'c' }, { case: 'lower' }), ['! "B" was A in JSON, and the codec now reads it as B', '+ B is now written']],
  ['an alias that is a number', asValue({ A: 1 }, { strict: true, aliases: { A: [7] } }), asValue({ A: 1 }, { strict: true, aliases: { A: [7] } }), []],
  ['an alias that is the text of the number', asValue({ A: 1 }, { aliases: { A: ['1'] } }), asValue({ A: 1 }, { strict: true }), ['! "1" was A in JSON']],
  ['a number that hides an alias in a column', asValue({ A: 'a' }, { aliases: { A: ['2'] } }), asValue({ A: 'a', B: 2 }, { aliases: { A: ['2'] } }), ['! "2" was A, and is now read as B', '+ B is new']],
  ['a number and its text, unchanged', asValue({ A: '1', B: 1 }), asValue({ A: '1', B: 1 }), []],
  ['a value that is another name, unchanged', { A: 'B', B: 'c' }, { A: 'B', B: 'c' }, []],
  ['a codec that becomes an enriched enum', asValue({ A: 'a', B: 'a' }), (enrich as any)('E', { A: 'a', B: 'a' }, { A: {}, B: {} }), []],
  ['a synonym that moves', { LOW: 0, NORMAL: 1, DEFAULT: 1 }, { LOW: 0, NORMAL: 1, DEFAULT: 0 }, ['! DEFAULT shared the value 1 with NORMAL, and now has 0']],
  ['a synonym that becomes a member', asValue({ A: 1, B: 1 }), asValue({ A: 1, B: 2 }), ['! B shared the value 1 with A, and now has 2', '+ B is new']],
  ['a synonym that was read', enumOf({ A: 1, B: 1 }, { case: 'lower' }), enumOf({ A: 1 }, { case: 'lower' }), ['! "b" was another name for A, and is no longer read']],
  ['a synonym of a value', asValue({ A: 1, B: 1 }), asValue({ A: 1 }), ['+ B is no longer a name for A']],
  ['one more synonym', { A: 1, B: 1 }, { A: 1, B: 1, C: 1 }, ['+ C is a new name for A']],
  ['synonyms in another order', { A: 1, B: 1 }, { B: 1, A: 1 }, ['! "A" is no longer read. Add it to the aliases of B']],
  ['the same, written as values', asValue({ A: 1, B: 1 }), asValue({ B: 1, A: 1 }), ['+ A is renamed to B']],
  ['a synonym that remains', asValue({ A: 1, B: 1 }), asValue({ B: 1 }), ['+ A is renamed to B']],
  ['another key for the same text', asValue({ PdfZip: 'pdf' }), asValue({ Pdf: 'pdf' }), ['+ PdfZip is renamed to Pdf. Nothing stored needs to change']],
  ['another name with the same spelling', E(['InApp'], { wire: { case: 'snake' } }), E(['IN_APP'], { wire: { case: 'snake' } }), ['+ InApp is renamed to IN_APP']],
  ['text that goes to an existing member', asValue({ A: 'a', B: 'b' }), asValue({ B: 'a' }), ['! "a" was A, and is now read as B', '! "b" is no longer read']],
  ['a bigint with another name', asValue({ A: 1n }), asValue({ B: 1n }), ['! "1" was A, and is now read as B', '+ B is new']],
  ['a renamed bigint bit that becomes a number', mask({ A: 4n, B: 4n }), mask({ B: 4, A: 4 }), ['! The value of B was "4", and is now 4', '+ A is renamed to B']],
  ['a wider ALL', mask({ R: 1, W: 2, ALL: 3 }), mask({ R: 1, W: 2, X: 4, ALL: 7 }), ['! ALL was 3, and is now 7. A stored 3 is still read, as R | W.', '+ X is new']],
  ['the same, with bigints', mask({ R: 1n, W: 2n, ALL: 3n }), mask({ R: 1n, W: 2n, X: 4n, ALL: 7n }), ['! ALL was "3", and is now "7". A stored "3" is still read', '+ X is new']],
  ['no ALL and no NONE', mask({ NONE: 0, R: 1, W: 2, ALL: 3 }), mask({ R: 1, W: 2 }), ['+ ALL is gone. A stored 3 is still read, as R | W.', '+ NONE is gone. A stored 0 is still read, as no flags.']],
  ['a bit of ALL', mask({ R: 1, W: 2, ALL: 3 }), mask({ R: 1, ALL: 1 }), ['! 3 is no longer read', '! 2 is no longer read']],
  ['a mask that is split', mask({ RW: 3 }), mask({ R: 1, W: 2 }), ['! A stored 3 was RW, and is now read as R | W', '+ R is new', '+ W is new']],
  ['an awkward name', ['__proto__'], ['__proto__', 'a\nb'], ['+ a\\u000ab is new']],
])('%s', (_, before, after, expected) => {
  expect(changes(before, after)).toEqual(expected.map((start) => expect.stringContaining(start)));
});

test('synonyms are recorded, and a snapshot that has none still passes', () => {
  const source = enumOf({ NORMAL: 1, DEFAULT: 1 }, { case: 'lower', strict: true });
  const snapshot = stored(source);
  expect(snapshot.enums.E.members).toEqual({ NORMAL: { form: 'normal', value: 1, synonyms: { DEFAULT: 'default' } } });
  delete snapshot.enums.E.members.NORMAL.synonyms;
  expect(changesSince(snapshot, { E: source })).toEqual([]);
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
