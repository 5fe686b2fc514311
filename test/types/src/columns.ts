import { enumOf, stateMachine, type EnumSource, type MemberOf, type Unrecognized } from 'enumerion';
import { checkColumn, columnOf, constraintSql, type ColumnProblem, type EnumColumn } from 'enumerion/sql';
import { expectTypeOf } from 'expect-type';
import { OrderStatus, PAID, Priority } from '../../support/enums.js';

const open = columnOf(OrderStatus, { open: true });
expectTypeOf(open.fromStored('X')).toEqualTypeOf<OrderStatus | Unrecognized>();
expectTypeOf(open.fromStored('X' as string | null)).toEqualTypeOf<OrderStatus | Unrecognized | null>();
open.toStored(open.fromStored('X'));
open.spellingsOf(open.fromStored('X'));
// @ts-expect-error bare text is not written
open.toStored('X');
expectTypeOf(columnOf(Priority, { open: true, as: 'value' }).fromStored(7)).toEqualTypeOf<Priority | Unrecognized>();
expectTypeOf(columnOf(OrderStatus, { open: true, native: true }).toStored(PAID)).toExtend<string>();
expectTypeOf(columnOf(OrderStatus, { open: Date.now() > 0 }).fromStored('X')).toEqualTypeOf<
  OrderStatus | Unrecognized
>();
// Drizzle's pgEnum takes the labels as a list of strings.
expectTypeOf(columnOf(OrderStatus, { open: true, native: true }).forms).toExtend<readonly [string, ...string[]]>();

const codec = enumOf(OrderStatus, { open: true });
expectTypeOf(columnOf(codec).fromStored('X')).toEqualTypeOf<OrderStatus | Unrecognized>();
expectTypeOf(columnOf(codec, { open: false }).fromStored('X')).toEqualTypeOf<OrderStatus>();
// @ts-expect-error a closed column takes only members
columnOf(OrderStatus).toStored(open.fromStored('X'));

const place = { dialect: 'postgres', table: 't', column: 'c', open: true } as const;
const flow = stateMachine(OrderStatus, { field: 'status', events: { pay: { to: 'PAID' } } });
const query = async (sql: string) => [{ sql }];
constraintSql(OrderStatus, place);
expectTypeOf(checkColumn(flow, { ...place, initial: ['PENDING'] }, query)).toEqualTypeOf<Promise<ColumnProblem[]>>();
void checkColumn(Priority, { ...place, constraint: false }, (sql) => [{ sql }]);
// @ts-expect-error no such member
void checkColumn(OrderStatus, { ...place, initial: ['PAYED'] }, query);
// @ts-expect-error the function must give the rows themselves
void checkColumn(OrderStatus, place, async (sql) => ({ rows: await query(sql) }));

// A function that is generic in the enum still gets a column of its members.
export const genericColumn = <S extends EnumSource>(source: S): EnumColumn<MemberOf<S>, unknown> => columnOf(source);
