import { deepEqual } from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import ts from 'typescript';
import { withMistake } from './samples.mjs';

const project = ts.parseJsonConfigFileContent(JSON.parse(readFileSync('tsconfig.json', 'utf8')), ts.sys, '.');

// The Next.js build turns these on in tsconfig.json.
const NOT_FROM_NEXT = { incremental: false, allowJs: false };

function errorsIn(files, options) {
  const program = ts.createProgram(files, { ...project.options, ...NOT_FROM_NEXT, ...options });
  return ts.getPreEmitDiagnostics(program).map(({ code, file, messageText }) => ({
    code,
    file: file?.fileName,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

function isolatedErrorCodes(code) {
  writeFileSync('isolated.copy.ts', code);
  const errors = errorsIn(['isolated.copy.ts'], {
    declaration: true,
    isolatedDeclarations: true,
    lib: ['lib.es2022.d.ts'],
  });
  return errors.map((error) => error.code);
}

test('the samples compile, and so do the Next.js pages that make the mistakes', () => {
  const files = project.fileNames.filter((file) => !/\.copy\b|next-env/.test(file));
  deepEqual(errorsIn(files), []);
});

const EVERY_NAME = "const names: Record<Size['name'], true> = { SMALL: true, LARGE: true };";

test('isolatedDeclarations: the annotated sample compiles, and keeps its names', () => {
  deepEqual(isolatedErrorCodes(readFileSync('isolated.ts', 'utf8') + EVERY_NAME), []);
});

test('isolatedDeclarations: a member needs its annotation', () => {
  deepEqual(isolatedErrorCodes(withMistake('isolated.ts', 'LARGE: Size', 'LARGE')), [9012]);
});

test('isolatedDeclarations: the result of a call needs its annotation', () => {
  deepEqual(isolatedErrorCodes(withMistake('isolated.ts', ": EnumCodec<Size, Size['name']>", '')), [9010]);
});

test('isolatedDeclarations: without Alias, a second field counts as a name', () => {
  const missingProperty = 2741;
  deepEqual(isolatedErrorCodes(withMistake('isolated.ts', 'Alias<Size>', 'Size') + EVERY_NAME), [missingProperty]);
});
