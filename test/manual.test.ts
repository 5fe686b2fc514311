import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { root, typeErrors } from './support/compile.js';

const read = (file: string) => readFileSync(join(root, file), 'utf8');
const manual = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

/** The `ts` blocks of a page form one program. */
const programs = ['README.md', ...manual]
  .map((page) => [page, [...read(page).matchAll(/^```ts\n(.*?)^```$/gms)].map((block) => block[1]).join('\n')] as const)
  .filter(([, code]) => code);

test('every sample compiles', () => {
  const files = Object.fromEntries(
    programs.map(([page, code]) => [`examples/orders/${page.replace(/\W/g, '-')}.ts`, code]),
  );
  const options = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler, types: ['node'] };
  expect(typeErrors([], files, options)).toEqual([]);
});

test.each(programs)('the samples of %s show what really happens', async (_, code) => {
  const shown = [...code.matchAll(/^\s*console\.log\(.*\); \/\/ (.*)$|; \/\/ throws: (.*)$/gm)].map(
    ([, logged, message]) => logged ?? expect.stringContaining(message!),
  );
  const catching = code.replace(
    /^(.*); \/\/ throws: .*$/gm,
    'try { $1; } catch (error) { console.log(error.message); }',
  );
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    experimentalDecorators: true,
  };
  const { outputText } = ts.transpileModule(catching, { compilerOptions });

  const logged: string[] = [];
  const load = (name: string) => jest.requireActual(name === './model.js' ? '../examples/orders/model' : name);
  const program = compileFunction(`return (async () => {${outputText}})();`, [
    'exports',
    'require',
    'console',
    'Reflect',
  ]);
  await program({}, load, { log: (...parts: unknown[]) => logged.push(format(...parts)) }, Reflect);
  expect(logged).toEqual(shown);
});

test('every page is in the README and on the site', () => {
  expect(JSON.parse(read('typedoc.json')).projectDocuments.sort()).toEqual(manual);
  for (const page of manual) expect(read('README.md')).toContain(`(${page})`);
});

test('the diagram is current (npm run docs:diagram)', () => {
  expect(read('docs/order-workflow.svg')).toBe(
    execFileSync(process.execPath, ['--import', 'tsx', 'scripts/diagram.ts'], { cwd: root, encoding: 'utf8' }),
  );
});
