// Bundles a NestJS server and two browser programs with the packed library, and runs each bundle.
import { deepStrictEqual, doesNotMatch, match, strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { runInChromium } from '../browser.mjs';
import { withServer } from '../server.mjs';
import { enterCopyOf, npm, run, scratchFolder, tarball } from '../support.mjs';

enterCopyOf(import.meta.dirname);
npm(['ci']);
npm(['install', '--no-save', tarball()]);
run(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });

const installed = createRequire(resolve('package.json'));
// There is no node_modules above this folder, so a bundle can use only what it holds.
const bundles = scratchFolder();

/** Packages that NestJS asks for only if the application uses them. They are not installed. */
const ABSENT = [
  '@apollo/subgraph',
  '@fastify/static',
  '@nestjs/microservices',
  '@nestjs/websockets',
  'class-transformer/storage',
  'ts-morph',
];

async function esbuild(entry, outfile, isServer) {
  const options = isServer ? { platform: 'node', external: ABSENT } : { minify: true };
  await installed('esbuild').build({ entryPoints: [entry], outfile, bundle: true, logLevel: 'error', ...options });
}

async function webpack(entry, outfile, isServer, alias = {}) {
  const webpack = installed('webpack');
  const ignoreAbsent = new webpack.IgnorePlugin({
    checkResource: (request) => ABSENT.some((name) => request.startsWith(name)),
  });
  const stats = await promisify(webpack)({
    entry,
    resolve: { alias },
    output: { path: dirname(outfile), filename: basename(outfile) },
    ...(isServer ? { target: 'node', mode: 'none', plugins: [ignoreAbsent] } : { mode: 'production' }),
  });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
}

async function vite(entry, outfile) {
  const { build } = await import(pathToFileURL(installed.resolve('vite')));
  const lib = { entry, formats: ['iife'], name: 'program', fileName: () => basename(outfile) };
  await build({ configFile: false, logLevel: 'error', build: { lib, outDir: dirname(outfile), emptyOutDir: false } });
}

async function bundle(bundler, program) {
  const outfile = join(bundles, `${bundler.name}-${program}.js`);
  await bundler(resolve(`out/${program}.js`), outfile, program === 'server');
  return outfile;
}

async function checkServer(send) {
  deepStrictEqual((await send('/order')).body, { status: 'PENDING', priority: 'HIGH', next: ['PAID'] });
  deepStrictEqual((await send('/order', 'PATCH', { status: 'paid', priority: 'high' })).body, {
    patch: { status: 'PAID', priority: 'HIGH' },
    label: 'Paid',
  });
  strictEqual((await send('/order', 'PATCH', { status: 'NOPE' })).status, 400);
  strictEqual((await send('/illegal')).status, 409);
  deepStrictEqual((await send('/graphql')).body, { name: 'Status', keepsMember: true });
  deepStrictEqual((await send('/openapi')).body.Status, { type: 'string', enum: ['PENDING', 'PAID'] });
}

for (const bundler of [esbuild, webpack]) {
  await withServer(await bundle(bundler, 'server'), checkServer);
  console.log(`${bundler.name}: a NestJS server with nothing external works, and Status keeps its name.`);
}

for (const bundler of [esbuild, vite, webpack]) {
  const browser = readFileSync(await bundle(bundler, 'browser'), 'utf8');
  deepStrictEqual(JSON.parse(await runInChromium(browser)), {
    written: { payment: { status: 'PAID' } },
    isSubtype: true,
    keepsMember: true,
    leavesBuiltIns: true,
  });

  const coreOnly = await bundle(bundler, 'core-only');
  strictEqual(run(process.execPath, [coreOnly]), 'Paid\n');
  // Each of these texts is in one part of the library, which the first program uses and the second does not.
  for (const part of [/EnumSet \{/, /enumerion:fields/]) {
    match(browser, part);
    doesNotMatch(readFileSync(coreOnly, 'utf8'), part);
  }
  console.log(`${bundler.name}: a discriminator works in Chromium, and what is not used is left out.`);
}

// Of the builds of class-transformer, only the one that webpack prefers has the helper `__spreadArray`.
const aliased = join(bundles, 'webpack-aliased.js');
await webpack(resolve('out/browser.js'), aliased, true, { 'class-transformer$': 'class-transformer/cjs/index.js' });
match(readFileSync(join(bundles, 'webpack-server.js'), 'utf8'), /__spreadArray/);
doesNotMatch(readFileSync(aliased, 'utf8'), /__spreadArray/);
console.log("webpack: the manual's alias leaves the ES build of class-transformer out.");
