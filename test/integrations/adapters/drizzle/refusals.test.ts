import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { stateMachine, TransitionConflictError } from 'enumerion';
import { compareAndSet } from 'enumerion/drizzle';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../support/compile.js';
import { home } from '../../support/home.js';
import { emptyPostgres, isDrizzle1 } from './kit.js';

test('a version with microseconds is named as the cause, and one with milliseconds works', async () => {
  const db = drizzle(await emptyPostgres(`versions_${isDrizzle1}`));
  const updatedAt = timestamp('at').$onUpdate(() => new Date());
  const tasks = pgTable('tasks', { id: integer().primaryKey(), state: text(), updatedAt });
  await db.execute(`CREATE TABLE tasks (id integer, state text, at timestamp);
    INSERT INTO tasks VALUES (1, 'A', '2020-01-01 00:00:00.123456'), (2, 'A', '2020-01-01 00:00:00.123')`);
  const commit = compareAndSet(db, tasks, 'state', { checkVersion: 'updatedAt' });
  const flow: any = stateMachine(['A', 'B'], { field: 'state', events: { go: { to: 'B' } }, commit });
  const [fine, coarse] = await db.select().from(tasks).orderBy(tasks.id);
  await expect(flow.fire(fine, 'go')).rejects.toThrow('has microseconds in updatedAt');
  expect(await flow.fire({ ...coarse }, 'go')).toBe('B');
  await expect(flow.fire(coarse, 'go')).rejects.toThrow(TransitionConflictError);
  await db.$client.end();
});

// Effect is an ES module that needs a newer Node, so this runs in a process of its own.
(isDrizzle1 ? test : test.skip)('an Effect driver is refused', async () => {
  const program = join(home, 'next/build/effect.cts');
  mkdirSync(join(program, '..'), { recursive: true });
  writeFileSync(
    program,
    `const { stateMachine } = require('enumerion');
    const { compareAndSet, transaction } = require('enumerion/drizzle');
    const { integer, pgTable, text } = require('drizzle-orm/pg-core');
    const { makeWithDefaults } = require('drizzle-orm/effect-postgres');
    const { PgClient } = require('@effect/sql-pg');
    const { Effect, Redacted } = require('effect');
    const tasks = pgTable('tasks', { id: integer().primaryKey(), state: text() });
    const layer = PgClient.layer({ url: Redacted.make(process.env.TEST_POSTGRES_URL) });
    Effect.runPromise(Effect.provide(makeWithDefaults(), layer)).then(async (db) => {
      const commit = compareAndSet(db, tasks, 'state');
      const flow = stateMachine(['A', 'B'], { field: 'state', events: { go: { to: 'B' } }, commit });
      console.log(await flow.fire({ id: 1, state: 'A' }, 'go').catch(String));
      console.log(await transaction(db, () => {}).catch(String));
    });`,
  );
  const node = join(home, 'next/node_modules/node-22/bin/node');
  const output = execFileSync(node, ['--require', 'tsx/cjs', program], { cwd: root, encoding: 'utf8' });
  expect(output.match(/an Effect driver's queries do not run/g)).toHaveLength(2);
});
