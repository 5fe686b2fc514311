// How checkColumn reads what PostgreSQL and MySQL have stored. test/databases asks the servers themselves.
// recorded/catalogs.json holds what PostgreSQL 15 and MySQL 8.4 gave after the `up` of Stage below.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Enum } from 'enumerion';
import { constraintSql } from 'enumerion/sql';
import { fitsDecimal, fitsInteger, fitsText, suitableType } from '../../../../../adapters/sql/check/catalog.js';
import { conditionsIn } from '../../../../../adapters/sql/check/conditions.js';
import { triggerProblems } from '../../../../../adapters/sql/check/trigger-problems.js';
import { constraintOf } from '../../../../../adapters/sql/constraint.js';
import { targetOf } from '../../../../../adapters/sql/target.js';
import { createColumn } from '../../../../../src/adapter-kit.js';
import { Priority } from '../../../../support/enums.js';

const RECORDED = JSON.parse(readFileSync(join(__dirname, 'recorded/catalogs.json'), 'utf8'));
const ALIAS = "it's\\shut";
const Stage = Enum.define('Stage', ['DRAFT', 'OPEN', 'CLOSED'], {
  aliases: { CLOSED: [ALIAS] },
  transitions: { DRAFT: ['OPEN'], OPEN: ['CLOSED'], CLOSED: [] },
});
const place = { table: 'tickets', column: 'Stage', initial: ['DRAFT'] } as const;
const STEM = 'enum_tickets_Stage_7e4acf1e';

interface Situation {
  readonly options?: object;
  readonly labels?: string[];
  readonly triggers?: any[];
  /** A table whose rows a query on `tickets` also gives. It is checked in place of `tickets`. */
  readonly child?: string;
}

function problemsIn(dialect: 'postgres' | 'mysql', { options, labels, triggers, child }: Situation = {}) {
  const constraint = constraintOf(Stage, 'checkColumn', { ...place, dialect, ...options });
  const target = child ? targetOf('public', child, 'Stage') : constraint.target;
  return triggerProblems(constraint, { labels } as never, [
    { target, triggers: triggers ?? RECORDED[dialect].triggers },
  ]);
}
const kindsIn = (...given: Parameters<typeof problemsIn>) => problemsIn(...given).map(({ kind }) => kind);

function edited(dialect: string, part: 'definition' | 'functionBody', pattern: RegExp, replacement: string) {
  const triggers = RECORDED[dialect].triggers.map((one) => ({
    ...one,
    [part]: one[part].replace(pattern, replacement),
  }));
  expect(triggers).not.toEqual(RECORDED[dialect].triggers);
  return { triggers };
}

describe.each(['postgres', 'mysql'] as const)('the triggers that %s has stored', (dialect) => {
  test('are current', () => {
    expect(problemsIn(dialect)).toEqual([]);
  });

  test('are outdated for other rules', () => {
    expect(problemsIn(dialect, { options: { initial: ['OPEN'] } })).toEqual([
      {
        kind: 'constraint-outdated',
        message:
          'tickets.Stage has outdated triggers. Its INSERT trigger holds other rules than the enum. Check that checkColumn has the same enum or machine and options as constraintSql. ' +
          'Run the `up` of constraintSql for this table and column.',
      },
    ]);
  });

  test('need a new alias only if the enum type has a label for it', () => {
    const options = { aliases: { OPEN: ['LIVE'], CLOSED: [ALIAS] } };
    const labels = [...Stage.names(), ALIAS];
    expect(kindsIn(dialect, { options, labels })).toEqual([]);
    expect(kindsIn(dialect, { options, labels: [...labels, 'LIVE'] })).toEqual(['constraint-outdated']);
    expect(kindsIn(dialect, { options })).toEqual(['constraint-outdated']);
  });

  test('need every member, whether or not the enum type has a label for it', () => {
    const situation = { options: { initial: ['DRAFT', 'OPEN'] }, labels: ['DRAFT', 'CLOSED', ALIAS] };
    expect(kindsIn(dialect, situation)).toEqual(['constraint-outdated']);
  });

  test("are not disturbed by the user's own trigger on the column", () => {
    const { triggers } = RECORDED[dialect];
    const names = ['audit', `my_${STEM}_insert`, `${STEM}_insert_log`];
    const own = names.map((name) => ({ ...triggers[0], name }));
    expect(kindsIn(dialect, { triggers: [...own, ...triggers] })).toEqual([]);
  });
});

test('`up` writes the messages that the servers were seen to accept', () => {
  const upFor = (dialect: 'postgres' | 'mysql') => constraintSql(Stage, { ...place, dialect }).up.join();
  expect(upFor('postgres')).toContain(RECORDED.postgres.triggers[0].functionBody);
  expect(upFor('mysql')).toContain(RECORDED.mysql.triggers[0].definition.split('FOR EACH ROW ')[1]);
  expect(upFor('mysql')).toContain(RECORDED.mysql.triggers[1].definition.split('FOR EACH ROW ')[1]);
});

