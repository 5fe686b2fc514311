import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { typeErrors } from '../support/compile.js';
import * as program from './program.js';
import * as stored from './stored.js';

test('the released program still compiles', () => {
  expect(typeErrors([join(__dirname, 'program.ts')], {}, { types: ['node'] })).toEqual([]);
});

test.each(Object.entries(program))('the released program still runs: %s', async (_, part) => {
  await part();
});

describe.each(Object.entries(stored))('format 1: %s', (name, cases) => {
  const golden = JSON.parse(readFileSync(join(__dirname, 'golden', `${name}.json`), 'utf8'));

  test('is written as it was', () => {
    const written = Object.entries(cases).map(([title, { write }]) => [title, write()]);
    expect(JSON.parse(JSON.stringify(Object.fromEntries(written)))).toEqual(golden);
  });

  const readable = Object.entries(cases).filter(([, { read }]) => read);
  if (readable.length) test.each(readable)('%s reads back', (title, { read }) => read!(golden[title]));
});
