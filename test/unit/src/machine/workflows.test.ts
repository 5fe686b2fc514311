import { Enum, EnumDefinitionError, pathBetween, stateMachine, toDot, toMermaid, unreachableFrom } from 'enumerion';
import { CANCELLED, OrderStatus, PAID, PENDING, Priority } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

const Claim = Enum.define('Claim', ['DRAFT', 'IN_REVIEW', 'APPROVED', 'WITHDRAWN']);
const { DRAFT, IN_REVIEW, APPROVED, WITHDRAWN } = Claim;
const build = (events: object, rest = {}, source: any = Claim): any =>
  stateMachine(source, { field: 'status', events, ...rest } as any);
const tick = () => new Promise((resolve) => setImmediate(resolve));

describe.each(['fire', 'fireSync'])('%s', (method) => {
  const fire = async (flow: any, ...args: unknown[]) => flow[method](...args);

  test('takes the first rule that passes, and calls no later guard', async () => {
    const later = jest.fn(() => true);
    const flow = build({
      submit: [
        { from: 'DRAFT', to: 'APPROVED', guard: ({ total }) => total < 50 || 'needs review' },
        { from: 'DRAFT', to: 'IN_REVIEW', guard: later },
      ],
    });
    expect(await fire(flow, { status: DRAFT, total: 10 }, 'submit')).toBe(APPROVED);
    expect(later).not.toHaveBeenCalled();
    expect(await fire(flow, { status: DRAFT, total: 90 }, 'submit')).toBe(IN_REVIEW);
  });

  test.each([
    [[false, 'first', 'second'], 'first', 'Event "go" was refused: "first".'],
    [[undefined, 'late', false], 'late', '"late"'],
    [[false, false], undefined, 'no reason given'],
    [[undefined, false], undefined, 'a check returned undefined'],
  ])('when the rules answer %j, the reason is %s', async (verdicts, reason, message) => {
    const flow = build({ go: verdicts.map((verdict) => ({ from: 'DRAFT', to: 'APPROVED', guard: () => verdict })) });
    const claim = { status: DRAFT };
    await expect(fire(flow, claim, 'go')).rejects.toMatchObject({
      code: 'TRANSITION_REFUSED',
      reason,
      message: expect.stringContaining(message),
    });
    expect(claim.status).toBe(DRAFT);
  });

  test('calls the permit first, and passes the context to the permit and to every hook', async () => {
    const calls: unknown[] = [];
    const note = (name: string) => (step: any) => calls.push([name, step.context]) > 0;
    const permit = (_: unknown, user: string) => user === 'manager' || 'managers only';
    const guard = (_: unknown, payload: unknown) => calls.push(['guard', payload]) > 0;
    const flow = build(
      { approve: { to: 'APPROVED', permit, guard } },
      { before: note('before'), commit: note('commit'), onEnter: { APPROVED: note('enter') }, after: note('after') },
    );
    const claim = { status: DRAFT };
    await expect(fire(flow.with('clerk'), claim, 'approve')).rejects.toMatchObject({ reason: 'managers only' });
    expect(calls).toEqual([]);
    await fire(flow.with('clerk').with('manager'), claim, 'approve', 7);
    expect(calls).toEqual([['guard', 7], ...['before', 'commit', 'enter', 'after'].map((name) => [name, 'manager'])]);
  });

  test.each(['permit', 'guard', 'before', 'commit'])('every context shares the lock while %s runs', async (role) => {
    let inner: any;
    const meddle = () => {
      inner = thrown(() => flow.with('other').fireSync(claim, 'go'));
      return true;
    };
    const inRule = role === 'permit' || role === 'guard';
    const flow = build({ go: { to: 'APPROVED', ...(inRule && { [role]: meddle }) } }, inRule ? {} : { [role]: meddle });
    const claim = { status: DRAFT };
    await fire(flow.with('one'), claim, 'go');
    expect(inner.code).toBe('TRANSITION_CONFLICT');
  });

  test('if an `after` runs early and fails, the error goes to the transition that it belongs to', async () => {
    const seen: unknown[] = [];
    const flow = build(
      { submit: { to: 'IN_REVIEW' }, approve: { to: 'APPROVED' } },
      {
        onEnter: { IN_REVIEW: ({ subject }) => flow[method](subject, 'approve') },
        after({ event }) {
          seen.push(event);
          if (event === 'submit') throw new Error('full disk');
        },
      },
    );
    await expect(fire(flow, { status: DRAFT }, 'submit')).rejects.toMatchObject({ cause: { message: 'full disk' } });
    expect(seen).toEqual(['submit', 'approve']);
  });

  test('`after` never runs for a transition whose hook failed, even during the next transition', async () => {
    const after = jest.fn();
    const onEnter = { IN_REVIEW: () => Claim.parse('x') };
    const flow = build({ submit: { to: 'IN_REVIEW' }, approve: { to: 'APPROVED' } }, { onEnter, after });
    const claim = { status: DRAFT };
    await expect(fire(flow, claim, 'submit')).rejects.toMatchObject({ code: 'TRANSITION_HOOK_FAILED' });
    await fire(flow, claim, 'approve');
    expect(after.mock.calls).toStrictEqual([
      [{ subject: claim, event: 'approve', from: IN_REVIEW, to: APPROVED, payload: undefined }],
    ]);
  });
});

