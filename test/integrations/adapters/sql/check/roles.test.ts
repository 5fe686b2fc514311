// These tests need a PostgreSQL superuser, so they run only on the temporary server.
import { OrderStatus } from '../../../../support/enums.js';
import { useTable } from '../../../../support/table.js';

const { run, create, install, check, kinds } = useTable('secured');

test('an ordinary role can run the check, and is told when row-level security hides rows from it', async () => {
  await create('text', ['PAID']);
  await install(OrderStatus);
  await run('BEGIN', 'CREATE ROLE reader', 'GRANT SELECT ON secured TO reader', 'SET LOCAL ROLE reader');
  try {
    expect(await check(OrderStatus)).toEqual([]);
    await run('RESET ROLE', 'ALTER TABLE secured ENABLE ROW LEVEL SECURITY', 'SET LOCAL ROLE reader');
    expect(await check(OrderStatus)).toEqual([
      { kind: 'unknown-values', message: expect.stringContaining('row-level security') },
    ]);
  } finally {
    await run('ROLLBACK');
  }
});

test('a view is checked for the rows that it gives, and its report points to the table', async () => {
  await create('text', ['LOST']);
  await run('BEGIN', 'CREATE ROLE reader', 'ALTER TABLE secured ENABLE ROW LEVEL SECURITY');
  try {
    await run('CREATE VIEW viewed WITH (security_invoker) AS SELECT status FROM secured');
    await run('GRANT SELECT ON secured, viewed TO reader', 'SET LOCAL ROLE reader');
    expect(await check(OrderStatus, { table: 'viewed' })).toEqual([
      { kind: 'constraint-missing', message: expect.stringContaining('Check the table behind it') },
    ]);
    expect(await kinds(OrderStatus, { constraint: false })).toEqual(['unknown-values']);
  } finally {
    await run('ROLLBACK');
  }
});

test('a session that acts as a replica fires no triggers', async () => {
  await create();
  await install(OrderStatus);
  await run('BEGIN READ ONLY', 'SET LOCAL session_replication_role = replica');
  expect(await kinds(OrderStatus).finally(() => run('ROLLBACK'))).toEqual(['constraint-missing']);
});
