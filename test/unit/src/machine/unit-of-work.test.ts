import { stateMachine, TransitionHookError, UnitOfWork } from 'enumerion';
import { loadCopy } from '../../../support/copies.js';
import { CANCELLED, OrderStatus, PAID, PENDING, SHIPPED } from '../../../support/enums.js';

const boom = new Error('boom');
const fail = () => {
  throw boom;
};
const tick = () => new Promise((resolve) => setImmediate(resolve));

let log: string[];
let first: any;
let second: any;
const build = (rest = {}): any =>
  stateMachine(OrderStatus, {
    field: 'status',
    afterCommit: ({ subject, to }: any) => log.push(`${subject.id} ${to}`),
    ...rest,
  });

beforeEach(() => {
  log = [];
  [first, second] = [1, 2].map((id) => ({ id, status: PENDING }));
});

describe.each(['fire', 'fireSync'])('%s', (fire) => {
  test('afterCommit waits for the unit, and then runs in order', async () => {
    const result = await UnitOfWork.run(async (work) => {
      const flow = build().within(work);
      await flow[fire](first, 'PAID');
      await flow[fire](second, 'CANCELLED');
      await flow[fire](first, 'SHIPPED');
      expect(log).toEqual([]);
      return 7;
    });
    expect(result).toBe(7);
    expect(log).toEqual(['1 PAID', '2 CANCELLED', '1 SHIPPED']);
  });

  test('a rejection restores every subject, and is rethrown as it is', async () => {
    const running = UnitOfWork.run(async (work) => {
      const flow = build().within(work);
      await flow[fire](first, 'PAID');
      await flow[fire](second, 'CANCELLED');
      await flow[fire](first, 'SHIPPED');
      fail();
    });
    await expect(running).rejects.toBe(boom);
    expect(first.status).toBe(PENDING);
    expect(second.status).toBe(PENDING);
    expect(log).toEqual([]);
  });

  test('outside a unit, afterCommit follows `after`, also when a hook fires the next event', async () => {
    const flow = build({
      after: ({ subject, to }) => log.push(`after ${to}`) && to === PAID && flow[fire](subject, 'SHIPPED'),
    });
    await flow[fire](first, 'PAID');
    expect(log).toEqual(['after PAID', '1 PAID', 'after SHIPPED', '1 SHIPPED']);
  });

  test('a transition that is kept gets its afterCommit, although another hook failed', async () => {
    const flow = build({ after: fail });
    const attempt = async (machine: any, order: any) => machine[fire](order, 'PAID');
    await expect(attempt(flow, first)).rejects.toThrow('is kept unless its transaction rolls back');
    await UnitOfWork.run((work) => expect(attempt(flow.within(work), second)).rejects.toThrow(TransitionHookError));
    expect(log).toEqual(['1 PAID', '2 PAID']);
  });

  test.each(['commit', 'rollback'])('firing after %s() is an error, and runs nothing', async (finish) => {
    const guard = jest.fn(() => true);
    const work = new UnitOfWork();
    const flow = build({ guard }).within(work);
    await work[finish]();
    await expect((async () => flow[fire](first, 'PAID'))()).rejects.toThrow('has already finished');
    expect(guard).not.toHaveBeenCalled();
    expect(first.status).toBe(PENDING);
  });
});

test('every afterCommit runs although some fail, and nothing is restored', async () => {
  const late = new Error('late');
  const running = UnitOfWork.run(async (work) => {
    await build({ afterCommit: fail }).within(work).fire(first, 'PAID');
    await build({ afterCommit: () => Promise.reject(late) })
      .within(work)
      .fire(second, 'PAID');
    await build().within(work).fire(first, 'SHIPPED');
  });
  await expect(running).rejects.toBeInstanceOf(TransitionHookError);
  await expect(running).rejects.toMatchObject({ cause: boom, errors: [boom, late] });
  expect(log).toEqual(['1 SHIPPED']);
  expect(first.status).toBe(SHIPPED);
});

