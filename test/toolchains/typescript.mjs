import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The packages that a project installs the supported compilers as. The first is the oldest that is supported. */
export const TYPESCRIPTS = ['typescript-5.4', 'typescript-5', 'typescript-6', 'typescript-7'];

/** A type that recurses without end makes the compiler hang, so it is stopped after this many milliseconds. */
const TIME_LIMIT = 120_000;

/** Runs one of the compilers that are installed in the working directory. It throws if that fails or hangs. */
export function runTsc(version, args, cwd = '.') {
  const compiler = resolve('node_modules', version, 'bin/tsc');
  execFileSync(process.execPath, [compiler, ...args], { cwd, stdio: 'inherit', timeout: TIME_LIMIT });
}

/** Compiles files strictly. By default it checks the library's declarations too, and emits the files' own. */
export function tsc(version, files, options, cwd = '.') {
  const base = { strict: true, target: 'es2022', module: 'nodenext', types: [], declaration: true, rootDir: '.' };
  writeFileSync(resolve(cwd, 'tsconfig.json'), JSON.stringify({ files, compilerOptions: { ...base, ...options } }));
  runTsc(version, ['-p', '.'], cwd);
}
