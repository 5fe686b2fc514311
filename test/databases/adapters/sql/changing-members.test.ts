// Follows docs/changing-members.md, with the page's own SQL, while two releases read and write.
import { Enum } from 'enumerion';
import { columnOf } from 'enumerion/sql';
import { read } from '../../../support/manual.js';
import { dialect } from '../../../support/raw-database.js';
import { useTable } from '../../../support/table.js';

const { query, run, sqlFor, install, check, attempt } = useTable('orders');

type Transitions = Record<string, string[]>;
const define = (transitions: Transitions, aliases = {}): any =>
  Enum.define('Status', Object.keys(transitions), { transitions, aliases });

const BEFORE = { PENDING: ['ON_HOLD', 'PAID', 'VOID'], ON_HOLD: ['PAID'], PAID: [], VOID: [] };
const RENAMED = { PENDING: ['ON_HOLD', 'PAID', 'CANCELLED'], ON_HOLD: ['PAID'], PAID: [], CANCELLED: [] };
const Original = define(BEFORE);
const WithRefund = define({ ...BEFORE, PENDING: [...BEFORE.PENDING, 'REFUNDED'], REFUNDED: [] });
const KnowsNewName = define(BEFORE, { VOID: ['CANCELLED'] });
const KnowsOldName = define(RENAMED, { CANCELLED: ['VOID'] });
const Renamed = define(RENAMED);
const NeverHolds = define({ ...BEFORE, PENDING: ['PAID', 'VOID'] });
const WithoutHold = define({ PENDING: ['PAID', 'VOID'], PAID: [], VOID: [] });
const Merged = define({ PENDING: ['PAID', 'VOID'], PAID: [], VOID: [] }, { PENDING: ['ON_HOLD'] });

const DATABASE = { postgres: 'PostgreSQL', mysql: 'MySQL', sqlite: 'SQLite' }[dialect];

