// Runs on sql.js, and on PostgreSQL with Drizzle too.
import 'reflect-metadata';
import { stateMachine, TransitionConflictError, UnitOfWork } from 'enumerion';
import { engine } from '../../../support/engine.js';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';
import fc from '../../../support/fast-check.js';
import { CREATE_LEDGER, ledgers } from '../../../support/ledgers.js';
import { testOn } from '../../../support/table.js';

// The tables and the SQL of this file are not written for MySQL.
const test = testOn('sqlite', 'postgres');

const boom = new Error('boom');

describe.each(engine === 'postgres' ? ['TypeORM', 'Drizzle'] : ['TypeORM'])('%s', (orm) => {
  let ledger: any;
  let orders: any[];
  let sent: string[];
  const build = (rest = {}): any =>
    stateMachine(OrderStatus, {
      field: 'status',
      commit: ledger.commit,
      afterCommit: ({ subject, to }: any) => sent.push(`${subject.id} ${to}`),
      ...rest,
    });
  const inUnit = (body: any, handle = ledger.handle, parent?: UnitOfWork): Promise<unknown> =>
    UnitOfWork.run((work) => handle.transaction((tx) => body(tx, work)), parent);

  async function reset() {
    await ledger.query('DELETE FROM ledger');
    await ledger.query('INSERT INTO ledger (id) VALUES (1), (2), (3)');
    orders = await ledger.load();
    sent = [];
  }

  beforeAll(async () => {
    ledger = await ledgers[orm]!();
    await ledger.query(CREATE_LEDGER);
  });
  beforeEach(reset);
  afterAll(async () => {
    await ledger.query('DROP TABLE ledger');
    await ledger.close();
  });

  if (orm === 'TypeORM') {
    test('a unit inside its transaction is an error, and nothing is sent or stored', async () => {
      const before = await ledger.load();
      const insideOut = ledger.handle.transaction((tx) =>
        UnitOfWork.run((work) => build().with(tx).within(work).fire(orders[0], 'PAID')),
      );
      await expect(insideOut).rejects.toThrow('Put the unit around the transaction');
      expect(sent).toEqual([]);
      expect(orders).toStrictEqual(before);
      expect(await ledger.load()).toEqual(before);
    });
  }

  if (orm === 'TypeORM') {
    const pay = (tx: any, work: UnitOfWork, order = orders[0]) => build().with(tx).within(work).fire(order, 'PAID');
    const fail = () => Promise.reject(boom);

    test("a unit around a savepoint of its caller's transaction is an error", async () => {
      const paying = ledger.handle.transaction((outer) => inUnit(pay, outer));
      await expect(paying).rejects.toThrow('the transaction is still open');
      expect(sent).toEqual([]);
      expect(orders).toEqual(await ledger.load());
    });

    test('a retry inside the unit is an error before it writes', async () => {
      const retrying = UnitOfWork.run(async (work) => {
        await ledger.handle.transaction((tx) => pay(tx, work).then(fail)).catch(() => {});
        await ledger.handle.transaction(async (tx) => pay(tx, work, (await ledger.load())[0]));
      });
      await expect(retrying).rejects.toThrow('was rolled back by the database');
      expect(sent).toEqual([]);
      expect(orders).toEqual(await ledger.load());
      expect(orders[0].status).toBe(PENDING);
    });

    test('the outer unit in a savepoint that rolls back is an error, and only what was committed is announced', async () => {
      const paying = inUnit(async (tx, work) => {
        await pay(tx, work);
        await tx.transaction((inner) => pay(inner, work, orders[1]).then(fail)).catch(() => {});
      });
      await expect(paying).rejects.toThrow('was rolled back by the database');
      expect(sent).toEqual(['1 PAID']);
      expect(orders).toEqual(await ledger.load());
    });

    testOn('postgres')('a swallowed SQL error is an error, and nothing is announced', async () => {
      const paying = inUnit((tx, work) => pay(tx, work).then(() => tx.query('SELECT 1 / 0').catch(() => {})));
      await expect(paying).rejects.toThrow('was rolled back by the database');
      expect(sent).toEqual([]);
      expect(orders).toEqual(await ledger.load());
    });

    test('a unit may go on after its COMMIT, while the next transaction is open', async () => {
      let turn: Promise<unknown> = Promise.resolve();
      const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
      const request = (order: any) =>
        UnitOfWork.run(async (work) => {
          await (turn = turn.then(() => ledger.handle.transaction((tx) => pay(tx, work, order).then(() => sleep(20)))));
          await sleep(10);
        });
      await Promise.all(orders.map(request));
      expect(sent).toEqual(['1 PAID', '2 PAID', '3 PAID']);
      expect(orders).toEqual(await ledger.load());
    });
  }

  test.each([
    ['after', false, PENDING],
    ['afterCommit', true, PAID],
  ])('the error of a failed %s says whether the transaction was committed', async (hook, isCommitted, status) => {
    const flow = build({ [hook]: () => Promise.reject(boom) });
    const error: any = await inUnit((tx, work) => flow.with(tx).within(work).fire(orders[0], 'PAID')).catch((e) => e);
    expect(error.cause).toBe(boom);
    expect(error.isCommitted).toBe(isCommitted);
    expect((await ledger.load())[0].status).toBe(status);
  });

  test('a rollback restores several objects after several transitions, and a retry works on them', async () => {
    const before = await ledger.load();
    const attempt = (fails: boolean) =>
      inUnit(async (tx, work) => {
        const flow = build().with(tx).within(work);
        await flow.fire(orders[0], 'PAID');
        await flow.fire(orders[1], 'CANCELLED');
        await flow.fire(orders[0], 'SHIPPED');
        if (fails) throw boom;
      });
    await expect(attempt(true)).rejects.toBe(boom);
    expect(orders).toStrictEqual(before);
    expect(await ledger.load()).toEqual(before);
    expect(sent).toEqual([]);

    await attempt(false);
    expect(orders[0]).toMatchObject({ version: 3, note: 'PAID to SHIPPED' });
    expect(await ledger.load()).toEqual(orders);
    expect(sent).toEqual(['1 PAID', '2 CANCELLED', '1 SHIPPED']);
  });

  test.each([
    ['itself', (step) => step],
    ['a copy', (step) => ({ ...step })],
    ['a step made by hand', ({ subject, from, to, context }) => ({ subject, from, to, context, event: '' })],
  ])('a forgotten within is refused before anything is written, when commit passes %s', async (_, pass) => {
    const flow = build({ commit: (step) => ledger.commit(pass(step)) });
    await ledger.handle.transaction((tx) =>
      expect(flow.with(tx).fire(orders[0], 'PAID')).rejects.toThrow('fire with within(work)'),
    );
    expect((await ledger.load())[0].status).toBe(PENDING);
    expect(await flow.with(ledger.handle).fire(orders[0], 'PAID')).toBe(PAID);
    expect(sent).toEqual(['1 PAID']);
  });

  test('a commit that fails after its compareAndSet leaves the object untouched', async () => {
    const commit = async (step) => (await ledger.commit({ ...step })) && Promise.reject(boom);
    const flow = build({ commit, afterCommit: undefined });
    await expect(ledger.handle.transaction((tx) => flow.with(tx).fire(orders[0], 'PAID'))).rejects.toBe(boom);
    expect(orders[0]).toEqual({ id: 1, status: PENDING, version: 1, note: null });
  });

  test('a row that changed elsewhere is a conflict, although its state is the same', async () => {
    await ledger.query('UPDATE ledger SET version = 2');
    await expect(build().with(ledger.handle).fire(orders[0], 'PAID')).rejects.toThrow(TransitionConflictError);
    expect(orders[0].version).toBe(1);
  });

  test('a subject without its version is refused', async () => {
    const firing = build().with(ledger.handle).fire({ id: 1, status: PENDING }, 'PAID');
    await expect(firing).rejects.toThrow('the subject has no version');
  });

  test.each([
    ['directly', (step) => ledger.commit(step)],
    ['later', (step) => Promise.resolve().then(() => ledger.commit(step))],
  ])('fireSync sends no statement when commit calls compareAndSet %s', async (_, commit) => {
    expect(() => build({ commit }).with(ledger.handle).fireSync(orders[0], 'PAID')).toThrow('Use fire.');
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect((await ledger.load())[0].status).toBe(PENDING);
  });

  test('after any transitions, failures and rollbacks, objects equal rows and each commit is announced once', async () => {
    const fire = fc.record({
      order: fc.nat(2),
      to: fc.constantFrom('PAID', 'PAID', 'SHIPPED', 'CANCELLED'),
      failIn: fc.constantFrom('none', 'none', 'none', 'guard', 'commit', 'after', 'afterCommit'),
    });
    const blockOf = (step: fc.Arbitrary<any>) =>
      fc.record({ steps: fc.array(step, { maxLength: 4 }), rollsBack: fc.constantFrom(false, false, true) });
    const transaction = blockOf(fc.oneof(fire, fire, blockOf(fc.oneof(fire, blockOf(fire)))));
    const failIf = (name: string, { payload }: any) => {
      if (payload === name) throw boom;
      return true;
    };
    const flow = build({
      guard: (step) => step.payload !== 'guard',
      // The history is the database's own record of which transitions were committed.
      async commit(step) {
        if (!(await ledger.commit(step))) return false;
        await ledger.query(`INSERT INTO ledger_log VALUES (${count++}, '${step.subject.id} ${step.to}')`, step.context);
        return failIf('commit', step);
      },
      after: (step) => failIf('after', step),
      afterCommit: (step) => sent.push(`${step.subject.id} ${step.to}`) && failIf('afterCommit', step),
    });
    let count = 0;
    let committed = 0;

    const run = ({ steps, rollsBack }: any, handle?: any, parent?: UnitOfWork) =>
      inUnit(
        async (tx, work) => {
          for (const step of steps) {
            if (step.steps) await run(step, tx, work);
            else await flow.with(tx).within(work).fire(orders[step.order], step.to, step.failIn).catch(ignoreRefusal);
          }
          if (rollsBack) throw boom;
        },
        handle,
        parent,
      ).catch((error) => expect(error.cause ?? error).toBe(boom));
    // A failure inside `commit` must end its transaction. Any other failure may be caught there.
    const ignoreRefusal = (error: any) => {
      if (!['ILLEGAL_TRANSITION', 'TRANSITION_REFUSED', 'TRANSITION_HOOK_FAILED'].includes(error.code)) throw error;
    };

    await ledger.query('CREATE TABLE ledger_log (n integer, entry text)');
    await fc.assert(
      fc.asyncProperty(fc.array(transaction, { minLength: 1, maxLength: 4 }), async (transactions) => {
        await reset();
        await ledger.query('DELETE FROM ledger_log');
        for (const one of transactions) {
          await run(one);
          expect(orders).toEqual(await ledger.load());
        }
        const history = await ledger.query('SELECT entry FROM ledger_log ORDER BY n');
        expect(sent).toEqual(history.map(({ entry }) => entry));
        committed += sent.length;
      }),
      { numRuns: 100 },
    );
    await ledger.query('DROP TABLE ledger_log');
    expect(committed).toBeGreaterThan(30);
    expect(count - committed).toBeGreaterThan(30);
  });
});
