// What only Prisma has. test/integrations/src/machine has the scenarios for every ORM.
import { enrich, Enum, stateMachine, TransitionConflictError } from 'enumerion';
import { compareAndSet, transaction } from 'enumerion/prisma';
import { columnOf } from 'enumerion/sql';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { root, typeErrors } from '../../../support/compile.js';
import { connect, generate, requireFor, type Variant } from './clients.js';

const folder = mkdtempSync(join(tmpdir(), 'enumerion-prisma-'));
afterAll(() => rmSync(folder, { recursive: true }));

const boom = new Error('boom');
const transitions = { DRAFT: ['PENDING'], PENDING: ['COMPLETED'], COMPLETED: [] };
const variants = ([6, 7] as const).flatMap((major) =>
  (['postgres', 'mysql', 'sqlite'] as const).map((dialect): Variant => ({ major, dialect })),
);

/** Gives a function that returns a client, whose tables are empty at the start of each test. */
function useClient(variant: Variant): () => any {
  const { dialect } = variant;
  const labels = "'draft', 'pending', 'completed'";
  const stage = { postgres: '"Stage"', mysql: `enum(${labels})`, sqlite: 'text' }[dialect];
  const time = { postgres: 'timestamp(6)', mysql: 'datetime(6)', sqlite: 'datetime' }[dialect];
  const quoted = (name: string) => (dialect === 'mysql' ? name : `"${name}"`);
  const tables = {
    document: `id integer PRIMARY KEY, status ${stage}, version integer, views integer,
      ${quoted('completedAt')} ${time}, ${quoted('updatedAt')} ${time}`,
    seat: 'hall integer, place integer, status varchar(20), PRIMARY KEY (hall, place)',
    job: 'id integer PRIMARY KEY, status text, version integer, note text',
  };
  let prisma: any;
  async function drop() {
    for (const table in tables) await prisma.$executeRawUnsafe(`DROP TABLE IF EXISTS ${table}`);
    if (dialect === 'postgres') await prisma.$executeRawUnsafe('DROP TYPE IF EXISTS "Stage"');
  }
  beforeAll(async () => {
    prisma = connect(variant, join(folder, Object.values(variant).join('-')));
    await drop();
    if (dialect === 'postgres') await prisma.$executeRawUnsafe(`CREATE TYPE "Stage" AS ENUM (${labels})`);
    for (const table in tables) await prisma.$executeRawUnsafe(`CREATE TABLE ${table} (${tables[table]})`);
  });
  beforeEach(async () => {
    for (const table in tables) await prisma.$executeRawUnsafe(`DELETE FROM ${table}`);
  });
  afterAll(() => drop().then(() => prisma.$disconnect()));
  return () => prisma;
}

const build = (source: any, model: string, options?: object, own: object = { transitions }): any =>
  stateMachine(source, {
    field: 'status',
    ...own,
    commit: (compareAndSet as any)(({ context }) => context, model, 'status', options),
  });