/** The page's text from a heading to the next, or the text of one numbered step there. */
function textOf(heading: string, step?: number) {
  const section = read('docs/changing-members.md')
    .split(/^#+ /m)
    .find((text) => text.startsWith(heading))!;
  return step ? section.split(/^\*\*(?=\d\.)/m).find((text) => text.startsWith(`${step}.`))! : section;
}

describe.each(dialect === 'sqlite' ? ['text column'] : ['text column', 'enum type'])('with a %s', (kind) => {
  const native = kind === 'enum type';
  /** The name that each row should be read as. The index is the row's id. */
  let expected: string[];

  /** Runs the SQL that a part of the page marks for this database and column. Gives the number of scripts. */
  async function follow(text: string, source: unknown, options = {}) {
    const scripts = [...text.matchAll(/^```sql\n-- (.*?)(?:, (.*))?\n([^]*?)^```$/gm)].filter(
      ([, databases, column = kind]) =>
        (databases === 'Every database' || databases!.includes(DATABASE)) && column === kind,
    );
    const constraint = sqlFor(source, { native, ...options });
    for (const [, , , script] of scripts) {
      for (const [statement, direction] of script!.matchAll(/-- Run `(up|down)` here\.|\w[^;]*/g)) {
        await run(...(direction ? constraint[direction] : [statement]));
      }
    }
    return scripts.length;
  }

  /** Each release writes every state that it can reach. Then each reads every row, and is refused illegal writes. */
  async function work(releases: any[], { avoiding = '' } = {}) {
    const update = 'UPDATE orders SET status = ? WHERE id = ?';
    for (const release of releases) {
      const { toStored } = columnOf(release, { native });
      for (const state of release.PENDING.nextStates().filter(({ name }) => name !== avoiding)) {
        const id = expected.push(state.name) - 1;
        await query('INSERT INTO orders (id) VALUES (?)', id);
        await query(update, toStored(state), id);
      }
    }
    const rows = await query('SELECT status FROM orders ORDER BY id');
    for (const release of releases) {
      const { fromStored } = columnOf(release, { native });
      expect(rows.map(({ status }) => fromStored(status))).toEqual(expected.map((name) => release.parse(name)));
    }
    for (const name of ['PAID', 'VOID', 'CANCELLED', 'REFUNDED'].filter((name) => expected.includes(name))) {
      expect(await attempt(update, 'PENDING', expected.indexOf(name))).toContain('cannot go from');
    }
    expect(await attempt(update, 'JUNK', 0)).not.toBe('ok');
  }

  const move = (from: string, to: string) => (expected = expected.map((name) => (name === from ? to : name)));

  async function createOrders(textType: string) {
    const labels = "('PENDING', 'ON_HOLD', 'PAID', 'VOID')";
    if (native && dialect === 'postgres') {
      await run('DROP TYPE IF EXISTS order_status', `CREATE TYPE order_status AS ENUM ${labels}`);
    }
    const enumType = dialect === 'postgres' ? 'order_status' : `ENUM${labels}`;
    await run(
      `CREATE TABLE orders (id integer PRIMARY KEY, status ${native ? enumType : textType} NOT NULL DEFAULT 'PENDING')`,
      'INSERT INTO orders (id) VALUES (0)',
    );
    expected = ['PENDING'];
    await install(Original, { native });
    await work([Original]);
  }

  test('adding a member', async () => {
    await createOrders('varchar(7)');
    expect(await follow(textOf('Add a member', 1), Original)).toBe(dialect === 'sqlite' ? 0 : 1);
    await work([Original]);
    await install(WithRefund, { native });
    await work([Original]);
    await work([Original, WithRefund], { avoiding: 'REFUNDED' });
    await work([WithRefund]);
    expect(expected).toContain('REFUNDED');
    expect(await check(WithRefund, { native })).toEqual([]);
  });

  test('renaming a member', async () => {
    await createOrders('varchar(20)');
    await work([Original, KnowsNewName]);
    expect(await follow(textOf('Rename a member', 2), KnowsNewName)).toBe(native ? 1 : 0);
    await work([KnowsNewName]);
    await install(KnowsNewName, { native });
    await work([KnowsNewName, KnowsOldName]);
    expect(await check(KnowsOldName, { native })).toMatchObject([{ kind: 'alias-values' }]);

    expect(await follow(textOf('Rename a member', 4), KnowsOldName)).toBe(1);
    move('VOID', 'CANCELLED');
    await work([KnowsOldName, Renamed]);
    await install(Renamed, { native });
    await work([Renamed]);

    const withOwnLabels = textOf('Remove a member', 4).replaceAll("'PAID', 'VOID'", "'ON_HOLD', 'PAID', 'CANCELLED'");
    expect(await follow(withOwnLabels, Renamed)).toBe(native ? 1 : 0);
    await work([Renamed]);
    expect(await check(Renamed, { native })).toEqual([]);
  });

  if (native && dialect === 'postgres') {
    test('renaming a label in place', async () => {
      await createOrders('');
      await work([Original, KnowsNewName]);
      expect(await follow(textOf('Rename a PostgreSQL label in place'), KnowsOldName)).toBe(1);
      await work([KnowsNewName, KnowsOldName], { avoiding: 'VOID' });
      expect(await attempt("UPDATE orders SET status = 'VOID' WHERE id = 0")).toContain('invalid input value');
      expect(await check(KnowsOldName, { native })).toEqual([]);
    });
  }

  test('removing a member', async () => {
    await createOrders('varchar(20)');
    await work([Original, NeverHolds]);
    expect(await attempt("UPDATE orders SET status = 'PENDING' WHERE status = 'ON_HOLD'")).toContain('cannot go from');
    expect(await follow(textOf('Remove a member', 2), NeverHolds, { except: ['ON_HOLD'] })).toBe(1);
    move('ON_HOLD', 'PENDING');
    await work([NeverHolds, WithoutHold]);
    expect(await check(WithoutHold, { native })).toEqual([]);
    expect(await follow(textOf('Remove a member', 4), WithoutHold)).toBe(native ? 1 : 0);
    await work([WithoutHold]);
    expect(await check(WithoutHold, { native })).toEqual([]);
  });

  test('removing a member by making its name an alias', async () => {
    await createOrders('varchar(20)');
    await work([NeverHolds, Merged]);
    await install(Merged, { native });
    const withOwnNames = textOf('Rename a member', 4).replace('CANCELLED', 'PENDING').replace('VOID', 'ON_HOLD');
    expect(await follow(withOwnNames, Merged)).toBe(1);
    move('ON_HOLD', 'PENDING');
    await work([Merged, WithoutHold]);
    await install(WithoutHold, { native });
    expect(await check(WithoutHold, { native })).toEqual([]);
  });

  if (native) {
    test('removing a label that a row still holds fails, and changes nothing', async () => {
      await createOrders('');
      if (dialect === 'mysql') await run("SET SESSION sql_mode = ''");
      await expect(follow(textOf('Remove a member', 4), WithoutHold)).rejects.toThrow(/ON_HOLD|truncated/);
      await run(dialect === 'mysql' ? 'SET SESSION sql_mode = DEFAULT' : 'ROLLBACK');
      await work([Original]);
      expect(await check(Original, { native })).toEqual([]);
    });
  }
});
