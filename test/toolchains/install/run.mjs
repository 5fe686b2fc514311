// Installs the packed library beside old and prerelease frameworks, and checks which adapters load there.
import { deepStrictEqual, match, strictEqual } from 'node:assert';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { NEST_APPS, withCompiledApp } from '../server.mjs';
import { enterCopyOf, npm, root, run, scratchFolder, tarball } from '../support.mjs';
import { BUNDLERS } from './bundlers.mjs';
import { MANAGERS } from './managers.mjs';
import { writeProbes } from './probe.mjs';
import { AT_THE_EDGES, MISSING_PARTS, TOO_OLD } from './projects.mjs';

const manual = readFileSync(join(root, 'docs/installing.md'), 'utf8');
const versionsOf = (name) => new RegExp(`^\\| \`${name}\` \\| (.*?) \\|`, 'm').exec(manual)[1];

function checkReport({ loaded, refused }, output) {
  const results = JSON.parse(output);
  strictEqual(results.core, 'MON');
  for (const path of loaded) strictEqual(results[path], 'function', `${path}: ${results[path]}`);
  for (const [path, name] of Object.entries(refused)) {
    const problem = `the installed version of ${name} is too old. The supported versions are ${versionsOf(name)}.`;
    match(results[path], /^enumerion\//, `${path} was not refused.`);
    strictEqual(results[path].includes(problem), true, `${path}: ${results[path]}`);
  }
}

/** Returns the project's folder. */
function checkInstall(project, managerName) {
  const manager = MANAGERS[managerName];
  const folder = scratchFolder();
  const dependencies = {
    ...(!manager.installsPeers && { 'class-transformer': '0.5.1' }),
    ...project.dependencies,
    enumerion: `file:${tarball()}`,
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  manager.install(folder);
  writeProbes(folder, [...project.loaded, ...Object.keys(project.refused)]);
  for (const probe of ['probe.cjs', 'probe.mjs']) checkReport(project, manager.node([probe], folder));
  console.log(`${managerName} installs beside ${project.name}.`);
  return folder;
}

/** The adapters must use the project's own copy of a framework, or its classes and metadata would differ. */
function checkOwnCopies(managerName, folder) {
  cpSync('own-copies.cjs', join(folder, 'own-copies.cjs'));
  deepStrictEqual(JSON.parse(MANAGERS[managerName].node(['own-copies.cjs'], folder)), {
    graphql: true,
    zod: true,
    'class-validator': true,
  });
}

async function checkBundles(project, folder) {
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    // Vite's bundle is an ES module, so Node reports the absent @nestjs/graphql before any version is checked.
    const refused = Object.entries(project.refused).filter(([path]) => name !== 'Vite' || path !== 'nestjs-graphql');
    checkReport({ ...project, refused: Object.fromEntries(refused) }, run(process.execPath, [await bundle(folder)]));
    console.log(`A bundle by ${name} does the same.`);
  }
}

/** The manual gives projects on Zod 3 a schema to use in place of `zodEnum`. */
function checkZod3Recipe(folder) {
  const [, recipe] = /^```ts\n(.*?)^```$/ms.exec(manual);
  const model = "export const OrderStatus = (await import('enumerion')).Enum.define('OrderStatus', ['PAID']);";
  writeFileSync(join(folder, 'model.mjs'), model);
  const checks = `
    console.log(Order.parse({ status: 'paid' }).status === OrderStatus.PAID);
    console.log(Order.safeParse({ status: 'PAYED' }).error.issues[0].message);
    console.log(Order.safeParse({}).success);`;
  writeFileSync(join(folder, 'recipe.mjs'), recipe.replace('model.js', 'model.mjs') + checks);
  match(run(process.execPath, ['recipe.mjs'], { cwd: folder }), /^true\n.*Did you mean "PAID"\?.*\nfalse\n$/);
}

/** The applications run on NestJS 10 here, and the usual tests send them requests. */
async function checkNest10() {
  const cwd = resolve('nest-10');
  const files = Object.keys(NEST_APPS).map((app) => `${app}.ts`);
  for (const file of [...files, 'support/enums.ts']) cpSync(join(root, 'test', file), join(cwd, file));
  npm(['ci', '--ignore-scripts'], cwd);
  npm(['install', '--no-save', '--ignore-scripts', tarball()], cwd);
  const flags = ['--strict', '--skipLibCheck', '--experimentalDecorators', '--emitDecoratorMetadata'];
  const output = ['--module', 'nodenext', '--target', 'es2022', '--outDir', 'out'];
  run(join(root, 'node_modules/.bin/tsc'), [...files, ...flags, ...output], { cwd, stdio: 'inherit' });

  for (const [app, jestArguments] of Object.entries(NEST_APPS)) {
    await withCompiledApp(app, cwd, (url) =>
      run('npx', ['jest', ...jestArguments], { cwd: root, env: { ...process.env, NEST_10_URL: url } }),
    );
    console.log(`The tests of ${app} pass on NestJS 10.`);
  }
}

tarball();
enterCopyOf(import.meta.dirname);
npm(['ci', '--ignore-scripts'], 'tools');

for (const managerName of Object.keys(MANAGERS)) {
  const tooOld = checkInstall(TOO_OLD, managerName);
  if (managerName === 'npm') {
    await checkBundles(TOO_OLD, tooOld);
    checkZod3Recipe(tooOld);
  }
  const dependencies = { ...AT_THE_EDGES.dependencies, ...MANAGERS[managerName].versions };
  checkOwnCopies(managerName, checkInstall({ ...AT_THE_EDGES, dependencies }, managerName));
}
checkZod3Recipe(checkInstall(MISSING_PARTS, 'npm'));
await checkNest10();
