import { constraintSql } from 'enumerion/sql';
import { Client } from 'pg';
import { ratioOf, record } from './compare.js';
import { enums, SIZES } from './fixtures.js';
import { stateMachine } from 'enumerion';

const ROWS = 100_000;

/** One UPDATE of every row, in a fresh table with a primary key, with the triggers and without. */
export async function constraint() {
  const client = new Client(process.env.BENCH_POSTGRES_URL);
  await client.connect();
  for (const size of [8, 60]) {
    const names: string[] = enums[SIZES.indexOf(size)].names();
    const ring = names.map((from, i) => ({ from, to: names[(i + 1) % size]! }));
    const flow = stateMachine(names, { field: 'status', events: { next: ring } });
    const { up } = constraintSql(flow, { dialect: 'postgres', table: 'bulk', column: 'status' });
    // The last state is the last that the triggers look for.
    const { from, to } = ring.at(-1)!;

    async function timeUpdate(statements: string[]) {
      await client.query('DROP TABLE IF EXISTS bulk; CREATE TABLE bulk (id integer PRIMARY KEY, status text)');
      await client.query(`INSERT INTO bulk SELECT generate_series(1, ${ROWS}), $1`, [from]);
      for (const statement of statements) await client.query(statement);
      const start = performance.now();
      const { rowCount } = await client.query('UPDATE bulk SET status = $1', [to]);
      if (rowCount !== ROWS) throw new Error('The UPDATE missed rows.');
      return performance.now() - start;
    }
    const rounds: number[][] = [];
    for (let i = 0; i < 7; i++) rounds.push([await timeUpdate(up), await timeUpdate([])]);
    record(`UPDATE of 100,000 rows, ${size} states`, 'the same with no constraint', ratioOf(rounds, 0, 1), 2);
  }
  await client.end();
}
