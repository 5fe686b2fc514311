import {
  EnumDefinitionError,
  IllegalTransitionError,
  stateMachine,
  TransitionHookError,
  TransitionRefusedError,
} from 'enumerion';
import { CANCELLED, Day, OrderStatus, PAID, PENDING, Priority, SHIPPED } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

const CALLBACKS = ['guard', 'before', 'commit', 'onExit', 'onEnter', 'after'];

/** A machine whose callbacks log what they see, and then do what `overrides` says. */
function setUp(overrides: Record<string, (...args: any[]) => unknown> = {}) {
  const order: any = { status: PENDING };
  const log: string[] = [];
  const callback =
    (name: string): any =>
    (...args: unknown[]) => {
      log.push(`${name} ${order.status}`);
      return overrides[name] ? overrides[name](...args) : true;
    };
  const flow: any = stateMachine(OrderStatus, {
    field: 'status',
    events: {
      pay: { from: 'PENDING', to: 'PAID', guard: callback('guard') },
      ship: { from: 'PAID', to: 'SHIPPED' },
      cancel: { from: ['PENDING', 'PAID'], to: 'CANCELLED' },
    },
    before: callback('before'),
    commit: callback('commit'),
    onExit: { PENDING: callback('onExit') },
    onEnter: { PAID: callback('onEnter') },
    after: callback('after'),
  });
  return { order, log, flow };
}

const FULL_LOG = ['guard PENDING', 'before PENDING', 'commit PENDING', 'onExit PAID', 'onEnter PAID', 'after PAID'];
const failureOf = (call: () => unknown): Promise<any> =>
  (async () => call())().then(
    () => Promise.reject(new Error('Nothing failed.')),
    (error) => error,
  );

describe.each(['fire', 'fireSync'])('%s', (fire) => {
  test('runs the callbacks in order, and gives the new state', async () => {
    const [guard, after] = [jest.fn(() => true), jest.fn()];
    const { order, log, flow } = setUp({ guard, after });
    expect(await flow[fire](order, 'pay', 5)).toBe(PAID);
    expect(log).toEqual(FULL_LOG);
    expect(guard).toHaveBeenCalledWith(order, 5);
    expect(after).toHaveBeenCalledWith({ subject: order, event: 'pay', from: PENDING, to: PAID, payload: 5 });
  });

  test('refuses an event that does not apply, before any callback', async () => {
    const { order, log, flow } = setUp();
    const error = await failureOf(() => flow[fire](order, 'ship'));
    expect(error).toBeInstanceOf(IllegalTransitionError);
    expect(error).toMatchObject({
      from: PENDING,
      to: SHIPPED,
      allowed: [PAID, CANCELLED],
      message: 'Event "ship" does not apply in the state PENDING. Allowed: pay, cancel.',
    });
    expect(log).toEqual([]);
    expect((await failureOf(() => flow[fire]({ status: SHIPPED }, 'ship'))).message).toContain('Allowed: none.');
  });

  test.each([false, undefined, null, 1, {}, 'underpaid', ''])(
    'a guard that returns %p blocks the transition',
    async (verdict) => {
      const { order, log, flow } = setUp({ guard: () => verdict });
      const error = await failureOf(() => flow[fire](order, 'pay'));
      expect(error).toBeInstanceOf(TransitionRefusedError);
      expect(error).toMatchObject({
        name: 'TransitionRefusedError',
        code: 'TRANSITION_REFUSED',
        reason: typeof verdict === 'string' ? verdict : undefined,
      });
      expect(order.status).toBe(PENDING);
      expect(log).toEqual(['guard PENDING']);
    },
  );

  test.each([
    [false, 'TRANSITION_CONFLICT'],
    [undefined, 'INVALID_DEFINITION'],
  ])('a commit that returns %p leaves the subject alone', async (result, code) => {
    const { order, log, flow } = setUp({ commit: () => result });
    expect((await failureOf(() => flow[fire](order, 'pay'))).code).toBe(code);
    expect(order.status).toBe(PENDING);
    expect(log).toEqual(FULL_LOG.slice(0, 3));
  });

  test('a field that changed meanwhile is a conflict, and nothing is committed', async () => {
    const { order, log, flow } = setUp({ before: ({ subject }) => (subject.status = CANCELLED) });
    const error = await failureOf(() => flow[fire](order, 'pay'));
    expect(error).toMatchObject({
      name: 'TransitionConflictError',
      message:
        'Event "pay" from PENDING to PAID was not made, since another transition came first. Load the subject again, then retry.',
    });
    expect(order.status).toBe(CANCELLED);
    expect(log).toEqual(FULL_LOG.slice(0, 2));
  });

  test('a field that cannot be written fails before the commit', async () => {
    class Fixed {
      get status() {
        return PENDING;
      }
    }
    for (const subject of [Object.freeze({ status: PENDING }), new Fixed()]) {
      const { log, flow } = setUp();
      expect((await failureOf(() => flow[fire](subject, 'pay'))).message).toContain('status is read-only');
      expect(log).toEqual(FULL_LOG.slice(0, 2));
    }
  });

  test('an accessor serves as the field', async () => {
    class Entity {
      #status = PENDING;
      get status() {
        return this.#status;
      }
      set status(status) {
        this.#status = status;
      }
    }
    const entity = new Entity();
    await setUp().flow[fire](entity, 'pay');
    expect(entity.status).toBe(PAID);
  });

  test('a hook may fire the next event only after the field is assigned', async () => {
    const late: any = setUp({ onEnter: ({ subject }) => late.flow[fire](subject, 'ship') });
    expect(await late.flow[fire](late.order, 'pay')).toBe(PAID);
    expect(late.order.status).toBe(SHIPPED);
    const early: any = setUp({ before: ({ subject }) => early.flow[fire](subject, 'cancel') });
    expect((await failureOf(() => early.flow[fire](early.order, 'pay'))).code).toBe('TRANSITION_CONFLICT');
    expect(early.order.status).toBe(PENDING);
  });
});

