import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The text of a sample, with a mistake in place of the right code. */
export function withMistake(file, right, wrong) {
  const code = readFileSync(file, 'utf8');
  if (!code.includes(right)) throw new Error(`The sample ${file} no longer contains ${right}`);
  return code.replaceAll(right, wrong);
}

let count = 0;

/** Imports TypeScript code from a new file beside `file`, so that its relative imports work. */
export function importBeside(file, code) {
  const copy = join(dirname(file), `${basename(file)}.copy-${count++}.ts`);
  writeFileSync(copy, code);
  return import(pathToFileURL(copy));
}

export const importWithMistake = (file, right, wrong) => importBeside(file, withMistake(file, right, wrong));
