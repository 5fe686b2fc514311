import { checkColumn, constraintSql } from 'enumerion/sql';
import { Client } from 'pg';
import { ratioOf, record } from './compare.js';

const ROWS = 1_000_000;
const NAMES = ['PENDING', 'ON_HOLD', 'PAID', 'PACKED', 'SHIPPED', 'DELIVERED', 'REFUNDED', 'CANCELLED'];
const PLACE = { dialect: 'postgres', table: 'checked', column: 'status' } as const;

const TABLES = [
  { work: 'all members', value: `(ARRAY['${NAMES.join("', '")}'])[i % ${NAMES.length} + 1]`, problems: 0 },
  { work: 'each with another unknown value', value: "'JUNK_' || i", problems: 1 },
];

/** The whole check, with its catalog queries, against the query that someone would write by hand. */
export async function checkColumnCost() {
  const client = new Client(process.env.BENCH_POSTGRES_URL);
  await client.connect();
  for (const { work, value, problems } of TABLES) {
    await client.query('DROP TABLE IF EXISTS checked; CREATE TABLE checked (id integer, status text)');
    await client.query(`INSERT INTO checked SELECT i, ${value} FROM generate_series(1, ${ROWS}) i`);
    await client.query('VACUUM ANALYZE checked');
    for (const statement of constraintSql(NAMES, PLACE).up) await client.query(statement);

    const received = { byCheck: 0, byHand: 0 };
    async function check() {
      received.byCheck = 0;
      const found = await checkColumn(NAMES, PLACE, async (sql) => {
        const { rows } = await client.query(sql);
        received.byCheck += rows.length;
        return rows;
      });
      if (found.length !== problems) throw new Error(`The check found ${JSON.stringify(found)}.`);
    }
    async function groupBy() {
      received.byHand = (await client.query('SELECT status, count(*) FROM checked GROUP BY status')).rows.length;
    }

    const rounds: number[][] = [];
    for (let i = 0; i < 5; i++) rounds.push([await timeOf(check), await timeOf(groupBy)]);
    record(`checkColumn on 1,000,000 rows, ${work}`, 'a bare GROUP BY', ratioOf(rounds, 0, 1), 2);
    record(`rows that it receives, ${work}`, 'a bare GROUP BY', received.byCheck / received.byHand, 1);
  }
  await client.end();
}

async function timeOf(task: () => Promise<void>) {
  const start = performance.now();
  await task();
  return performance.now() - start;
}
