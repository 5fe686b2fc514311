import { sql } from 'drizzle-orm';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { Enum, stateMachine, type MemberOf, type Step } from 'enumerion';
import { compareAndSet as forDrizzle } from 'enumerion/drizzle';
import { compareAndSet } from 'enumerion/typeorm';
import { expectTypeOf } from 'expect-type';
import type { EntityManager, Repository } from 'typeorm';

const Claim = Enum.define('Claim', ['DRAFT', 'APPROVED']);
type Claim = MemberOf<typeof Claim>;

// An annotation on one callback gives the subject and the context to `compareAndSet` and to the others.
interface Shop {
  manager: EntityManager;
  isFrozen: boolean;
}
class Invoice {
  status!: Claim;
  paidAt!: Date | null;
}
const stored = stateMachine(Claim, {
  field: 'status',
  events: { approve: { to: 'APPROVED' } },
  guard: ({ subject, context }: Step<Invoice, Claim, Shop>) => !(context.isFrozen || subject.paidAt) || 'closed',
  commit: compareAndSet((step) => step.context.manager.getRepository(Invoice), 'status', {
    set: ({ subject, context }) => ({ paidAt: context.isFrozen ? subject.paidAt : new Date() }),
  }),
  afterCommit: ({ subject }) => expectTypeOf(subject).toEqualTypeOf<Invoice>(),
});
expectTypeOf(stored.with).parameter(0).toEqualTypeOf<Shop>();

const store = compareAndSet((step: { context: Shop }) => step.context.manager.getRepository(Invoice), 'status', {
  set: ({ context }) => (context.isFrozen ? undefined : { paidAt: new Date() }),
});
stateMachine(Claim, {
  field: 'status',
  events: { approve: { to: 'APPROVED' } },
  guard: ({ subject, context }) => !(context.isFrozen || subject.paidAt) || 'closed',
  commit: store,
});

declare const invoices: Repository<Invoice>;
stateMachine(Claim, {
  field: 'status',
  events: { approve: { to: 'APPROVED', permit: (_: Invoice, shop: Shop) => !shop.isFrozen } },
  commit: compareAndSet((step) => step.context.manager.getRepository(Invoice), 'status', {
    set: ({ to }) => (to === Claim.APPROVED ? { paidAt: () => 'now()' } : {}),
    checkVersion: false,
  }),
});
// @ts-expect-error the column has another type
compareAndSet(invoices, 'status', { set: () => ({ paidAt: 1 }) });
// @ts-expect-error no such column
compareAndSet(invoices, 'status', { set: () => ({ payedAt: new Date() }) });

declare const db: NodePgDatabase;
const rows = pgTable('rows', { id: integer().primaryKey(), status: text(), version: integer(), paidAt: timestamp() });
forDrizzle(db, rows, 'status', { set: () => ({ paidAt: sql`now()` }), checkVersion: 'version' });
// @ts-expect-error the column has another type
forDrizzle(db, rows, 'status', { set: () => ({ paidAt: 1 }) });
// @ts-expect-error no such column
forDrizzle(db, rows, 'status', { checkVersion: 'revision' });