describe('the order of `after`', () => {
  test('holds across two machines, and each call ends before the next begins', async () => {
    const log: string[] = [];
    const after = async ({ event }) => {
      if (event === 'submit') await tick();
      log.push(event);
    };
    const second = build({ approve: { to: 'APPROVED' } }, { after });
    const onExit = { DRAFT: ({ subject }) => second.fire(subject, 'approve') };
    await build({ submit: { to: 'IN_REVIEW' } }, { onExit, after }).fire({ status: DRAFT }, 'submit');
    expect(log).toEqual(['submit', 'approve']);
  });

  test('holds when another caller overtakes a slow hook, and a returned thenable runs once', async () => {
    const log: string[] = [];
    const after = ({ event }) => ({ then: (resolve) => resolve(log.push(event)) });
    const flow = build(
      { submit: { to: 'IN_REVIEW' }, approve: { to: 'APPROVED' } },
      { onEnter: { IN_REVIEW: () => tick().then(tick).then(tick) }, after },
    );
    const claim = { status: DRAFT };
    const slow = flow.fire(claim, 'submit');
    await tick();
    await flow.fire(claim, 'approve');
    expect(log).toEqual(['submit', 'approve']);
    await slow;
    expect(log).toHaveLength(2);
  });
});

test('fireSync rejects an async permit in any rule before it runs a guard', () => {
  const guard = jest.fn(() => true);
  const flow = build({
    go: [
      { to: 'APPROVED', guard },
      { to: 'IN_REVIEW', permit: async () => true },
    ],
  });
  expect(() => flow.fireSync({ status: DRAFT }, 'go')).toThrow('Use fire.');
  expect(guard).not.toHaveBeenCalled();
  const promising = build({ go: { to: 'APPROVED', permit: () => Promise.resolve(true) } });
  expect(() => promising.fireSync({ status: DRAFT }, 'go')).toThrow('Use fire.');
});

describe('a rule with no `from`', () => {
  test('applies where the table allows its target, or else from every other state', () => {
    expect(build({ cancel: { to: 'CANCELLED' } }, {}, OrderStatus).statesFor('cancel')).toEqual([PENDING, PAID]);
    expect(build({ calm: { to: 'NORMAL' } }, {}, Priority).statesFor('calm')).toEqual([0, 2]);
    const Loop = Enum.define('Loop', ['A', 'B'], { transitions: { A: ['A'], B: [] } });
    expect(build({ stay: { to: 'A' } }, {}, Loop).statesFor('stay')).toEqual([Loop.A]);
  });

  test('applies to the states that earlier rules do not cover', () => {
    const flow = build({ end: [{ from: 'IN_REVIEW', to: 'APPROVED' }, { to: 'WITHDRAWN' }] });
    expect(flow.fireSync({ status: DRAFT }, 'end')).toBe(WITHDRAWN);
    expect(flow.fireSync({ status: IN_REVIEW }, 'end')).toBe(APPROVED);
    expect(toDot(flow).match(/->/g)).toHaveLength(3);
  });
});

test.each([
  [
    [
      { from: 'PENDING', to: 'PAID' },
      { from: 'PENDING', to: 'CANCELLED', guard: () => true },
    ],
    'can never run',
  ],
  [[{ to: 'CANCELLED' }, { from: 'PAID', to: 'SHIPPED' }], 'from PAID to SHIPPED: this rule can never run'],
  [[{ to: 'CANCELLED' }, { to: 'PAID' }], 'the rule to PAID can never run'],
  [{ to: 'PENDING' }, 'no state may lead to PENDING'],
  [{ from: undefined, to: 'PAID' }, 'undefined in the "from" of event "go"'],
  [{ from: ['PENDING', 'PENDING'], to: 'PAID', guard: () => true }, 'twice'],
  [{ to: 'PAID', permit: undefined }, 'its permit is undefined'],
  [[null], 'a rule is null'],
])('the rules %j are refused: %s', (go, message) => {
  const error = thrown(() => build({ go }, {}, OrderStatus));
  expect(error).toBeInstanceOf(EnumDefinitionError);
  expect(error.message).toContain(message);
});