describe.each(variants)('Prisma $major on $dialect', (variant) => {
  const client = useClient(variant);
  const stageOf = () => requireFor(variant.major)(generate(variant)).Stage;
  const documents = (options?: object) => build(stageOf(), 'document', options);
  const create = (id = 1) => client().document.create({ data: { id, status: 'PENDING', updatedAt: new Date(0) } });
  const load = () => client().document.findUnique({ where: { id: 1 } });

  test('the subject gets what was stored, and loses it on a rollback', async () => {
    const document = await create();
    const before = { ...document };
    const set = () => ({ completedAt: new Date(), views: { increment: 2 } });
    const flow = documents({ set, checkVersion: 'version', reload: ['updatedAt'] });
    const complete = (tx: any) => flow.with(tx).fire(document, 'COMPLETED');
    await expect(transaction(client(), (tx) => complete(tx).then(() => Promise.reject(boom)))).rejects.toBe(boom);
    expect(document).toEqual(before);
    await transaction(client(), complete);
    expect(document).toMatchObject({ status: 'COMPLETED', version: 2, views: 2 });
    expect(document).toEqual(await load());
  });

  test('a DateTime may be the version', async () => {
    const document = await create();
    const flow = documents({ checkVersion: 'updatedAt' }).with(client());
    await expect(flow.fire({ ...document, updatedAt: new Date(9) }, 'COMPLETED')).rejects.toThrow('came first');
    await flow.fire(document, 'COMPLETED');
    expect(document).toEqual(await load());
    if (variant.dialect !== 'postgres') return;
    await client().$executeRaw`UPDATE document SET status = 'pending', "updatedAt" = '2020-01-01 00:00:00.123456'`;
    await expect(flow.fire(await load(), 'COMPLETED')).rejects.toThrow('has microseconds in updatedAt');
  });

  test('an extended client works', async () => {
    const extended = client().$extends({ query: { $allOperations: ({ args, query }) => query(args) } });
    const document = await create();
    await transaction(extended, (tx) => documents().with(tx).fire(document, 'COMPLETED'));
    expect((await load()).status).toBe('COMPLETED');
  });

  test('an Enum class is stored as its serialized value, and its aliases are not sent', async () => {
    const data = { DRAFT: {}, PENDING: {}, COMPLETED: {} };
    const Stages: any = (enrich as any)('Stages', stageOf(), data, { transitions, aliases: { PENDING: ['OPEN'] } });
    await create();
    await build(Stages, 'document', {}, {}).with(client()).fire({ id: 1, status: Stages.PENDING }, 'COMPLETED');
    expect((await load()).status).toBe('COMPLETED');
  });

  test('column matches an old spelling, under a composite key', async () => {
    const Seat = Enum.define('Seat', ['FREE', 'SOLD'], { transitions: { FREE: ['SOLD'], SOLD: [] } });
    const column = columnOf(Seat, { case: 'lower', aliases: { FREE: ['vacant'] } });
    await client().seat.createMany({ data: [1, 2].map((place) => ({ hall: 1, place, status: 'vacant' })) });
    const sell = (key: string[]) =>
      build(Seat, 'seat', { key, column }, {}).with(client()).fire({ hall: 1, place: 2, status: Seat.FREE }, 'SOLD');
    await expect(sell(['hall'])).rejects.toThrow('needs at least one of');
    await sell(['hall', 'place']);
    await expect(sell(['hall', 'place'])).rejects.toThrow(TransitionConflictError);
    const seats = await client().seat.findMany({ orderBy: { place: 'asc' } });
    expect(seats.map(({ status }) => status)).toEqual(['vacant', 'sold']);
  });

  test.each<[string, object, object, string]>([
    ['document', {}, { id: undefined }, 'the subject has no id'],
    ['document', {}, { id: { gt: 0 } }, 'Argument `id`'],
    ['document', { checkVersion: 'version' }, { version: undefined }, 'the subject has no version'],
    ['document', { set: () => ({ id: 2 }) }, {}, 'Leave it out'],
    ['document', { reload: ['toString'] }, {}, 'no such field as "toString"'],
    ['job', { set: () => ({ steps: {} }) }, {}, 'no such field as "steps"'],
    ['seat', {}, {}, 'list it in the option "key"'],
    ['Documents', {}, {}, 'no such model'],
  ])('%s with %j and the subject %j is refused', async (model, options, fields, message) => {
    const subject = { ...(await create()), ...fields };
    await expect(build(stageOf(), model, options).with(client()).fire(subject, 'COMPLETED')).rejects.toThrow(message);
    expect((await load()).status).toBe('PENDING');
  });
});

