import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { root } from '../../../support/compile.js';
import { codeOf } from '../../../support/manual.js';

const contents = `
  import { plainToInstance } from 'class-transformer';
  import { EnumField } from 'enumerion/decorators';
  class Dto {}
  EnumField(['PAID'])(Dto.prototype, 'status');
  report(plainToInstance(Dto, { status: 'paid' }).status);`;

/** Runs a browser bundle, and counts how often it replaces a property of a built-in prototype. */
function runBundle(alias: Record<string, string> = {}) {
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = buildSync({
    stdin,
    alias,
    absWorkingDir: root,
    bundle: true,
    write: false,
    tsconfig: 'tsconfig.json',
  });
  const watch = `
    const { defineProperty } = Reflect;
    const { has } = Map.prototype;
    Reflect.defineProperty = (owner, key, property) => {
      if ((owner === Map.prototype || owner === Object.prototype) && property.value !== has) report(key);
      return defineProperty(owner, key, property);
    };`;
  const reports: string[] = [];
  runInNewContext(watch + outputFiles[0]!.text, { report: (text: string) => reports.push(text) });
  return reports;
}

test('a bundle with two builds of class-transformer changes two built-in properties, once each', () => {
  expect(runBundle()).toEqual(['has', 'recursionStack', 'PAID']);
});

test("with the manual's alias, it changes none", () => {
  const { alias } = runInNewContext(`({ ${codeOf('docs/patches.md', 'js')} })`);
  expect(runBundle({ ...alias })).toEqual(['PAID']);
});
