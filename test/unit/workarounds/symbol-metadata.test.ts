import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const source = `
  let context;
  const mark = (_, given) => { context = given; };
  class Order { @mark status; }
  ({ Order, context });`;

const compiled = {
  TypeScript: ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ES2022 } }).outputText,
  esbuild: transformSync(source, { loader: 'ts', target: 'es2022' }).code,
};

describe('faults: when one is fixed, its workaround can go', () => {
  // Browsers need the workaround too, so check them before deleting it.
  test('the runtime has no Symbol.metadata', () => {
    expect(runInNewContext('Symbol.metadata')).toBeUndefined();
  });

  test("without that symbol, TypeScript's standard decorators are given no metadata", () => {
    expect(runInNewContext(compiled.TypeScript).context.metadata).toBeUndefined();
  });
});

describe('internals: when one changes, its workaround must change too', () => {
  const symbol = Symbol.for('Symbol.metadata');

  test.each(Object.entries(compiled))("%s stores a decorator's metadata on the class, under a polyfill", (_, code) => {
    const { Order, context } = runInNewContext(`Symbol.metadata = Symbol.for('Symbol.metadata'); ${code}`);
    expect(context.metadata).toBeDefined();
    expect(Order[symbol]).toBe(context.metadata);
  });

  test("without a polyfill, esbuild falls back on Symbol.for('Symbol.metadata')", () => {
    const { Order, context } = runInNewContext(compiled.esbuild);
    expect(context.metadata).toBeDefined();
    expect(Order[symbol]).toBe(context.metadata);
  });
});
