import {
  Enum,
  pathBetween,
  stateMachine,
  toMermaid,
  UnitOfWork,
  type MemberOf,
  type StateMachine,
  type Step,
} from 'enumerion';
import { expectTypeOf } from 'expect-type';

const Claim = Enum.define('Claim', ['DRAFT', 'IN_REVIEW', 'APPROVED', 'WITHDRAWN']);
type Claim = MemberOf<typeof Claim>;
interface Expense {
  status: Claim;
  total: number;
}
interface Call {
  user: { isManager: boolean };
  transaction: symbol;
}
declare const claim: Expense;
declare const call: Call;

const flow = stateMachine(Claim, {
  field: 'status',
  events: {
    submit: [
      { from: 'DRAFT', to: 'APPROVED', guard: (claim: Expense) => claim.total < 50 || 'needs review' },
      { from: 'DRAFT', to: 'IN_REVIEW' },
    ],
    approve: { from: 'IN_REVIEW', to: 'APPROVED', permit: (_: Expense, { user }: Call) => user.isManager || 'no' },
    withdraw: { to: 'WITHDRAWN', permit: (claim, { user }) => user.isManager || claim.total < 5 },
    reopen: { to: 'DRAFT', guard: (_: Expense, why: string) => why !== '' },
  },
  commit: ({ context }) => context.transaction === call.transaction,
  after: ({ context }) => expectTypeOf(context.user.isManager).toBeBoolean(),
});

expectTypeOf(flow.with).parameter(0).toEqualTypeOf<Call>();
expectTypeOf(flow.with(call).fire(claim, 'approve')).resolves.toEqualTypeOf<Claim>();
expectTypeOf(flow.statesFor('withdraw')).toEqualTypeOf<Claim[]>();
expectTypeOf(toMermaid(flow) + toMermaid(flow.with(call))).toBeString();
expectTypeOf(pathBetween(Claim.DRAFT, Claim.APPROVED, flow)).toEqualTypeOf<Claim[] | undefined>();
void flow
  .with(call)
  .available(claim, { reopen: 'mistake' })
  .then(([action]) => expectTypeOf(action!.event).toEqualTypeOf<'submit' | 'approve' | 'withdraw' | 'reopen'>());
// @ts-expect-error no context
void flow.fire(claim, 'approve');
// @ts-expect-error no context
flow.fireSync(claim, 'approve');
// @ts-expect-error no context
void flow.can(claim, 'approve');
// @ts-expect-error no context
void flow.available(claim);
// @ts-expect-error part of the context is missing
flow.with({ user: call.user });
// @ts-expect-error the payload has another type
void flow.with(call).available(claim, { reopen: 1 });
// @ts-expect-error no such event
flow.statesFor('reject');

// Each callback may ask for its own part of the context.
const parts = stateMachine(Claim, {
  field: 'status',
  events: {
    approve: { to: 'APPROVED', permit: (_: Expense, { role }: { role: string }) => role === 'manager' },
    withdraw: { to: 'WITHDRAWN', permit: (_: Expense, { tenant }: { tenant: number }) => tenant === 1 },
  },
  commit: ({ context }: Step<Expense, Claim, { transaction: symbol }>) => !!context.transaction,
  after: ({ context }) => [context.role, context.tenant, context.transaction],
});
parts.with({ role: 'a', tenant: 1, transaction: call.transaction });
// @ts-expect-error no tenant
parts.with({ role: 'a', transaction: call.transaction });
// @ts-expect-error no transaction
parts.with({ role: 'a', tenant: 1 });

const fromHook = stateMachine(Claim, {
  field: 'status',
  events: { approve: { to: 'APPROVED', permit: (_, { user }) => user.isManager } },
  onEnter: { APPROVED: ({ context }: { context: Call }) => context.user },
});
fromHook.with(call).fireSync(claim, 'approve');
// @ts-expect-error no context
fromHook.fireSync(claim, 'approve');

// These need no context.
const free = stateMachine(Claim, {
  field: 'status',
  events: {
    approve: { to: 'APPROVED', permit: (claim: Expense) => claim.total > 0 },
    withdraw: { to: 'WITHDRAWN', permit: (_: Expense, given?: Call) => !given },
  },
});
free.fireSync(claim, 'approve');
free.with(call).fireSync(claim, 'withdraw');
export const narrow: StateMachine<Expense, Claim, 'DRAFT', { approve: []; withdraw: [] }> = free;

// @ts-expect-error a permit must return a boolean or a reason
stateMachine(Claim, { field: 'status', events: { approve: { to: 'APPROVED', permit: () => 1 } } });
// @ts-expect-error a permit is a function
stateMachine(Claim, { field: 'status', events: { approve: { to: 'APPROVED', permit: true } } });

// A unit of work combines with a context in either order.
declare const work: UnitOfWork;
expectTypeOf(flow.with(call).within(work).fire(claim, 'approve')).resolves.toEqualTypeOf<Claim>();
expectTypeOf(flow.within(work).with(call).fire(claim, 'reopen', 'why')).resolves.toEqualTypeOf<Claim>();
expectTypeOf(UnitOfWork.run((unit) => free.within(unit).fire(claim, 'approve'))).toEqualTypeOf<Promise<Claim>>();
expectTypeOf(UnitOfWork.run(() => 1, work)).toEqualTypeOf<Promise<number>>();
// @ts-expect-error no context
void flow.within(work).fire(claim, 'approve');
// @ts-expect-error not a unit of work
flow.within(call);

// The machine's guard and afterCommit take part in inference.
const guarded = stateMachine(Claim, {
  field: 'status',
  events: {
    approve: { to: 'APPROVED', guard: (_: Expense, note: string) => note !== '' },
    withdraw: { to: 'WITHDRAWN' },
  },
  guard: ({ context }: { context: { isFrozen: boolean } }) => !context.isFrozen || 'closed',
  afterCommit: ({ subject, event, payload, context }) => {
    expectTypeOf(subject).toEqualTypeOf<Expense>();
    expectTypeOf(context.isFrozen).toBeBoolean();
    if (event === 'approve') expectTypeOf(payload).toBeString();
  },
});
guarded.with({ isFrozen: false }).fireSync(claim, 'withdraw');
// @ts-expect-error no context
guarded.fireSync(claim, 'withdraw');
// @ts-expect-error the machine's guard must return a boolean or a reason
stateMachine(Claim, { field: 'status', events: { approve: { to: 'APPROVED' } }, guard: () => 1 });
