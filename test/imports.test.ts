import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { root } from './support/compile.js';

/** A folder may import only from itself and from those before it. */
const ORDER = [
  ...['text', 'inspect', 'errors', 'roster', 'wire', 'enum', 'collections', 'json', 'machine', 'snapshot'].map(
    (name) => `src/${name}/`,
  ),
  'src/index.ts',
  'decorators/',
  'adapters/',
  'cli/',
];

const files = ts.sys
  .readDirectory(root, ['.ts'], [], ['src', 'decorators', 'adapters', 'cli'])
  .map((file) => relative(root, file));

/** Every import, types included: a package by its name, and a file by its path. */
const imports = files.flatMap((from) =>
  ts.preProcessFile(readFileSync(join(root, from), 'utf8')).importedFiles.map(({ fileName }) => ({
    from,
    to: fileName.startsWith('.') ? join(dirname(from), fileName.replace(/\.js$/, '.ts')) : fileName,
  })),
);
const inner = imports.filter(({ to }) => existsSync(join(root, to)));
const rank = (file: string) => ORDER.findIndex((folder) => file.startsWith(folder));

test('every source file has its place in the order', () => {
  expect(inner).toContainEqual({ from: 'src/wire/mapping.ts', to: 'src/roster/roster.ts' });
  expect(files.filter((file) => rank(file) < 0)).toEqual([]);
});

test('imports follow the order of the folders', () => {
  expect(inner.filter(({ from, to }) => rank(to) > rank(from))).toEqual([]);
});

test('class-transformer is behind one door', () => {
  const folder = 'decorators/class-transformer/';
  const outside = imports.filter(({ from }) => !from.startsWith(folder));
  const reached = outside.map(({ to }) => to).filter((to) => to.includes('class-transformer'));
  expect(new Set(reached)).toEqual(new Set([`${folder}index.ts`]));
});

test('no source file imports itself, by any route', () => {
  const done = new Set<string>();
  const cycles: string[] = [];
  const visit = (file: string, route: string[]) => {
    if (route.includes(file)) cycles.push([...route.slice(route.indexOf(file)), file].join(' > '));
    if (done.has(file)) return;
    done.add(file);
    for (const { from, to } of inner) if (from === file) visit(to, [...route, file]);
  };
  for (const file of files) visit(file, []);
  expect(cycles).toEqual([]);
});