describe.each(CALLBACKS.map((name, position) => [name, position] as const))('a failure in %s', (name, position) => {
  const boom = new Error('boom');
  const raise = () => {
    throw boom;
  };
  const stands = position > CALLBACKS.indexOf('commit');

  test.each<[string, string, () => unknown, unknown]>([
    ['fire', 'a throw', raise, boom],
    ['fire', 'a rejection', () => Promise.reject(boom), boom],
    ['fireSync', 'a throw', raise, boom],
    ['fireSync', 'a rejection', () => Promise.reject(boom), expect.any(EnumDefinitionError)],
    ['fireSync', 'a promise of true', () => Promise.resolve(true), expect.any(EnumDefinitionError)],
  ])(
    `%s, %s: ${stands ? 'the transition is kept' : 'nothing changes'}, and no lock is left`,
    async (fire, _, fail, expected) => {
      const overrides = { [name]: fail };
      const { order, log, flow } = setUp(overrides);
      const error = await failureOf(() => flow[fire](order, 'pay'));
      expect(error instanceof TransitionHookError).toBe(stands);
      expect(stands ? error.cause : error).toEqual(expected);
      if (stands) expect(error).toMatchObject({ name: 'TransitionHookError', code: 'TRANSITION_HOOK_FAILED' });
      expect(order.status).toBe(stands ? PAID : PENDING);
      expect(log).toEqual(FULL_LOG.slice(0, position + 1));
      delete overrides[name];
      expect(await flow[fire](order, 'cancel')).toBe(CANCELLED);
    },
  );
});

test('fireSync starts nothing when a callback is declared async', () => {
  const before = jest.fn();
  const flow = stateMachine(Day, {
    field: 'day',
    events: { next: { from: 'MON', to: 'TUE' } },
    before,
    commit: async () => true,
  });
  expect(() => flow.fireSync({ day: Day.MON }, 'next')).toThrow('fireSync cannot wait for its promise. Use fire.');
  expect(before).not.toHaveBeenCalled();
});

test('`can` checks the table and the guard, and runs nothing else', async () => {
  const { order, log, flow } = setUp({ guard: async (_, amount) => amount > 1 || 'underpaid' });
  expect(await flow.can(order, 'pay', 2)).toBe(true);
  expect(await flow.can(order, 'pay', 1)).toBe(false);
  expect(await flow.can(order, 'ship')).toBe(false);
  expect(await flow.can(order, 'cancel')).toBe(true);
  expect(order.status).toBe(PENDING);
  expect(log).toEqual(['guard PENDING', 'guard PENDING']);
});