describe('on PostgreSQL', () => {
  const { triggers } = RECORDED.postgres;

  test.each<[string, 'definition' | 'functionBody', RegExp, string]>([
    ['returns first', 'functionBody', /BEGIN/, 'BEGIN RETURN NULL; BEGIN'],
    ['swallows the error', 'functionBody', /END\n$/, 'END; EXCEPTION WHEN OTHERS THEN RETURN NULL; END'],
    ['only warns', 'functionBody', /RAISE/, 'RAISE WARNING'],
    ['checks a column whose name differs in case', 'definition', /"Stage"/g, 'stage'],
  ])('a trigger that %s is no protection', (_, ...edit) => {
    expect(kindsIn('postgres', edited('postgres', ...edit))).toEqual(['constraint-missing']);
  });

  test('a missing trigger is named, and only the first problem of a kind is reported', () => {
    expect(problemsIn('postgres', { triggers: [] }).map(({ message }) => message)).toEqual([
      'tickets.Stage is not protected. It has no INSERT trigger. Run the `up` of constraintSql for this table and column.',
    ]);
  });

  test('a disabled trigger comes with the statement that enables it', () => {
    expect(problemsIn('postgres', { triggers: [triggers[0], { ...triggers[1], isDisabled: true }] })).toEqual([
      {
        kind: 'constraint-missing',
        message: expect.stringMatching(
          `UPDATE trigger is disabled.*ALTER TABLE "tickets" ENABLE TRIGGER "${STEM}_update";$`,
        ),
      },
    ]);
  });

  test("a partition is protected by its parent's triggers, but a child table is not", () => {
    const inherited = triggers.map((one) => ({ ...one, isInherited: true }));
    expect(problemsIn('postgres', { child: 'part', triggers: inherited })).toEqual([]);
    expect(problemsIn('postgres', { child: 'child', triggers })[0]!.message).toContain(
      'public.child.Stage, which holds rows of tickets.Stage, is not protected. It has no INSERT trigger.',
    );
  });

  test('triggers from an earlier name come with the statements that drop them', () => {
    const [, { message }] = problemsIn('postgres', { options: { table: 'issues' } }) as any;
    expect(message).toContain('left from an earlier name');
    expect(message).toContain(
      `run: DROP TRIGGER IF EXISTS "${STEM}_insert" ON "issues"; DROP TRIGGER IF EXISTS "${STEM}_update" ON "issues";`,
    );
  });
});

describe('on MySQL', () => {
  test.each<[string, RegExp, string, string[]]>([
    ['has a comment', /IF NOT/, '/* a\nnote */ -- and another\nIF NOT', []],
    ['names its column in another case', /NEW.`Stage`/g, 'new.STAGE', []],
    ['has text in capital hexadecimal digits', / X'697427735c73687574'/g, "X'697427735C73687574'", []],
    ['ends with a semicolon', /END$/, 'END;', []],
    ['has a comment that MySQL runs', /IF NOT/, 'IF /*! FALSE AND */ NOT', ['constraint-outdated']],
    ['only warns', /'23000'/, "'01000'", ['constraint-missing']],
    ['runs inside another block', /BEGIN[^]*/, 'BEGIN IF 0 THEN $&; END IF; END', ['constraint-missing']],
  ])('a trigger that %s', (_, pattern, replacement, kinds) => {
    expect(kindsIn('mysql', edited('mysql', 'definition', pattern, replacement))).toEqual(kinds);
  });

  test('missing triggers may only be hidden from the user', () => {
    expect(problemsIn('mysql', { triggers: [] })[0]!.message).toContain('lacks the TRIGGER privilege');
  });
});

describe('the conditions that are sent to the database', () => {
  const conditions = (dialect: 'postgres' | 'mysql', name: string, checks = RECORDED[dialect].checks) =>
    conditionsIn(dialect, checks, name, { type: 'text' } as never).map((sql) => sql.replace(/[ ()]/g, ''));

  test.each(['Stage', 'size', 'kind', 'note'])('are one for the column %s', (name) => {
    expect(conditions('postgres', name)).toHaveLength(1);
    expect(conditions('mysql', name)).toHaveLength(1);
  });

  test('are read through the escapes of MySQL', () => {
    expect(conditions('mysql', 'a`b')).toEqual(["testedin_utf8mb4X'310a32',_utf8mb4X'330d34',_utf8mb4X'350036'"]);
  });

  test('leave out a CHECK that PostgreSQL 18 does not enforce', () => {
    expect(conditions('postgres', 'kind', "CHECK ((kind = 'A'::text)) NOT ENFORCED")).toEqual([]);
  });
});

describe('what a type can hold', () => {
  test.each<[string, number, boolean | undefined, boolean]>([
    ['0', 8, undefined, true],
    ['-128', 8, undefined, true],
    ['128', 8, undefined, false],
    ['255', 8, true, true],
    ['-1', 8, true, false],
    ['01', 8, undefined, false],
    ['1.0', 8, undefined, false],
    ['A', 8, undefined, false],
  ])('%j in an integer of %d bits, unsigned: %s', (value, bits, isUnsigned, fits) => {
    expect(fitsInteger(value, bits, isUnsigned)).toBe(fits);
  });

  test.each<[string, number, number, boolean]>([
    ['-9000', 4, 0, true],
    ['10000', 4, 0, false],
    ['0.25', 2, 2, true],
    ['1.25', 2, 2, false],
    ['1.5', 4, 2, false],
    ['1', 4, 2, false],
    ['01', 4, 0, false],
    ['1 kg', 4, 0, false],
  ])('%j in decimal(%d, %d)', (value, precision, scale, fits) => {
    expect(fitsDecimal(value, precision, scale)).toBe(fits);
  });

  test.each<[string, boolean, boolean]>([
    ['😀😀', false, true],
    ['abc', false, false],
    ['a ', false, true],
    ['a ', true, false],
    [' a', true, true],
  ])('%j in a text of two characters, padded: %s', (value, isPadded, fits) => {
    expect(fitsText(value, 2, isPadded)).toBe(fits);
  });

  test.each<[unknown, object, string]>([
    [Priority, { as: 'value' }, 'integer'],
    [Priority, {}, 'varchar(255)'],
    [['A', 'B'.repeat(256)], {}, 'varchar(256)'],
  ])('the type that is advised holds every member (%#)', (source, options, type) => {
    expect(suitableType(createColumn(source, 'checkColumn', options))).toBe(type);
  });
});
