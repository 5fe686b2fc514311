import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { changesSince, Enum, enumOf, stateMachine } from 'enumerion';
import { typeErrors } from '../../support/compile.js';
import * as locked from './locked.js';
import * as program from './program.js';
import * as stored from './stored.js';

const readGolden = (name: string) => JSON.parse(readFileSync(join(__dirname, 'golden', name), 'utf8'));

test('the released program still compiles', () => {
  const files = ['program.ts', 'locked.ts'].map((name) => join(__dirname, name));
  expect(typeErrors(files, {}, { types: ['node'] })).toEqual([]);
});

test.each(Object.entries(program))('the released program still runs: %s', async (_, part) => {
  await part();
});

describe.each(Object.entries(stored))('stored %s', (name, cases) => {
  const golden = readGolden(`${name}.json`);

  describe.each(Object.entries(cases))('%s', (title, { values, write, read }) => {
    test('is written as it was', () => expect(values.map(write)).toEqual(golden[title]));
    test('reads back', () => expect(golden[title].map(read)).toEqual(values));
  });
});

describe('the released lock file', () => {
  const lock = readGolden('lock.txt');

  test('shows no change for the same enums', () => {
    expect(changesSince(lock, { ...locked })).toEqual([]);
  });

  test('shows a new member as safe', () => {
    const Day = Enum.define('Day', ['MON', 'TUE', 'WED'], { wire: { case: 'lower' } });
    const changes = changesSince(lock, { ...locked, Day });
    expect(changes).toContainEqual(expect.objectContaining({ enum: 'Day', breaking: false }));
    expect(changes.filter((change) => change.breaking)).toEqual([]);
  });

  const noWayOut = stateMachine(['OPEN', 'SHUT'], { field: 'state', events: { open: { to: 'OPEN' } } });
  test.each([
    ['a removed member', 'Day', Enum.define('Day', ['MON'], { wire: { case: 'lower' } })],
    ['another spelling', 'Day', Enum.define('Day', ['MON', 'TUE'])],
    ['a removed alias', 'channelNames', enumOf({ InApp: 'in_app', Email: 'email' })],
    ['swapped values', 'levelValues', enumOf({ LOW: 1, NORMAL: 0, VERY_HIGH: 2 }, { as: 'value' })],
    ['another bigint', 'quotas', enumOf({ SMALL: 8n, HUGE: 2n ** 100n + 1n }, { as: 'value' })],
    ['a mask in place of a list', 'accessList', locked.accessMask],
    ['an enum that is no longer open', 'theirs', locked.Status],
    ['a state that has lost its way out', 'door', noWayOut],
  ])('shows %s as breaking', (_, name, changed) => {
    const changes = changesSince(lock, { ...locked, [name]: changed });
    expect(changes).toContainEqual(expect.objectContaining({ enum: name, breaking: true }));
  });
});