describe.each(variants)('Prisma $major on $dialect, with relationMode = "prisma"', (variant) => {
  const client = useClient({ ...variant, relationMode: 'prisma' });
  const Job = ['DRAFT', 'PENDING', 'COMPLETED'];

  async function winsOfRaces(model: string, fields: object) {
    const flow = build(Job, model).with(client());
    const wins: number[] = [];
    for (let id = 1; id <= 10; id++) {
      const row = await client()[model].create({ data: { id, status: 'PENDING', ...fields } });
      const results = await Promise.allSettled([1, 2, 3, 4].map(() => flow.fire({ ...row }, 'COMPLETED')));
      wins.push(results.filter(({ status }) => status === 'fulfilled').length);
    }
    return wins;
  }

  if (variant.dialect === 'mysql') {
    test('compareAndSet is refused', async () => {
      const firing = build(Job, 'job').with(client()).fire({ id: 1, status: 'PENDING' }, 'COMPLETED');
      await expect(firing).rejects.toThrow('lets only one racer win');
    });

    test("faults: Prisma's updateMany lets several win there. When that is fixed, the refusal can go", async () => {
      let wins = 0;
      for (let id = 1; id <= 10; id++) {
        await client().job.create({ data: { id, status: 'A', version: 1 } });
        const racers = [1, 2, 3, 4].map(() =>
          client().job.updateMany({ where: { id, status: 'A' }, data: { status: 'B' } }),
        );
        for (const { count } of await Promise.all(racers)) wins += count;
      }
      expect(wins).toBeGreaterThan(10);
    });
  } else {
    test('one racer wins, with a relation and without', async () => {
      expect(await winsOfRaces('document', {})).toEqual(Array(10).fill(1));
      expect(await winsOfRaces('job', { version: 1 })).toEqual(Array(10).fill(1));
    });
  }
});

test('the compiler checks the model, the field and the options against a generated client', () => {
  const programs = ([6, 7] as const).map((major) => [
    relative(root, join(generate({ major, dialect: 'postgres' }), '../types.ts')),
    `import { stateMachine } from 'enumerion';
    import { compareAndSet, transaction } from 'enumerion/prisma';
    import { columnOf } from 'enumerion/sql';
    import { Stage, type Document, type Prisma, type PrismaClient } from './client/index.js';
    declare const prisma: PrismaClient, document: Document;
    const flow = stateMachine(Stage, {
      field: 'status',
      transitions: { DRAFT: ['PENDING'], PENDING: ['COMPLETED'], COMPLETED: [] },
      commit: compareAndSet((step: { context: Prisma.TransactionClient }) => step.context, 'document', 'status', {
        set: ({ to }) => (to === 'COMPLETED' ? { completedAt: new Date(), views: { increment: 1 } } : {}),
        checkVersion: 'version',
        reload: ['updatedAt'],
      }),
      afterCommit: ({ subject }) => subject.status,
    });
    export const stage: Promise<Stage> = transaction(prisma, (tx) => flow.with(tx).fire(document, 'PENDING'), { timeout: 1 });
    export const count: Promise<number> = transaction(prisma.$extends({}), (tx) => tx.document.count());
    void flow.with(prisma).fire({ id: 1, status: Stage.DRAFT } as Pick<Document, 'id' | 'status'>, Stage.PENDING);
    compareAndSet(prisma.$extends({}), 'seat', 'status', { key: ['hall', 'place'], column: columnOf(Stage) });
    ${major === 7 ? 'void transaction(prisma, (tx) => transaction(tx, (inner) => inner.seat.count()));' : ''}
    // @ts-expect-error
    compareAndSet(prisma, 'documents', 'status');
    // @ts-expect-error
    compareAndSet(prisma, 'document', 'state');
    // @ts-expect-error
    compareAndSet(prisma, 'document', 'status', { set: () => ({ views: 'many' }) });
    // @ts-expect-error
    compareAndSet(prisma, 'document', 'status', { set: () => ({ viewed: 1 }) });
    // @ts-expect-error
    compareAndSet(prisma, 'document', 'status', { checkVersion: 'revision' });
    // @ts-expect-error
    void transaction(prisma, () => {}, { isolationLevel: 'Highest' });`,
  ]);
  expect(typeErrors([], Object.fromEntries(programs), { types: ['node'] })).toEqual([]);
});