describe('available', () => {
  const hook = jest.fn(() => true);
  const flow = build(
    {
      pay: {
        to: 'PAID',
        permit: (_, user) => user !== 'guest' || 'sign in',
        guard: (_, sum) => sum > 9 || 'underpaid',
      },
      ship: { to: 'SHIPPED' },
      constructor: { to: 'CANCELLED', guard: (_, why) => !!why },
      cancel: { to: 'CANCELLED', guard: async () => false },
    },
    { before: hook, commit: hook, after: hook },
    OrderStatus,
  );
  const order = { status: PENDING };

  test('lists the events that apply, and runs no hook', async () => {
    expect(await flow.available(order, { pay: 1 })).toStrictEqual([
      { event: 'pay', to: PAID, allowed: false, reason: 'underpaid' },
      { event: 'constructor', to: CANCELLED, allowed: undefined },
      { event: 'cancel', to: CANCELLED, allowed: false },
    ]);
    expect(await flow.available({ status: CANCELLED })).toEqual([]);
    expect(hook).not.toHaveBeenCalled();
  });

  test.each([
    ['member', { pay: 10 }, { allowed: true }],
    ['member', { pay: 0 }, { allowed: false, reason: 'underpaid' }],
    ['member', { pay: undefined }, { allowed: undefined }],
    ['guest', undefined, { allowed: false, reason: 'sign in' }],
  ])('for a %s with %j gives %j', async (user, payloads, expected) => {
    expect((await flow.with(user).available(order, payloads))[0]).toStrictEqual({
      event: 'pay',
      to: PAID,
      ...expected,
    });
  });

  test('refuses a misspelt event and a corrupt state', async () => {
    await expect(flow.available(order, { pey: 1 })).rejects.toThrow('Did you mean "pay"?');
    await expect(flow.available({ status: 'PAID' })).rejects.toMatchObject({ code: 'CORRUPT_VALUE' });
    expect(() => flow.statesFor('pey')).toThrow('Did you mean "pay"?');
  });
});

test('diagrams and paths show every rule once, with or without a context', () => {
  const guard = () => false;
  const flow = build({
    submit: [
      { from: 'DRAFT', to: 'APPROVED', guard },
      { from: 'DRAFT', to: 'APPROVED', permit: guard },
      { from: 'DRAFT', to: 'IN_REVIEW' },
    ],
  });
  expect(toMermaid(flow.with(1)).match(/s\d --> .*/g)).toEqual(['s0 --> s2 : submit', 's0 --> s1 : submit']);
  expect(pathBetween(DRAFT, IN_REVIEW, flow)).toEqual([DRAFT, IN_REVIEW]);
  expect(unreachableFrom(DRAFT, flow)).toEqual([WITHDRAWN]);
});

test('a guard is not called without the payload it declares, and no later rule is tried', async () => {
  const flow = build({
    submit: [{ to: 'APPROVED', guard: (_, sum) => sum < 50 }, { to: 'IN_REVIEW' }],
    withdraw: { to: 'WITHDRAWN', guard: (claim) => claim.status === DRAFT },
  });
  expect(await flow.available({ status: DRAFT })).toEqual([
    { event: 'submit', to: APPROVED, allowed: undefined },
    { event: 'withdraw', to: WITHDRAWN, allowed: true },
  ]);
});

test('two events between the same states are two edges', () => {
  const rule = { from: 'DRAFT', to: 'APPROVED' };
  expect(toMermaid(build({ a: rule, b: rule })).match(/-->/g)).toHaveLength(2);
});

test('the error names a hook that is not a function, and an undefined hook is ignored', () => {
  expect(() => build({ go: { to: 'APPROVED' } }, { onEnter: { APPROVED: 1 } })).toThrow('onEnter.APPROVED is 1');
  expect(build({ go: { to: 'APPROVED' } }, { onExit: { DRAFT: undefined } }).fireSync({ status: DRAFT }, 'go')).toBe(
    APPROVED,
  );
  expect(() => build({ go: 'APPROVED' })).toThrow('a rule is "APPROVED"');
});
