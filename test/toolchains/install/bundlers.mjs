import { match, ok } from 'node:assert';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';

/**
 * Server frameworks stay outside a bundle, because they require optional packages that are not installed.
 * So does graphql, because webpack cannot bundle version 14.
 */
const EXTERNAL = /^(@nestjs\/|typeorm$|rxjs$|graphql$)/;

/** Each bundles probe.mjs in a folder, and returns the path of the result. */
export const BUNDLERS = {
  async esbuild(folder) {
    const outfile = join(folder, 'esbuild/probe.cjs');
    const external = ['@nestjs/*', 'typeorm', 'rxjs', 'graphql'];
    await build({ entryPoints: [join(folder, 'probe.mjs')], bundle: true, platform: 'node', external, outfile });
    return outfile;
  },

  async webpack(folder) {
    const webpack = createRequire(resolve('tools/package.json'))('webpack');
    const stats = await promisify(webpack)({
      mode: 'production',
      target: 'node',
      context: folder,
      entry: './probe.mjs',
      // The probe catches an adapter's error and loads the next. By default, a shared module would throw only once.
      output: { path: join(folder, 'webpack'), filename: 'probe.cjs', strictModuleErrorHandling: true },
      externals: EXTERNAL,
      externalsType: 'commonjs',
      optimization: { minimize: false, emitOnErrors: true },
    });
    // The manual lists this one error. No way to name an export is both unchecked by webpack and tree-shaken by esbuild.
    const errors = stats.compilation.errors.map(({ message }) => message);
    ok(errors.some((message) => message.startsWith("export 'codec'")));
    for (const message of errors) match(message, /^export '\w+' \(imported as 'z'\) was not found in 'zod'/);
    return join(folder, 'webpack/probe.cjs');
  },

  async Vite(folder) {
    const vite = await import(pathToFileURL('tools/node_modules/vite/dist/node/index.js'));
    await vite.build({
      root: folder,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: {
        ssr: 'probe.mjs',
        outDir: 'vite',
        rollupOptions: { external: EXTERNAL, output: { format: 'es', entryFileNames: 'probe.mjs' } },
      },
    });
    return join(folder, 'vite/probe.mjs');
  },
};
