import { enumOf, IllegalTransitionError, stateMachine, Unrecognized } from 'enumerion';
import { CANCELLED, Day, OrderStatus, PAID, PENDING, SHIPPED } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

const build = (rest = {}, source: any = OrderStatus): any => stateMachine(source, { field: 'status', ...rest });
const pending = (): any => ({ status: PENDING, total: 40 });

describe("the machine's guard", () => {
  test.each(['fire', 'fireSync'])("%s asks it about each rule, after the rule's own checks", async (fire) => {
    const log: string[] = [];
    const flow = build({
      events: {
        end: [
          { to: 'PAID', permit: () => log.push('permit') > 0, guard: () => log.push('guard') > 0 },
          { to: 'CANCELLED' },
        ],
      },
      guard: ({ to, payload, context }) => log.push(`${to} ${payload} ${context}`) > 0 && to !== PAID,
    });
    expect(await flow.with('me')[fire](pending(), 'end', 5)).toBe(CANCELLED);
    expect(log).toEqual(['permit', 'guard', 'PAID 5 me', 'CANCELLED 5 me']);
  });

  test('gives its reason to fire, can and available', async () => {
    const flow = build({ guard: async ({ to }) => to !== PAID || 'closed' });
    await expect(flow.fire(pending(), 'PAID')).rejects.toMatchObject({ code: 'TRANSITION_REFUSED', reason: 'closed' });
    expect(await flow.can(pending(), 'PAID')).toBe(false);
    expect(await flow.available(pending())).toEqual([
      { event: 'PAID', to: PAID, allowed: false, reason: 'closed' },
      { event: 'CANCELLED', to: CANCELLED, allowed: true },
    ]);
    expect(() => flow.fireSync(pending(), 'CANCELLED')).toThrow('Use fire.');
  });

  test.each([
    ['refuses', () => 'closed', false],
    ['passes', () => true, undefined],
    ['reads the payload', ({ payload }) => payload.amount > 1, undefined],
  ])('when a payload is missing and it %s, available does not guess', async (_, guard, allowed) => {
    const flow = build({ events: { pay: { to: 'PAID', guard: (_, { amount }) => amount > 0 } }, guard });
    expect((await flow.available(pending()))[0].allowed).toBe(allowed);
  });

  test('must be a function if it is given', () => {
    expect(() => build({ guard: undefined })).toThrow("the machine's guard is undefined");
  });
});

describe('a machine without events', () => {
  test('has an event for each target', async () => {
    expect(build().eventsFrom(PAID)).toEqual(['SHIPPED', 'CANCELLED']);
    expect(build().statesFor('CANCELLED')).toEqual([PENDING, PAID]);
    expect(await build().fire(pending(), 'PAID')).toBe(PAID);
  });

  test.each([SHIPPED, PENDING])('refuses %s as an illegal transition', (to) => {
    const error = thrown(() => build().fireSync(pending(), to.name));
    expect(error).toBeInstanceOf(IllegalTransitionError);
    expect(error.to).toBe(to);
  });

  test('keeps to a subset, and needs transitions', () => {
    expect(build({}, enumOf(OrderStatus, { except: ['CANCELLED'] })).eventsFrom(PENDING)).toEqual(['PAID']);
    expect(() => build({}, Day)).toThrow('the machine has no events');
  });
});

test('no event applies to an Unrecognized', async () => {
  const flow = build();
  const order = { status: new Unrecognized('REFUNDED') };
  expect(await flow.can(order, 'PAID')).toBe(false);
  expect(await flow.available(order)).toEqual([]);
  expect(flow.eventsFrom(order.status)).toEqual([]);
  await expect(flow.fire(order, 'PAID')).rejects.toThrow(IllegalTransitionError);
  expect(() => flow.fireSync(order, 'PAID')).toThrow('in the state Unrecognized("REFUNDED"). Allowed: none.');
});

test('the methods of a definition, a rule and a table of hooks are used, with their `this`', async () => {
  const log: unknown[] = [];
  class Rule {
    to = 'PAID';
    guard() {
      return log.push(this.to) > 0;
    }
  }
  class Entering {
    #name = 'entered';
    PAID() {
      log.push(this.#name);
    }
  }
  class Definition {
    field = 'status';
    events = { pay: new Rule() };
    onEnter = new Entering();
    commit() {
      return log.push(this.field) > 0;
    }
  }
  const flow: any = stateMachine(OrderStatus, new Definition() as any);
  await flow.fire(pending(), 'pay');
  expect(log).toEqual(['PAID', 'status', 'entered']);
});

test('a state may be named like a method of Object', () => {
  const flow = build({ events: { go: { to: 'toString' } }, onEnter: new (class {})() }, ['constructor', 'toString']);
  expect(flow.fireSync({ status: 'constructor' }, 'go')).toBe('toString');
});

describe('available, with a guard that is wrapped as (...args) => guard(...args)', () => {
  const available = (guard: any, payloads?: object) =>
    build({ events: { pay: { to: 'PAID', guard: (...args) => guard(...args) } } }).available(pending(), payloads);

  test.each([
    ['reads the payload', (order, payment) => payment.amount >= order.total, undefined],
    ['compares the payload', async (order, amount) => amount >= order.total, undefined],
    ['requires a payload', (_, why) => !!why, undefined],
    ['takes no payload and refuses', (order) => order.total < 5, false],
    ['takes no payload and passes', (order) => order.total > 5, true],
  ])('and %s', async (_, guard, allowed) => {
    expect((await available(guard))[0].allowed).toBe(allowed);
  });

  test('uses a payload that is given, and hides no error', async () => {
    expect((await available((order, amount) => amount >= order.total, { pay: 40 }))[0].allowed).toBe(true);
    await expect(available(() => Promise.reject(new Error('offline')))).rejects.toThrow('offline');
  });
});
