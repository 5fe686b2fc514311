import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { root } from './support/compile.js';

test('no source file imports itself, by any route, types included', () => {
  const done = new Set<string>();
  const cycles: string[] = [];
  const visit = (file: string, route: string[]) => {
    if (route.includes(file))
      cycles.push([...route.slice(route.indexOf(file)), file].map((step) => relative(root, step)).join(' > '));
    if (done.has(file)) return;
    done.add(file);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      const target = join(dirname(file), fileName.replace(/\.js$/, '.ts'));
      if (existsSync(target)) visit(target, [...route, file]);
    }
  };
  for (const file of ts.sys.readDirectory(root, ['.ts'], [], ['src', 'decorators', 'adapters'])) visit(file, []);
  expect(done).toContain(join(root, 'src/wire/wire.ts'));
  expect(cycles).toEqual([]);
});
