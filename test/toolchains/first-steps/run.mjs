// Follows docs/installing.md literally, from an empty folder, and checks the README's example with each supported compiler.
import { deepStrictEqual, match, ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { npm, root, run, scratchFolder, tarball } from '../support.mjs';
import { runTsc } from '../typescript.mjs';

const VERSIONS = ['5.4', '5.9', '6.0', '7'];

const [installing, readme] = ['docs/installing.md', 'README.md'].map((file) => readFileSync(join(root, file), 'utf8'));
const blocksOf = (page, language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map(([, code]) => code).join('\n');

function runMain(code) {
  writeFileSync('main.ts', code);
  return spawnSync('npx', ['tsx', 'main.ts'], { encoding: 'utf8', timeout: 60_000 });
}

const folder = scratchFolder();
cpSync(tarball(), join(folder, basename(tarball())));
mkdirSync(join(folder, 'project'));
process.chdir(join(folder, 'project'));
run('sh', ['-ec', blocksOf(installing, 'sh')]);
writeFileSync('tsconfig.json', blocksOf(installing, 'json'));

// The reader sees each line throw, and then takes it out.
let program = blocksOf(readme, 'ts');
for (const [lines, message] of program.matchAll(/^.*\n\/\/ throws: (.*)\n/gm)) {
  const { stderr } = runMain(program);
  ok(stderr.includes(message), `Expected the error ${message}, but got:\n${stderr}`);
  program = program.replace(lines, '');
}
match(program, /console\.log/);
const { stdout, stderr } = runMain(program);
const promised = [...program.matchAll(/^console\.log\(.*;\s\/\/ (.*\n)/gm)].map(([, line]) => line).join('');
deepStrictEqual({ stdout, stderr }, { stdout: promised, stderr: '' });

writeFileSync('main.ts', blocksOf(readme, 'ts'));
npm(['install', '--no-save', ...VERSIONS.map((version) => `typescript-${version}@npm:typescript@${version}`)]);
for (const version of VERSIONS) runTsc(`typescript-${version}`, ['--noEmit']);
console.log(`The README's example runs, and compiles under TypeScript ${VERSIONS.join(', ')}.`);
