// The pages that need a heavy library or a server. Each runs in a process and a database of its own.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Client } from 'pg';
import { root, typeErrors } from '../../support/compile.js';
import { blocksOf, codeOf, HEAVY_PAGES, runnable, SAMPLE_OPTIONS } from '../../support/manual.js';
import { emptyPostgres } from '../adapters/drizzle/kit.js';
import { mongodbUrl } from '../adapters/mongoose/database.js';
import { home } from '../support/home.js';

// A sample finds its libraries from the folder that it is in.
const current = { title: 'current', folder: join(home, 'build/manual'), node: process.execPath };
const next = {
  title: 'next',
  folder: join(home, 'next/build/manual'),
  node: join(home, 'next/node_modules/node-22/bin/node'),
};
type Versions = typeof current;

// Each section of this page is a program of its own.
const OTHERS = 'docs/other-orms-and-drivers.md';
const programs = HEAVY_PAGES.flatMap((page) =>
  page === OTHERS ? ['Kysely', 'MikroORM', 'Sequelize'].map((name) => `${OTHERS}#${name}`) : page,
);

const samples = [
  ...programs.map((page) => ({ page, versions: current })),
  { page: `${OTHERS}#MikroORM`, versions: next },
];
const nameOf = (page: string) => page.replace(/\W/g, '_').toLowerCase();

beforeAll(() => {
  for (const { folder } of [current, next]) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'model.ts'), `export * from '${relative(folder, root)}/examples/orders/model.js';`);
  }
  writeFileSync(join(current.folder, 'schema.prisma'), codeOf('docs/prisma.md', 'prisma'));
  // Generating a client needs no schema engine, and setting a path stops Prisma from downloading one.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: '/bin/false', CHECKPOINT_DISABLE: '1' };
  execFileSync(join(home, 'node_modules/.bin/prisma'), ['generate'], { cwd: current.folder, env, stdio: 'pipe' });
});

/** What `prisma migrate` would run for the page's schema. That command needs an engine, which is a download. */
async function migrateForPrisma(url: string) {
  const client = new Client(url);
  await client.connect();
  await client.query(`CREATE TYPE "Stage" AS ENUM ('DRAFT', 'PENDING', 'SIGNED');
    CREATE TABLE "Contract" (id integer PRIMARY KEY, stage "Stage" NOT NULL, version integer NOT NULL, total integer NOT NULL,
      "signedAt" timestamp(3));
    CREATE TABLE "Change" (id serial PRIMARY KEY, "contractId" integer NOT NULL, stage "Stage" NOT NULL, "user" text NOT NULL)`);
  await client.end();
}

async function expectShownOutput(name: string, code: string, { folder, node }: Versions) {
  const { body, shown } = runnable(code);
  const program = join(folder, `${name}.cts`);
  writeFileSync(program, `(async () => {${body}})();`);
  const DATABASE_URL = name.includes('mongoose') ? mongodbUrl(name) : await emptyPostgres(name);
  if (name.includes('prisma')) await migrateForPrisma(DATABASE_URL);
  // An adapter's source finds a framework there if the root does not install it.
  const NODE_PATH = join(home, 'node_modules');
  const options = { cwd: root, env: { ...process.env, DATABASE_URL, NODE_PATH }, timeout: 60_000 };
  const output = execFileSync(node, ['--require', 'tsx/cjs', program], options);
  expect(`${output}`.trimEnd().split('\n')).toEqual(shown);
}

test('every sample compiles', () => {
  expect(programs.flatMap((place) => blocksOf(place))).toEqual(HEAVY_PAGES.flatMap((page) => blocksOf(page)));
  const files = samples.map(({ page, versions }) => [
    relative(root, join(versions.folder, `${nameOf(page)}.ts`)),
    codeOf(page),
  ]);
  expect(typeErrors([], Object.fromEntries(files), SAMPLE_OPTIONS)).toEqual([]);
});

test.each(samples)('the samples of $page show what really happens, on the $versions.title versions', (sample) =>
  expectShownOutput(nameOf(sample.page), codeOf(sample.page), sample.versions),
);

test.each([
  { major: 6, versions: current },
  { major: 7, versions: next },
])("MikroORM $major keeps members in its other ways of writing, with the manual's type", ({ major, versions }) => {
  const code = `${blocksOf(`${OTHERS}#MikroORM`)[0]}
    const { PAID, SHIPPED, CANCELLED } = OrderStatus;
    const stored = async () => (await em.execute('SELECT status FROM orders ORDER BY id')).map((row) => row.status).join();
    console.log(parseInt(require('@mikro-orm/core').Utils.getORMVersion())); // ${major}

    const many = await orm.em.fork().upsertMany(Order, [{ id: 1, status: PAID }, { id: 2, status: SHIPPED }]);
    console.log(many[0].status === PAID); // true
    console.log(many[1].status === SHIPPED); // true
    console.log(await stored()); // PAID,SHIPPED

    const managed = await em.upsert(Order, { id: 1, status: CANCELLED });
    console.log(managed.status === CANCELLED); // true
    await em.flush();
    await em.insert(Order, { id: 3, status: PAID });
    await em.nativeUpdate(Order, { status: SHIPPED }, { status: PAID });
    console.log(await stored()); // CANCELLED,PAID,PAID
    console.log(await em.count(Order, { status: { $in: [PAID, SHIPPED] } })); // 2

    const defaulted = em.create(Order, { id: 4 });
    await em.flush();
    console.log(defaulted.status === OrderStatus.PENDING); // true
    const merged = await em.transactional((inner) => inner.findOne(Order, 4));
    console.log(merged.status === OrderStatus.PENDING); // true

    await orm.em.fork().upsert(Order, { id: 1, status: 'NOPE' }); // throws: "NOPE" is not an OrderStatus
    em.assign(defaulted, { status: 'NOPE' });
    await em.flush(); // throws: "NOPE" is not an OrderStatus
    console.log(await stored()); // CANCELLED,PAID,PAID,PENDING
    await orm.close();`;
  return expectShownOutput('mikro_orm_writes', code, versions);
});