test('eventsFrom takes a member or a name, and can be passed to map', () => {
  const { flow } = setUp();
  expect(flow.eventsFrom(PENDING)).toEqual(['pay', 'cancel']);
  expect(flow.eventsFrom('PAID')).toEqual(['ship', 'cancel']);
  expect(flow.eventsFrom(SHIPPED)).toEqual([]);
  expect([PAID].map(flow.eventsFrom)).toEqual([['ship', 'cancel']]);
  expect(thrown(() => flow.eventsFrom(Day.MON)).code).toBe('UNKNOWN_MEMBER');
});

test.each(['fire', 'fireSync', 'can'])('%s refuses an unknown event, and a field with no member', async (method) => {
  const { order, flow } = setUp();
  expect(await failureOf(() => flow[method](order, 'shp'))).toMatchObject({
    code: 'UNKNOWN_MEMBER',
    message: '"shp" is not an event. Did you mean "ship"? Accepted: pay, ship, cancel.',
  });
  expect((await failureOf(() => flow[method](order, 'constructor'))).code).toBe('UNKNOWN_MEMBER');
  for (const subject of [{ status: 'PENDING' }, {}, null]) {
    expect(await failureOf(() => flow[method](subject, 'pay'))).toMatchObject({
      name: 'UnknownMemberError',
      code: 'CORRUPT_VALUE',
      path: 'status',
    });
  }
});

test('for a TypeScript enum the events are the table, and a target may depend on the state', () => {
  const flow = stateMachine(Priority, {
    field: 'level',
    events: {
      raise: [
        { from: 'LOW', to: 'NORMAL' },
        { from: 'NORMAL', to: 'VERY_HIGH' },
      ],
    },
  });
  const ticket = { level: Priority.LOW };
  expect(flow.eventsFrom(Priority.LOW)).toEqual(['raise']);
  expect(flow.fireSync(ticket, 'raise')).toBe(1);
  expect(flow.fireSync(ticket, 'raise')).toBe(2);
  expect(() => flow.fireSync(ticket, 'raise')).toThrow(IllegalTransitionError);
});

const pay = { from: 'PENDING', to: 'PAID' };
test.each<[object, string]>([
  [
    { events: { pay: { ...pay, from: 'NEW' } } },
    '"NEW" in the "from" of event "pay" is not the name of a member. Use one of: PENDING, PAID, SHIPPED, CANCELLED.',
  ],
  [{ events: { pay: { from: 'PENDING' } } }, 'undefined in the "to" of event "pay"'],
  [
    { events: { pay: { ...pay, to: 'SHIPPED' } } },
    'Event "pay" from PENDING to SHIPPED: the transitions of OrderStatus do not allow it.',
  ],
  [{ events: { pay: [pay, { ...pay, to: 'CANCELLED' }] } }, 'can never run'],
  [{ events: { pay: { ...pay, from: [] } } }, 'Event "pay": it applies to no state'],
  [{ events: { pay: { ...pay, gaurd: () => true } } }, 'no option "gaurd". Use one of: from, to, permit, guard'],
  [{ events: { pay: { ...pay, guard: undefined } } }, 'its guard is undefined'],
  [{ after: 'log' }, 'after is "log". Give a function'],
  [{ onEnter: { NEW() {} } }, '"NEW" in onEnter'],
  [{ comit() {} }, 'no option "comit"'],
  [{ field: undefined }, 'the machine has no'],
  [{ events: undefined }, 'the machine has no'],
])('a faulty definition fails when it is built (%#)', (fault, message) => {
  const build = () => stateMachine(OrderStatus, { field: 'status', events: { pay }, ...fault } as any);
  expect(build).toThrow(EnumDefinitionError);
  expect(build).toThrow(message);
});

test.each([
  [{ guard: () => 'underpaid' }, ' was refused: "underpaid"'],
  [{ guard: () => false }, ' was refused, with no reason given'],
  [{ guard: () => 1 }, ' was refused, since a check returned 1'],
  [{ commit: () => 1 }, ': commit returned 1'],
  [{ after: () => JSON.parse('') }, ' was made, but a hook failed afterwards'],
])('an error names the transition and the cause (%#)', (overrides, cause) => {
  const { order, flow } = setUp(overrides);
  expect(() => flow.fireSync(order, 'pay')).toThrow(`Event "pay" from PENDING to PAID${cause}.`);
});