test('with and within combine in either order', async () => {
  const flow = build({ afterCommit: ({ context }) => log.push(context) });
  await UnitOfWork.run(async (work) => {
    await flow.with('a').within(work).fire(first, 'PAID');
    await flow.within(work).with('b').fire(second, 'PAID');
    expect(log).toEqual([]);
  });
  expect(log).toEqual(['a', 'b']);
});

test('fireSync takes an async afterCommit only within a unit', async () => {
  const flow = build({ afterCommit: async () => log.push('sent') });
  expect(() => flow.fireSync(first, 'PAID')).toThrow('Use fire.');
  await UnitOfWork.run((work) => flow.within(work).fireSync(first, 'PAID'));
  expect(log).toEqual(['sent']);
});

test('a unit is committed once, and a later rollback does nothing', async () => {
  const work = new UnitOfWork();
  await build().within(work).fire(first, 'PAID');
  await work.commit();
  work.rollback();
  await expect(work.commit()).rejects.toThrow('has already finished');
  expect(first.status).toBe(PAID);
  expect(log).toEqual(['1 PAID']);
});

test('a transition that is still in progress at the rollback is not assigned', async () => {
  let slow: any;
  const running = UnitOfWork.run(async (work) => {
    slow = build({
      commit: () =>
        tick()
          .then(tick)
          .then(() => true),
    })
      .within(work)
      .fire(first, 'PAID');
    await tick();
    fail();
  });
  await expect(running).rejects.toBe(boom);
  await expect(slow).rejects.toThrow('has already finished');
  expect(first.status).toBe(PENDING);
});

test('a rollback restores a field that commit itself has assigned', async () => {
  const work = new UnitOfWork();
  const flow = build({ commit: ({ subject, to }) => (subject.status = to) === to });
  await flow.within(work).fire(first, 'PAID');
  work.rollback();
  expect(first.status).toBe(PENDING);
});

test('a subject that cannot be restored is reported, and the others are restored', async () => {
  const work = new UnitOfWork();
  await build().within(work).fire(first, 'PAID');
  await build().within(work).fire(second, 'PAID');
  Object.freeze(second);
  expect(() => work.rollback()).toThrow('could not be restored');
  expect(first.status).toBe(PENDING);
});

describe('a savepoint', () => {
  test('restores only its own transitions, or hands them to its parent', async () => {
    const flow = build();
    await UnitOfWork.run(async (work) => {
      await flow.within(work).fire(first, 'PAID');
      const failing = UnitOfWork.run((inner) => flow.within(inner).fire(first, 'SHIPPED').then(fail), work);
      await expect(failing).rejects.toBe(boom);
      expect(first.status).toBe(PAID);
      await UnitOfWork.run((inner) => flow.within(inner).fire(first, 'CANCELLED'), work);
      expect(log).toEqual([]);
    });
    expect(first.status).toBe(CANCELLED);
    expect(log).toEqual(['1 PAID', '1 CANCELLED']);
  });

  test('is rolled back with its parent, whether or not it has finished', async () => {
    const work = new UnitOfWork();
    await UnitOfWork.run((inner) => build().within(inner).fire(first, 'PAID'), work);
    const open = new UnitOfWork(work);
    await build().within(open).fire(second, 'PAID');
    work.rollback();
    expect(first.status).toBe(PENDING);
    expect(second.status).toBe(PENDING);
    await expect(open.commit()).rejects.toThrow('has already finished');
    await expect(UnitOfWork.run(fail, work)).rejects.toThrow('has already finished');
  });
});

test('a wrong argument is a clear error', async () => {
  expect(() => build().within(undefined)).toThrow('within: undefined is not a UnitOfWork');
  await expect(UnitOfWork.run(Promise.resolve() as any)).rejects.toThrow('takes a function');
  await expect(UnitOfWork.run(fail, {} as any)).rejects.toThrow('is not a UnitOfWork');
});

test('a unit from a second copy works, and one from another version is refused', async () => {
  const work = new (loadCopy().UnitOfWork)();
  expect(work).toBeInstanceOf(UnitOfWork);
  await build().within(work).fire(first, 'PAID');
  work.rollback();
  expect(first.status).toBe(PENDING);
  expect(() => build().within(new (loadCopy('enumerion', 'other').UnitOfWork)())).toThrow('from this version');
});
