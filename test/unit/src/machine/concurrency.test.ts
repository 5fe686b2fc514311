import { stateMachine, TransitionConflictError } from 'enumerion';
import fc from '../../../support/fast-check.js';
import { Day, OrderStatus, PAID, PENDING } from '../../../support/enums.js';

const events = {
  pay: { from: 'PENDING', to: 'PAID' },
  ship: { from: 'PAID', to: 'SHIPPED' },
  cancel: { from: ['PENDING', 'PAID'], to: 'CANCELLED' },
} as const;

test('the later of two overlapping calls fails and runs nothing, even from another machine', async () => {
  const before = jest.fn();
  const [first, second] = [1, 2].map(() => stateMachine(OrderStatus, { field: 'status', events, before }));
  const order = { status: PENDING };
  const [paying, cancelling] = [first!.fire(order, 'pay'), second!.fire(order, 'cancel')];
  expect(() => first!.fireSync(order, 'ship')).toThrow(TransitionConflictError);
  await expect(cancelling).rejects.toThrow(
    'Event "cancel" was not made, since another transition came first. Load the subject again, then retry.',
  );
  expect(await paying).toBe(PAID);
  expect(before).toHaveBeenCalledTimes(1);
});

test('a call that never ends does not block another subject or another field', async () => {
  const stuck = { status: PENDING, day: Day.MON };
  const flow = stateMachine(OrderStatus, {
    field: 'status',
    events,
    before: ({ subject }) => subject === stuck && new Promise(() => {}),
  });
  const days = stateMachine(Day, { field: 'day', events: { next: { from: 'MON', to: 'TUE' } } });
  void flow.fire(stuck, 'pay');
  expect(await flow.fire({ status: PENDING }, 'pay')).toBe(PAID);
  expect(await days.fire(stuck, 'next')).toBe(Day.TUE);
});

test('any interleaving leaves legal histories, conflicts only within a subject, and no lock', async () => {
  const call = fc.record({
    subject: fc.nat(2),
    event: fc.constantFrom('pay', 'pay', 'ship', 'cancel'),
    failIn: fc.constantFrom('none', 'none', 'none', 'guard', 'before', 'commit', 'after'),
  });
  const outcomes = new Set<string>();

  await fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.array(call, { minLength: 2, maxLength: 12 }), async (scheduler, calls) => {
      const orders = [0, 1, 2].map(() => ({ status: PENDING, commits: [] as any[], pending: 0, moved: 0 }));
      const pause = async (name: string, failIn: unknown) => {
        await scheduler.schedule(Promise.resolve(), name);
        if (failIn === name) throw Object.assign(new Error(name), { code: 'INJECTED' });
        return true;
      };
      const guard = (_: unknown, failIn: unknown) => pause('guard', failIn);
      const flow: any = stateMachine(OrderStatus, {
        field: 'status',
        events: { pay: { ...events.pay, guard }, ship: { ...events.ship, guard }, cancel: { ...events.cancel, guard } },
        before: ({ payload }) => pause('before', payload),
        commit: async ({ subject, from, to, payload }: any) =>
          (await pause('commit', payload)) && subject.commits.push({ from, to }) > 0,
        after: ({ payload }) => pause('after', payload),
      });

      const runs = calls.map(async ({ subject, event, failIn }) => {
        await scheduler.schedule(Promise.resolve(), 'start');
        const order = orders[subject]!;
        const alone = order.pending++ === 0;
        const code = await flow.fire(order, event, failIn).then(
          () => 'MOVED',
          (error) => error.code,
        );
        order.pending--;
        if (code === 'MOVED' || code === 'TRANSITION_HOOK_FAILED') order.moved++;
        if (alone) expect(code).not.toBe('TRANSITION_CONFLICT');
        outcomes.add(code);
      });
      await scheduler.waitFor(Promise.all(runs));

      const plain = stateMachine(OrderStatus, { field: 'status', events });
      for (const order of orders) {
        const end = order.commits.reduce((state, { from, to }) => {
          expect(from).toBe(state);
          return state.transitionTo(to);
        }, PENDING);
        expect(order.status).toBe(end);
        expect(order.moved).toBe(order.commits.length);
        order.status = PENDING;
        expect(plain.fireSync(order, 'pay')).toBe(PAID);
      }
    }),
  );
  expect([...outcomes].sort()).toEqual([
    'ILLEGAL_TRANSITION',
    'INJECTED',
    'MOVED',
    'TRANSITION_CONFLICT',
    'TRANSITION_HOOK_FAILED',
  ]);
});

test.each(['another caller', 'onExit itself'])('a state is entered before it is left by %s', async (caller) => {
  const log: string[] = [];
  const order = { status: PENDING };
  let finishExit: any;
  const flow: any = stateMachine(OrderStatus, {
    field: 'status',
    events,
    onExit: {
      PENDING: () => (caller === 'onExit itself' ? flow.fire(order, 'ship') : new Promise((end) => (finishExit = end))),
      PAID: () => log.push('exit PAID'),
    },
    onEnter: {
      PAID: () => new Promise(setImmediate).then(() => log.push('enter PAID')),
      SHIPPED: () => log.push('enter SHIPPED'),
    },
  });
  const paying = flow.fire(order, 'pay');
  if (caller === 'another caller') {
    await new Promise(setImmediate);
    await flow.fire(order, 'ship');
    finishExit();
  }
  await paying;
  expect(log).toEqual(['enter PAID', 'exit PAID', 'enter SHIPPED']);
});
