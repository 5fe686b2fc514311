// What `transaction` promises, for every ORM on every database.
import { stateMachine, TransitionConflictError, TransitionHookError, UnitOfWork } from 'enumerion';
import { fork, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../../support/compile.js';
import fc from '../../../support/fast-check.js';
import { home } from '../../support/home.js';
import { setups, Status, transitions, type Store } from './setups.js';

/** A Jest project for another version of one ORM names it. */
const onlyOrm: string | undefined = (globalThis as any).ORM;

const boom = new Error('boom');
const fail = () => Promise.reject(boom);
const ignore = () => undefined;
const testIf = (condition: boolean) => (condition ? test : test.skip);
const fieldsOf = ({ id, status, version, note }: any) => ({ id, status, version, note });

const folder = mkdtempSync(join(tmpdir(), 'enumerion-transactions-'));
const racers: ChildProcess[] = [];
afterAll(() => {
  for (const racer of racers) racer.kill('SIGKILL');
  rmSync(folder, { recursive: true });
});

function ask(racer: ChildProcess, message: any): Promise<any> {
  return new Promise((resolve, reject) => {
    const onClose = (code: number) => reject(new Error(`A racer ended with ${code}.`));
    racer.once('close', onClose).once('message', (answer) => racer.off('close', onClose) && resolve(answer));
    racer.send(message);
  });
}

describe.each(setups.filter(({ orm }) => !onlyOrm || orm === onlyOrm))('$name', (setup) => {
  const { name, orm, dialect, hasOneConnection } = setup;
  const hasSavepoints = orm !== 'Mongoose' && orm !== 'Prisma 6';
  const file = join(folder, name.replaceAll(' ', '-'));
  let store: Store;
  let jobs: any[];
  let sent: string[];
  let flow: any;

  const build = (rest = {}): any =>
    stateMachine(Status, {
      field: 'status',
      transitions,
      commit: store.compareAndSet(({ context }) => context?.tx ?? context),
      afterCommit: ({ subject, to }: any) => sent.push(`${subject.id} ${to}`),
      ...rest,
    });
  const run = (fn: (tx: any, work: any) => unknown) => store.transaction(store.db, fn);
  const handWritten = async ({ context, subject, to }: any) => !!(await store.write(context, subject.id, to), true);

  async function reset(count = 3) {
    await store.reset(count);
    jobs = await store.load();
    sent = [];
  }

  /** The promise: every subject equals its row, and exactly these transitions were announced. */
  async function expectCommitted(...expected: string[]) {
    const rows = await store.load();
    expect(jobs.map(fieldsOf)).toEqual(rows.map(fieldsOf));
    expect(sent).toEqual(expected);
    const lastOf = (id: unknown) => expected.filter((entry) => entry.startsWith(`${id} `)).at(-1) ?? `${id} PENDING`;
    expect(rows.map(({ id, status }) => `${id} ${status}`)).toEqual(rows.map(({ id }) => lastOf(id)));
  }

  beforeAll(async () => void (store = await setup.open(file)));
  beforeEach(async () => {
    await reset();
    flow = build();
  });
  afterAll(async () => {
    if (dialect !== 'mongodb') for (const table of ['job', 'job_log']) await store.query(`DROP TABLE ${table}`);
    await store.close();
  });

  test('it gives the result, and calls afterCommit in order after the commit', async () => {
    const result = await run(async (tx) => {
      await flow.with(tx).fire(jobs[0], 'PAID');
      await flow.with({ tx, user: 'ann' }).fire(jobs[1], 'CANCELLED');
      await flow.with(tx).fire(jobs[0], 'SHIPPED');
      expect(sent).toEqual([]);
      return [7];
    });
    expect(result).toEqual([7]);
    expect(jobs[0]).toMatchObject({ version: 3, note: 'PAID to SHIPPED' });
    await expectCommitted('1 PAID', '2 CANCELLED', '1 SHIPPED');
  });

  test('a retry loop around it announces only the try that committed', async () => {
    const pay = (rest: () => unknown) => run((tx) => flow.with(tx).fire(jobs[0], 'PAID').then(rest));
    await expect(pay(fail)).rejects.toBe(boom);
    await expect(pay(fail)).rejects.toBe(boom);
    await expectCommitted();
    await pay(ignore);
    await expectCommitted('1 PAID');
  });

  test.each<[string, (tx: any, work: any) => any]>([
    ['a hand-written commit', (tx) => build({ commit: handWritten }).with(tx)],
    ['a handle that only compareAndSet is given', (tx) => build({ commit: store.compareAndSet(() => tx) })],
    [
      'within and a hidden handle',
      (tx, work) =>
        build({ commit: (step) => handWritten({ ...step, context: step.context.deep.tx }) })
          .with({ deep: { tx } })
          .within(work),
    ],
  ])('a machine joins with %s', async (_, machineFor) => {
    await expect(run((tx, work) => machineFor(tx, work).fire(jobs[0], 'PAID').then(fail))).rejects.toBe(boom);
    await expectCommitted();
    await run((tx, work) => machineFor(tx, work).fire(jobs[0], 'PAID'));
    await expectCommitted('1 PAID');
  });

  test('a machine without commit joins too', async () => {
    const paying = run((tx) => build({ commit: undefined }).with(tx).fire(jobs[0], 'PAID').then(fail));
    await expect(paying).rejects.toBe(boom);
    await expectCommitted();
  });

  test.each([
    ['committed', ignore],
    ['rolled back', fail],
  ])('a handle is refused once it has %s', async (_, end) => {
    let ended: any;
    await run((tx) => (ended = tx) && end()).catch(ignore);
    await expect(flow.with(ended).fire(jobs[0], 'PAID')).rejects.toThrow('the transaction has ended');
    const bound = build({ commit: store.compareAndSet(() => ended) });
    await expect(bound.fire(jobs[0], 'PAID')).rejects.toThrow('the transaction has ended');
    await expect(store.transaction(ended, ignore)).rejects.toThrow('the transaction has ended');
    await expectCommitted();
  });

  test('afterCommit cannot use the old handle, but can begin a new transaction', async () => {
    const chained = build({
      async afterCommit({ context }) {
        await expect(flow.with(context).fire(jobs[0], 'SHIPPED')).rejects.toThrow('In afterCommit, begin a new one');
        await run((tx) => flow.with(tx).fire(jobs[0], 'SHIPPED'));
      },
    });
    await run((tx) => chained.with(tx).fire(jobs[0], 'PAID'));
    await expectCommitted('1 SHIPPED');
  });

  test('a failed afterCommit says that the transaction was committed', async () => {
    const paying = run(async (tx) => {
      await build({ afterCommit: fail }).with(tx).fire(jobs[0], 'PAID');
      await flow.with(tx).fire(jobs[0], 'SHIPPED');
    });
    await expect(paying).rejects.toBeInstanceOf(TransitionHookError);
    await expect(paying).rejects.toMatchObject({ isCommitted: true, cause: boom });
    await expectCommitted('1 SHIPPED');
  });

  test('a compareAndSet that is bound to the database is refused in a transaction', async () => {
    const bound = build({ commit: store.compareAndSet(() => store.root) });
    await expect(run((tx) => bound.with(tx).fire(jobs[0], 'PAID'))).rejects.toThrow('does not belong to');
    await expectCommitted();
  });

  test('a conflict, a refusal and a failed hook may be caught', async () => {
    const [stale] = await store.load();
    await run((tx) => flow.with(tx).fire(jobs[0], 'PAID'));
    await run(async (tx) => {
      await expect(flow.with(tx).fire(stale, 'CANCELLED')).rejects.toThrow(TransitionConflictError);
      await expect(build({ before: fail }).with(tx).fire(jobs[1], 'PAID')).rejects.toBe(boom);
      await expect(build({ after: fail }).with(tx).fire(jobs[2], 'PAID')).rejects.toThrow(TransitionHookError);
    });
    expect(stale).toMatchObject({ status: 'PENDING', version: 1 });
    await expectCommitted('1 PAID', '3 PAID');
  });

  test('a stale copy conflicts although the state has come back', async () => {
    const [stale] = await store.load();
    for (const to of ['CANCELLED', 'PENDING']) await flow.with(store.root).fire(jobs[0], to);
    await expect(run((tx) => flow.with(tx).fire(stale, 'PAID'))).rejects.toThrow(TransitionConflictError);
    await expectCommitted('1 CANCELLED', '1 PENDING');
  });

  test.each<[string, (step: any) => unknown]>([
    [
      'throws after compareAndSet',
      (step) =>
        store
          .compareAndSet(() => step.context)(step)
          .then(fail),
    ],
    ['returns false after compareAndSet', async (step) => !(await store.compareAndSet(() => step.context)(step))],
    ['assigns, writes and throws', (step) => (step.subject.status = step.to) && handWritten(step).then(fail)],
  ])('a commit that %s fails the transaction, although its error is caught', async (_, commit) => {
    const paying = run((tx) => build({ commit }).with(tx).fire(jobs[0], 'PAID').catch(ignore));
    await expect(paying).rejects.toThrow('may have changed the row');
    await expectCommitted();
  });

  test('no write lands when one of several parallel transitions fails', async () => {
    const slow = build({
      guard: ({ subject }) => subject !== jobs[0] && (subject === jobs[1] || sleep(40, true)),
      commit: (step) => sleep(20).then(() => handWritten(step)),
    });
    const firings: Promise<unknown>[] = [];
    const paying = run(async (tx) => {
      firings.push(...[jobs[1], jobs[2]].map((job) => slow.with(tx).fire(job, 'PAID')));
      await sleep(5);
      await Promise.all([...firings, slow.with(tx).fire(jobs[0], 'PAID')]);
    });
    await expect(paying).rejects.toThrow('was refused');
    await Promise.allSettled(firings);
    await expectCommitted();
  });

  test('a fire that is not awaited fails the transaction', async () => {
    await expect(run((tx) => void flow.with(tx).fire(jobs[0], 'PAID'))).rejects.toThrow('was still running');
    await expectCommitted();
  });

  test("in the ORM's own transaction, a machine with afterCommit and transaction itself are refused", async () => {
    await store.native(store.db, async (tx) => {
      await expect(flow.with(tx).fire(jobs[0], 'PAID')).rejects.toThrow('in no unit of work');
      await expect(store.transaction(tx, ignore)).rejects.toThrow('something else began');
    });
    await expectCommitted();
  });

  test('a second unit of work is refused, and its own cannot be finished by hand', async () => {
    await run(async (tx, work) => {
      const inner = UnitOfWork.run((other) => flow.with(tx).within(other).fire(jobs[0], 'PAID'));
      await expect(inner).rejects.toThrow('Leave within out');
      await expect(work.commit()).rejects.toThrow('belongs to transaction()');
      expect(() => work.rollback()).toThrow('belongs to transaction()');
    });
    await expectCommitted();
  });

  test('a swallowed error is never taken for a commit', async () => {
    const paying = run(async (tx) => {
      await flow.with(tx).fire(jobs[0], 'PAID');
      await store.log(tx, 1, 'first');
      await store.log(tx, 1, 'again').catch(ignore);
    });
    // MySQL and SQLite undo only the failed statement.
    const aborts = dialect === 'postgres' || dialect === 'mongodb';
    await (aborts ? expect(paying).rejects.toThrow('has aborted the transaction') : paying);
    await expectCommitted(...(aborts ? [] : ['1 PAID']));
  });

  // Prisma 6 cannot send the savepoint that shows this.
  testIf(dialect === 'mysql' && orm !== 'Prisma 6')('nor is a swallowed deadlock', async () => {
    let other: Promise<unknown> | undefined;
    const paying = run(async (tx) => {
      await flow.with(tx).fire(jobs[0], 'PAID');
      await new Promise<void>((resolve) => {
        other = store.native(store.db, async (rival) => {
          // MySQL rolls back the transaction that has written less.
          for (let n = 0; n < 10; n++) await store.log(rival, n, 'weight');
          await store.write(rival, 2, 'PENDING');
          resolve();
          await store.write(rival, 1, 'PENDING');
        });
      });
      await expect(store.write(tx, 2, 'PENDING')).rejects.toThrow();
    });
    await expect(paying).rejects.toThrow('has aborted the transaction');
    await other;
    await expectCommitted();
  });

  testIf(!hasOneConnection).each(['caught', 'not caught'])('a killed connection, whose error is %s', async (how) => {
    let tries = 0;
    const paying = run(async (tx) => {
      await flow.with(tx).fire(jobs[0], 'PAID');
      if (!tries++) await store.kill(tx);
      await store.log(tx, 1, 'late').catch((error) => (how === 'caught' ? undefined : Promise.reject(error)));
    });
    // MongoDB's driver tries again.
    await (orm === 'Mongoose' ? paying : expect(paying).rejects.toThrow());
    await expectCommitted(...(orm === 'Mongoose' ? ['1 PAID'] : []));
  });

  test('concurrent transactions do not mix', async () => {
    await reset(8);
    const paying = jobs.map((job, i) =>
      run(async (tx) => {
        await flow.with(tx).fire(job, 'PAID');
        await sleep(2);
        if (i % 2) throw boom;
      }),
    );
    await Promise.allSettled(paying);
    sent.sort();
    await expectCommitted('1 PAID', '3 PAID', '5 PAID', '7 PAID');
  });

  testIf(hasOneConnection && !(orm === 'Drizzle' && dialect === 'sqlite'))(
    "a transition outside a transaction does not slip into another caller's",
    async () => {
      const outside = () => build({ afterCommit: undefined }).with(store.root).fire(jobs[0], 'PAID');
      await run(() => expect(outside()).rejects.toThrow('a transaction is open on its connection'));
      await expectCommitted();
    },
  );

  // The wait is the same code for every ORM, and takes five seconds.
  testIf(name === 'TypeORM on sqlite')('a call that is nested by mistake times out, and later calls work', async () => {
    const nested = run((tx) =>
      flow
        .with(tx)
        .fire(jobs[0], 'PAID')
        .then(() => run(ignore)),
    );
    await expect(nested).rejects.toThrow('has held the only connection for 5 seconds');
    await run((tx) => flow.with(tx).fire(jobs[1], 'PAID'));
    await expectCommitted('2 PAID');
  });

  test('it adds at most two statements to a transaction, and one to a savepoint', async () => {
    async function count(call: Store['transaction'], isNested: boolean) {
      store.statements.length = 0;
      await call(store.db, (tx) =>
        isNested ? call(tx, (inner) => store.write(inner, 1, 'X')) : store.write(tx, 1, 'X'),
      );
      return store.statements.length;
    }
    await run(ignore);
    const added = async (isNested: boolean) =>
      (await count(store.transaction, isNested)) - (await count(store.native as any, isNested));
    const toTransaction = await added(false);
    expect(toTransaction).toBeLessThanOrEqual(2);
    if (hasSavepoints) expect((await added(true)) - toTransaction).toBeLessThanOrEqual(1);
  });

  testIf(dialect === 'postgres')('the options go to the ORM', async () => {
    const isolationLevel = { TypeORM: 'SERIALIZABLE', Drizzle: 'serializable' }[orm as string] ?? 'Serializable';
    const level = (tx: any) => store.query("SELECT current_setting('transaction_isolation') AS level", tx);
    expect(await store.transaction(store.db, level, { isolationLevel })).toEqual([{ level: 'serializable' }]);
    if (!hasSavepoints) return;
    await expect(run((tx) => store.transaction(tx, level, { isolationLevel }))).rejects.toThrow('cannot change');
  });

  testIf(!hasSavepoints)('a nested call is refused', async () => {
    await expect(run((tx) => store.transaction(tx, ignore))).rejects.toThrow('has no savepoints');
  });

  (hasSavepoints ? describe : describe.skip)('a savepoint', () => {
    test('restores only its own transitions, and waits for the outer commit', async () => {
      await run(async (tx) => {
        await flow.with(tx).fire(jobs[0], 'PAID');
        const failing = store.transaction(tx, (inner) => flow.with(inner).fire(jobs[0], 'SHIPPED').then(fail));
        await expect(failing).rejects.toBe(boom);
        await store.transaction(tx, (inner) => flow.with(inner).fire(jobs[0], 'CANCELLED'));
        expect(sent).toEqual([]);
      });
      await expectCommitted('1 PAID', '1 CANCELLED');
    });

    test('is rolled back with its transaction', async () => {
      const paying = run((tx) => store.transaction(tx, (inner) => flow.with(inner).fire(jobs[0], 'PAID')).then(fail));
      await expect(paying).rejects.toBe(boom);
      await expectCommitted();
    });

    test('refuses the outer handle, the outer unit and a second savepoint', async () => {
      await run((tx, work) =>
        store.transaction(tx, async (inner) => {
          await expect(flow.with(tx).fire(jobs[0], 'PAID')).rejects.toThrow('a savepoint is open');
          await expect(flow.with(inner).within(work).fire(jobs[0], 'PAID')).rejects.toThrow('Leave within out');
          await expect(store.transaction(tx, ignore)).rejects.toThrow('a savepoint is open');
        }),
      );
      await expectCommitted();
    });

    test('recovers from a failed statement, even one that is swallowed inside it', async () => {
      await run(async (tx) => {
        await store.log(tx, 1, 'first');
        await store.transaction(tx, (inner) => store.log(inner, 1, 'again').catch(ignore)).catch(ignore);
        await flow.with(tx).fire(jobs[0], 'PAID');
      });
      await expectCommitted('1 PAID');
    });

    test('that is not awaited fails the transaction', async () => {
      const late = (inner: any) => sleep(10).then(() => flow.with(inner).fire(jobs[0], 'PAID'));
      await expect(run((tx) => void store.transaction(tx, late))).rejects.toThrow('was still running');
      await expectCommitted();
    });

    test("that takes back a parallel transition's update fails the transaction", async () => {
      const paying = run(async (tx) => {
        let savepoint: Promise<unknown> | undefined;
        let written: Promise<unknown> | undefined;
        const commit = async (step) => {
          await new Promise<void>((begun) => {
            savepoint = store.transaction(tx, () => (begun(), (written = handWritten(step)).then(fail))).catch(ignore);
          });
          await savepoint;
          return written;
        };
        await build({ commit }).with(tx).fire(jobs[0], 'PAID');
      });
      await expect(paying).rejects.toThrow('a savepoint rolled back while a commit hook ran');
      await expectCommitted();
    });

    test("of the ORM's own is refused", async () => {
      const firing = run((tx) => store.native(tx, (inner) => flow.with(inner).fire(jobs[0], 'PAID')));
      await expect(firing).rejects.toThrow('transaction()');
      await expectCommitted();
    });
  });

  test('after nested calls, parallel transitions and swallowed errors, the promise holds', async () => {
    const failIn = fc.constantFrom(...Array(8).fill('none'), 'guard', 'commit', 'after', 'afterCommit');
    const fire = fc.record({ kind: fc.constant('fire'), job: fc.nat(2), way: fc.nat(1), failIn });
    const parallel = fc.record({
      kind: fc.constant('parallel'),
      fires: fc.array(fire, { minLength: 2, maxLength: 3 }),
      waitsForAll: fc.boolean(),
    });
    // MongoDB's driver would try each of these five times.
    const badStatement = orm === 'Mongoose' ? fire : fc.constant({ kind: 'bad statement' });
    const leaf = fc.oneof({ arbitrary: fire, weight: 8 }, { arbitrary: parallel, weight: 3 }, badStatement);
    const blockOf = (step: fc.Arbitrary<any>) =>
      fc.record({
        kind: fc.constant('block'),
        steps: fc.array(step, { minLength: 1, maxLength: 3 }),
        rollsBack: fc.constantFrom(false, false, false, true),
      });
    const outermost = blockOf(
      hasSavepoints ? fc.oneof(leaf, leaf, blockOf(fc.oneof(leaf, leaf, blockOf(leaf)))) : leaf,
    );

    let written = 0;
    let committed = 0;
    let inOrder: Promise<unknown> = Promise.resolve();
    const failIf = (hook: string, { payload }: any) => (payload === hook ? fail() : true);
    const storeRow = store.compareAndSet(({ context }) => context);
    // The history is the database's own record of which transitions were committed.
    const storeAndLog = async (step: any) =>
      (await storeRow(step)) && (await store.log(step.context, ++written, `${step.subject.id} ${step.to}`), true);
    const machine = build({
      guard: ({ payload }) => payload !== 'guard',
      async commit(step) {
        // A session of MongoDB's takes one operation at a time.
        const storing = orm === 'Mongoose' ? inOrder.then(() => storeAndLog(step)) : storeAndLog(step);
        inOrder = storing.catch(ignore);
        return (await storing) && failIf('commit', step);
      },
      after: (step) => failIf('after', step),
      afterCommit: (step) => sent.push(`${step.subject.id} ${step.to}`) && failIf('afterCommit', step),
    });

    async function perform(step: any, tx: any): Promise<unknown> {
      if (step.kind === 'bad statement') return store.query('SELECT missing FROM job', tx);
      if (step.kind === 'fire') {
        const targets = transitions[jobs[step.job].status];
        return machine.with(tx).fire(jobs[step.job], targets[step.way % targets.length], step.failIn);
      }
      if (step.kind === 'parallel') {
        const firings = step.fires.map((one: any) => perform(one, tx));
        return step.waitsForAll ? Promise.allSettled(firings) : Promise.all(firings);
      }
      return store.transaction(tx, async (inner) => {
        for (const one of step.steps) await perform(one, inner).catch(ignore);
        if (step.rollsBack) throw boom;
      });
    }

    await fc.assert(
      fc.asyncProperty(fc.array(outermost, { minLength: 2, maxLength: 4 }), async (blocks) => {
        await reset();
        for (const block of blocks) {
          await perform(block, store.db).catch(ignore);
          expect(jobs.map(fieldsOf)).toEqual((await store.load()).map(fieldsOf));
        }
        // Parallel transitions of different jobs may be logged in another order than they finish in.
        const byJob = (entries: string[]) => [...entries].sort((a, b) => parseInt(a) - parseInt(b));
        expect(byJob(sent)).toEqual(byJob(await store.history()));
        committed += sent.length;
      }),
      { numRuns: 30 },
    );
    expect(committed).toBeGreaterThan(20);
    expect(written - committed).toBeGreaterThan(20);
  });

  // The database of sql.js is in one process's memory.
  testIf(!onlyOrm && name !== 'TypeORM on sqlite')('of three racing processes, one wins each job', async () => {
    const targets = ['PAID', 'CANCELLED', 'PAID'];
    // The adapter's source must find the Mongoose that is installed for these tests.
    const env = { ...process.env, NODE_PATH: join(home, 'node_modules') };
    const options = { cwd: root, env, execArgv: ['--require', 'tsx/cjs'] };
    while (racers.length < targets.length) racers.push(fork(join(__dirname, 'transaction-racer.ts'), options));
    await reset(25);
    await Promise.all(racers.map((racer, i) => ask(racer, { name, file, to: targets[i] })));
    const results = await Promise.all(racers.map((racer) => ask(racer, 'go')));

    for (const { sent, changed } of results) expect(sent).toEqual(changed);
    const wins = results.flatMap(({ sent }, i) => sent.map((id: number) => `${id} ${targets[i]} 2`));
    const rows = (await store.load()).map(({ id, status, version }) => `${id} ${status} ${version}`);
    expect(wins.sort()).toEqual(rows.sort());
    expect(results.reduce((sum, { conflicts }) => sum + conflicts, 0)).toBe(50);
  });
});
