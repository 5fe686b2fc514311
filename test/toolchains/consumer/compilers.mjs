import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { tsc, TYPESCRIPTS } from '../typescript.mjs';

const installed = (name) => createRequire(resolve('package.json'))(name);

/** Compiles the consumer in every way, and returns the files. */
export function compileConsumer(legacy) {
  const kind = legacy ? 'legacy' : 'standard';
  const source = readFileSync('consumer.ts', 'utf8');
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: legacy, useDefineForClassFields: !legacy } };
  const programs = [];
  const save = (name, code) => {
    writeFileSync(name, code);
    programs.push(name);
  };

  for (const extension of ['mts', 'cts']) cpSync('consumer.ts', `consumer.${extension}`);
  for (const version of TYPESCRIPTS) {
    const outDir = `${version}-${kind}`;
    tsc(version, ['consumer.mts', 'consumer.cts'], {
      outDir,
      experimentalDecorators: legacy,
      emitDecoratorMetadata: legacy,
    });
    programs.push(`${outDir}/consumer.mjs`, `${outDir}/consumer.cjs`);
  }

  for (const esm of [true, false]) {
    for (const minify of [false, true]) {
      const name = `${kind}${minify ? '-minified' : ''}.${esm ? 'mjs' : 'cjs'}`;
      const transform = legacy ? { legacyDecorator: true, decoratorMetadata: true } : { decoratorVersion: '2022-03' };
      const jsc = {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform,
        minify: { compress: minify, mangle: minify },
      };
      save(
        `swc-${name}`,
        installed('@swc/core').transformSync(source, { jsc, minify, module: { type: esm ? 'es6' : 'commonjs' } }).code,
      );
      save(
        `esbuild-${name}`,
        installed('esbuild').transformSync(source, {
          loader: 'ts',
          target: 'es2022',
          format: esm ? 'esm' : 'cjs',
          minify,
          tsconfigRaw,
        }).code,
      );
    }
  }

  const options = {
    entryPoints: ['consumer.ts'],
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
    tsconfigRaw,
  };
  return { programs, bundle: installed('esbuild').buildSync(options).outputFiles[0].text };
}
