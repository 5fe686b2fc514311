import { enumOf } from 'enumerion';
import { comparisonOf, type Files } from './revision-of.js';

const IMPORTS = `
  import { enrich, enumOf, enumOf as codec, jsonCodec, recordOf, stateMachine } from 'enumerion';
  import { EnumField, shapeOf } from 'enumerion/decorators';
  import { enumType } from 'enumerion/drizzle';
  import { EnumQuery } from 'enumerion/nestjs';
  import * as sql from 'enumerion/sql';
  import { P } from './p';`;

/** The finding for renaming HIGH to URGENT, where another file has this code. */
function rename(before: Files, after = before, enums = ['enum P { LOW, HIGH }', 'enum P { LOW, URGENT }']) {
  const filesOf = (files: Files, i: number) => ({
    'p.ts': `export ${enums[i]}`,
    ...(typeof files === 'string' ? { 'a.ts': IMPORTS + files } : files),
  });
  const { findings } = comparisonOf(filesOf(before, 0), filesOf(after, 1));
  expect(findings).toHaveLength(1);
  return findings[0]!;
}

test.each([
  'class Dto { @EnumField(P) p = P.LOW }',
  'class Dto { @EnumField(() => P, { each: true }) p }',
  "class Api { get(@EnumQuery('p', P) p) {} }",
  "codec(P, { as: 'name' })",
  'function f() { return sql.columnOf(P) }',
  'enumType(customType, P)',
  'jsonCodec<T>({ a: { b: P } })',
  'const shape = { p: P, parent: () => shape }; jsonCodec({ ...shape })',
  'recordOf({}, { keys: P })',
  'shapeOf(Dto, { more: { p: P } })',
  "enumOf(P, { as: 'value' }); enumOf(P)",
  "enumOf(enumOf(P, { as: 'value' }), { as: 'name' })",
  "const Rich = enrich('Rich', P, {}); enumOf(Rich)",
  "enumOf(P, { aliases: { LOW: ['HIGH'] } })",
])('a rename is breaking with %s', (code) => expect(rename(code).verdict).toBe('breaking'));

test.each([
  '',
  "class Dto { @EnumField(P, { as: 'value', rename: f }) p }",
  "const options = { as: 'value' } as const; enumOf(P, { ...options, strict: true })",
  "const byValue = enumOf(P, { as: 'value' }); jsonCodec({ p: byValue }); EnumField(byValue)",
  "enrich('Rich', P, {}); stateMachine(P, { field: 'p' })",
  'class Status {} enum Q { HIGH } enumOf(Status); enumOf(Q); enumOf(["HIGH"])',
  "import { Enum } from 'enumerion'; const S = Enum.define('S', ['HIGH']); enumOf(S)",
  'function f() { enum P { HIGH } enumOf(P) }',
  "const column = (e) => sql.columnOf(e, { as: 'value' })",
])('a rename is safe with `%s`', (code) => expect(rename(code).verdict).toBe('safe'));

test.each([
  'enumOf(P, options())',
  'enumOf(P, { ...options })',
  'enumOf(P, { as })',
  'enumOf(P, { rename(name) { return name } })',
  'enumOf(P, { aliases: { URGENT: old } })',
  'const column = (e) => sql.columnOf(e)',
  'enumOf(enumFor(table))',
  "import { P as Shared } from '@acme/shared'; enumOf(Shared)",
])('a rename is unchecked with %s', (code) => expect(rename(code).verdict).toBe('unchecked'));

test('the message names the place and the alias to add', () => {
  expect(rename("enumOf(P, { case: 'lower' })").message).toBe(
    'It was called HIGH. a.ts:7 stores members by name, and "high" is no longer one. Add "high" to the aliases of URGENT there, or migrate what is stored first.',
  );
});

test.each([
  [{}, {}],
  [{}, { aliases: { URGENT: ['HIGH'] } }],
  [{}, { as: 'value' }],
  [{ as: 'value' }, { as: 'value' }],
  [{ case: 'lower' }, { case: 'lower', aliases: { URGENT: ['HIGH'] } }],
  [{ case: 'lower' }, { case: 'lower', aliases: { URGENT: ['high'] } }],
  [{}, { as: 'value', aliases: { URGENT: ['HIGH'] } }],
])('from %j to %j, it is safe exactly when a strict codec still reads what was stored', (before, after) => {
  const stored = enumOf({ LOW: 0, HIGH: 1 }, before as object).format(1);
  const isRead = enumOf({ LOW: 0, URGENT: 1 }, { ...(after as object), strict: true }).tryParse(stored) === 1;
  const [earlier, later] = [before, after].map((options) => `enumOf(P, ${JSON.stringify(options)})`);
  expect(rename(earlier!, later).verdict).toBe(isRead ? 'safe' : 'breaking');
});

test('every use needs the alias', () => {
  expect(rename('enumOf(P)', "enumOf(P, { aliases: { URGENT: ['HIGH'] } }); enumOf(P)").verdict).toBe('breaking');
});

test('a respelling is safe if the written name stays', () => {
  const code = "enumOf(P, { case: 'snake' })";
  expect(rename(code, code, ['enum P { VeryHigh }', 'enum P { VERY_HIGH }']).verdict).toBe('safe');
});

test.each([
  ['enum P { HIGH, URGENT = HIGH }', 'enum P { URGENT }'],
  ['const P = { HIGH: 1 } as const', 'const P = { URGENT: 1 } as const'],
])('from %s to %s is breaking', (...enums) => {
  const marked = enums.map((code) => `{};\n// enumerion-stored\nexport ${code}`);
  expect(rename('enumOf(P)', undefined, marked).verdict).toBe('breaking');
});

test('a function counts only if it is from this library, which may be through another file', () => {
  const user = { 'a.ts': "import { EnumField } from './lib'; import { P } from './p'; EnumField(P);" };
  expect(rename({ ...user, 'lib.ts': "export * from 'enumerion/decorators';" }).verdict).toBe('breaking');
  expect(rename({ ...user, 'lib.ts': "export { EnumField } from 'other';" }).verdict).toBe('safe');
});
