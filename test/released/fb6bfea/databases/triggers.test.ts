import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkColumn, constraintSql } from 'enumerion/sql';
import { dialect, openRaw } from '../../../support/raw-database.js';
import { COLUMNS, Stage } from './stage.js';

const golden = JSON.parse(readFileSync(join(__dirname, `../golden/triggers-${dialect}.json`), 'utf8'));

test.each([
  { key: 'names', type: 'varchar(20)', draft: 'DRAFT', closed: 'CLOSED' },
  { key: 'values', type: 'integer', draft: 1, closed: 3 },
] as const)('the released triggers for $key pass the check, and can be removed', async (each) => {
  const place = { ...COLUMNS[each.key], dialect };
  const db = await openRaw();
  const skipAState = () => db.query(`UPDATE ${place.table} SET stage = ?`, each.closed);
  try {
    await db.query(`CREATE TABLE ${place.table} (stage ${each.type})`);
    for (const statement of golden[each.key]) await db.query(statement);
    await db.query(`INSERT INTO ${place.table} VALUES (?)`, each.draft);
    await expect(skipAState()).rejects.toBeDefined();
    expect(await checkColumn(Stage, place, (text) => db.query(text))).toEqual([]);

    for (const statement of constraintSql(Stage, place).down) await db.query(statement);
    await skipAState();
    expect(await db.query(`SELECT stage FROM ${place.table}`)).toEqual([{ stage: each.closed }]);
  } finally {
    await db.query(`DROP TABLE IF EXISTS ${place.table}`).finally(() => db.close());
  }
});
