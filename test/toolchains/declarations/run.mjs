// Whatever a public function returns can be exported under `declaration: true`. To cover a new function, export its
// result from the file in programs/ that is named after its import path.
import { deepStrictEqual, doesNotMatch } from 'node:assert';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { enterCopyOf, npm, root, run, tarball } from '../support.mjs';
import { tsc, TYPESCRIPTS } from '../typescript.mjs';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

const importPaths = Object.keys(readJson(join(root, 'package.json')).exports).filter((path) => !path.endsWith('.json'));
const programs = importPaths.map((path) => (path === '.' ? 'core' : path.slice('./'.length)));

/** pnpm links the library from a folder that a declaration may not name. The frameworks are found one level up. */
function installWithPnpm() {
  mkdirSync('app');
  writeFileSync('app/package.json', JSON.stringify({ dependencies: { enumerion: `file:${tarball()}` } }));
  const options = ['--config.auto-install-peers=false', '--no-frozen-lockfile', '--store-dir', resolve('store')];
  run(resolve('node_modules/.bin/pnpm'), ['install', ...options], { cwd: 'app' });
}

function copyPrograms(type) {
  cpSync('programs', `app/${type}`, { recursive: true });
  writeFileSync(`app/${type}/package.json`, JSON.stringify({ type }));
}

/** Each program is compiled alone, because the compiler can name a type through any module that another file imports. */
function check(version, program) {
  const files = ['commonjs', 'module'].map((type) => `${type}/${program}`);
  const options = { skipLibCheck: true, emitDeclarationOnly: true, outDir: version };
  tsc(
    version,
    files.map((file) => `${file}.ts`),
    options,
    'app',
  );
  for (const file of files) {
    const declaration = readFileSync(`app/${version}/${file}.d.ts`, 'utf8');
    doesNotMatch(
      declaration,
      /import\("[^"]*(node_modules|\/dist\/)/,
      `${file} names a private file under ${version}.`,
    );
    // TypeORM itself declares a column's default as `any`.
    doesNotMatch(declaration, /\/\*elided\*\/|(?<!default\?): any;/, `${file} lost a type under ${version}.`);
  }
}

/** The copy has another name, because the compiler takes two packages of one name and version for the same. */
function checkSecondCopy() {
  const copy = 'app/node_modules/second-copy';
  cpSync('app/node_modules/enumerion/dist', `${copy}/dist`, { recursive: true });
  const manifest = { ...readJson('app/node_modules/enumerion/package.json'), name: 'second-copy' };
  writeFileSync(`${copy}/package.json`, JSON.stringify(manifest));
  cpSync('second-copy.ts', 'app/second-copy.ts');
  for (const version of TYPESCRIPTS) tsc(version, ['second-copy.ts'], { outDir: version }, 'app');
  console.log("A member from one installed copy is a member to the other's types.");
}

enterCopyOf(import.meta.dirname);
deepStrictEqual(readdirSync('programs').sort(), [...programs, 'enums'].map((name) => `${name}.ts`).sort());
npm(['ci']);
installWithPnpm();
copyPrograms('commonjs');
copyPrograms('module');
for (const version of TYPESCRIPTS) for (const program of programs) check(version, program);
console.log(`The results of ${programs.length} import paths can be exported under ${TYPESCRIPTS.join(', ')}.`);
checkSecondCopy();
