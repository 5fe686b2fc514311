// Checks the command's reading of Prisma schemas against Prisma's own parser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { enumsInPrismaSchema } from '../../../cli/scan/prisma-schema.js';
import fc from '../../support/fast-check.js';

/** The `prisma` command holds its parser as WebAssembly and exports no binding, so this calls it directly. */
function loadParser() {
  const { Module, Instance } = (globalThis as any).WebAssembly;
  const module = new Module(readFileSync(join(__dirname, '../node_modules/prisma/build/prisma_schema_build_bg.wasm')));
  const bytesAt = (start: number, length: number) => Buffer.from(wasm.memory.buffer, start, length);
  const imports = {};
  for (const { module: from, name } of Module.imports(module)) {
    (imports[from] ??= {})[name] = name.includes('init_externref_table')
      ? () => wasm.__wbindgen_externrefs.grow(4)
      : (start: number, length: number) => bytesAt(start, length).toString();
  }
  const wasm = new Instance(module, imports).exports;
  wasm.__wbindgen_start();

  return (prismaSchema: string) => {
    const input = Buffer.from(JSON.stringify({ prismaSchema }));
    const address = wasm.__wbindgen_malloc(input.length, 1);
    input.copy(bytesAt(address, input.length));
    const [start, length, error, hasFailed] = wasm.get_dmmf(address, input.length);
    if (hasFailed) throw new Error(wasm.__wbindgen_externrefs.get(error));
    return JSON.parse(bytesAt(start, length).toString()).datamodel.enums;
  };
}

const parse = loadParser();

const theirs = (schema: string) =>
  parse(schema).map(({ name, dbName, values }) => [
    name,
    dbName ?? name,
    values.map((value) => [value.name, value.dbName ?? value.name]),
  ]);

const ours = (schema: string) =>
  enumsInPrismaSchema(schema).map(({ name, typeName, values }) => [
    name,
    typeName,
    values.map((value) => [value.name, value.value]),
  ]);

const NAMES = ['A', 'a', 'in_progress', 'V2', 'Été', '状態', 'enum', 'model', 'map'];
const PIECES = [
  'a',
  ' ',
  'é',
  '😀',
  '}',
  '{',
  ')',
  '//',
  '/*',
  '*/',
  '@map(',
  "'",
  '\\"',
  '\\\\',
  '\\n',
  '\\/',
  '\\u00e9',
];
const REMARKS = ['', ' enum Hidden {', ' }', ' "', ' B @map("b")', ' /*', ' a\u2028B'];

const gap = fc.constantFrom('', ' ', '\t', '  ', '\u00a0');
const remark = fc.constantFrom(...REMARKS);
const joined = (...parts: (fc.Arbitrary<string> | string)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const maybe = (text: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), text);
const string = joined('"', fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 4 }), '#"');
const map = joined('map', gap, '(', gap, fc.constantFrom('', 'name:', 'name : '), string, gap, ')');
const lineComment = joined(fc.constantFrom('//', '///'), remark);
const comment = fc.oneof(lineComment, joined('/*', remark, maybe(joined('\nB\n', remark)), ' */'));
const end = joined(gap, maybe(comment), '\n');
const open = joined(gap, '{', gap, maybe(lineComment), '\n');
const filler = maybe(joined(gap, maybe(comment), '\n'));
const value = joined(filler, gap, fc.constantFrom(...NAMES), '§', maybe(joined(gap, '@', map)), end);

const enumBlock = joined(
  gap,
  'enum ',
  gap,
  'E#',
  open,
  maybe(joined('@@', map, end)),
  fc.array(value, { minLength: 1, maxLength: 5 }).map((values) => values.join('')),
  '@@schema("app")\n',
  filler,
  gap,
  '}',
);
const modelBlock = joined(
  'model M#',
  open,
  'id Int @id\nenum String @default(',
  string,
  ')',
  end,
  '@@schema("app")\n}',
);
const DATASOURCE = 'datasource db {\nprovider = "postgresql"\nschemas = ["app"]\n}\n';

/** Names and stored values must be unique, so `#` becomes a number, and so does `§` after a name that is taken. */
const schema = fc
  .tuple(
    fc.array(joined(filler, fc.oneof(enumBlock, enumBlock, modelBlock), fc.oneof(end, gap)), { maxLength: 4 }),
    fc.constantFrom('\n', '\r\n', '\r'),
  )
  .map(([blocks, newline]) => {
    let count = 0;
    const taken = new Set<string>();
    return (DATASOURCE + blocks.join(''))
      .replace(/#/g, () => `${count++}`)
      .replace(/([\p{L}\w]+)§/gu, (_, name) => (taken.has(name) ? `${name}_${count++}` : (taken.add(name), name)))
      .replaceAll('\n', newline);
  });

test('a generated schema has the enums and stored values that Prisma finds in it', () => {
  let values = 0;
  fc.assert(
    fc.property(schema, (text) => {
      const expected = theirs(text);
      values += expected.flatMap(([, , list]) => list).length;
      expect(ours(text)).toEqual(expected);
    }),
    { numRuns: 500 },
  );
  expect(values).toBeGreaterThan(1000);
});

test('so has a damaged schema, if Prisma still accepts it', () => {
  const insertion = fc.constantFrom('', '\n', ' ', '{', '}', '"', '/', '//', '/*', '*/', '@', '-', '\\');
  let accepted = 0;
  fc.assert(
    fc.property(schema, fc.nat(), fc.nat(3), insertion, (text, place, length, inserted) => {
      const start = place % text.length;
      const damaged = text.slice(0, start) + inserted + text.slice(start + length);
      let expected: unknown;
      try {
        expected = theirs(damaged);
      } catch {
        return;
      }
      accepted++;
      expect(ours(damaged)).toEqual(expected);
    }),
    { numRuns: 2000 },
  );
  expect(accepted).toBeGreaterThan(100);
});
