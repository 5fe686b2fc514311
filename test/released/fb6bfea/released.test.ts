import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { changesSince, enumOf } from 'enumerion';
import { typeErrors } from '../../support/compile.js';
import { Light, sizeNames, SIZES, sizeValues } from './locked.js';
import * as program from './program.js';

test('the released program still compiles', () => {
  const files = ['program.ts', 'locked.ts'].map((name) => join(__dirname, name));
  expect(typeErrors(files, {}, { types: ['node'] })).toEqual([]);
});

test.each(Object.entries(program))('the released program still runs: %s', async (_, part) => {
  await part();
});

describe('the released lock file', () => {
  const lock = JSON.parse(readFileSync(join(__dirname, 'golden/lock.txt'), 'utf8'));
  const locked = { Light, sizeNames, sizeValues };

  test('has the new keys', () => {
    expect(lock.enums.Light.overridesNextStates).toBe(true);
    expect(lock.enums.sizeNames.members.SMALL.synonyms).toEqual({ DEFAULT: 'default', USUAL: 'usual' });
  });

  test('shows no change for the same enums', () => {
    expect(changesSince(lock, locked)).toEqual([]);
  });

  test('shows a synonym that now means another member as breaking', () => {
    const changes = changesSince(lock, { ...locked, sizeNames: enumOf({ ...SIZES, DEFAULT: 1 }, { case: 'lower' }) });
    expect(changes).toContainEqual(expect.objectContaining({ enum: 'sizeNames', breaking: true }));
  });
});
