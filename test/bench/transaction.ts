import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle as overSqlJs } from 'drizzle-orm/sql-js';
import { stateMachine, UnitOfWork } from 'enumerion';
import * as forDrizzle from 'enumerion/drizzle';
import * as forTypeOrm from 'enumerion/typeorm';
import initSqlJs from 'sql.js';
import { DataSource, EntitySchema } from 'typeorm';
import { ratioOf, record } from './compare.js';

const machineWith = (commit?: unknown): any =>
  stateMachine(['A', 'B'], { field: 'state', transitions: { A: ['B'], B: ['A'] }, commit } as any);
const other = ({ state }: { state: string }) => (state === 'A' ? 'B' : 'A');

/** The tasks take turns, and the first round only warms up. */
async function timeRounds(tasks: (() => Promise<unknown>)[]): Promise<number[][]> {
  const rounds: number[][] = [];
  for (let i = 0; i < 8; i++) {
    const round: number[] = [];
    for (const task of tasks) {
      const start = performance.now();
      await task();
      round.push(performance.now() - start);
    }
    rounds.push(round);
  }
  return rounds.slice(1);
}

export async function transaction() {
  await againstOwnCall();
  await savepoints();
}

/** One transition in each transaction, on PostgreSQL over loopback. */
async function againstOwnCall() {
  const url = process.env.BENCH_POSTGRES_URL!;
  const columns = { id: { type: 'integer', primary: true }, state: { type: 'text' } } as const;
  const Task = new EntitySchema<any>({ name: 'task', columns });
  const source = await new DataSource({ type: 'postgres', url, entities: [Task], synchronize: true }).initialize();
  const db = drizzle(url);
  const tasks = pgTable('task', { id: integer().primaryKey(), state: text() });
  const task = { id: 1, state: 'A' };
  await db.insert(tasks).values(task);

  const orms: [string, any, any, unknown][] = [
    ['TypeORM', source, forTypeOrm, forTypeOrm.compareAndSet((step: any) => step.context.getRepository(Task), 'state')],
    ['Drizzle', db, forDrizzle, forDrizzle.compareAndSet((step: any) => step.context, tasks, 'state')],
  ];
  for (const [name, database, adapter, commit] of orms) {
    const flow = machineWith(commit);
    const fire = (tx: unknown) => flow.with(tx).fire(task, other(task));
    const repeat = (call: () => unknown) => async () => {
      for (let i = 0; i < 300; i++) await call();
    };
    const rounds = await timeRounds([
      repeat(() => adapter.transaction(database, fire)),
      repeat(() => database.transaction(fire)),
    ]);
    record(`transaction with one transition, ${name}`, "the ORM's own call", ratioOf(rounds, 0, 1));
  }
  await db.execute(sql`DROP TABLE task`);
  await Promise.all([source.destroy(), db.$client.end()]);
}

function heap() {
  for (let i = 0; i < 3; i++) globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

/** A savepoint for each row, of which a tenth fail. The machine stores nothing, so that the bookkeeping shows. */
async function savepoints() {
  const db = overSqlJs(new (await initSqlJs()).Database());
  const flow = machineWith();
  const failure = new Error('This row fails.');
  function importRow(machine: any, i: number) {
    machine.fireSync({ state: 'A' }, 'B');
    if (i % 10 === 0) throw failure;
  }
  function ignoreFailure(error: unknown) {
    if (error !== failure) throw error;
  }

  const ways = {
    transaction: (rows: number, atEnd: () => number) =>
      forDrizzle.transaction(db, (tx) => {
        for (let i = 0; i < rows; i++) {
          try {
            forDrizzle.transaction(tx, (inner) => importRow(flow.with(inner), i));
          } catch (error) {
            ignoreFailure(error);
          }
        }
        return atEnd();
      }),
    UnitOfWork: (rows: number, atEnd: () => number) =>
      UnitOfWork.run(async (work) => {
        for (let i = 0; i < rows; i++) {
          await UnitOfWork.run((inner) => importRow(flow.within(inner), i), work).catch(ignoreFailure);
        }
        return atEnd();
      }),
  };
  for (const [name, run] of Object.entries(ways)) {
    const rounds = await timeRounds([30_000, 3000].map((rows) => () => run(rows, () => 0)));
    record(`Savepoints in ${name}: time`, '30000 against 3000', ratioOf(rounds, 0, 1), 15);
    const held = async (rows: number) => (await run(rows, heap)) - heap();
    record(`Savepoints in ${name}: memory`, '30000 against 3000', (await held(30_000)) / (await held(3000)), 15);
  }
}
