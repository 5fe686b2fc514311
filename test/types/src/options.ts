import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import {
  Enum,
  EnumMap,
  enumOf,
  EnumSet,
  jsonCodec,
  recordOf,
  Unrecognized,
  type EnumSource,
  type MemberOf,
  type NameOf,
  type WireOptions,
} from 'enumerion';
import { EnumField } from 'enumerion/decorators';
import { columnOf, constraintSql } from 'enumerion/sql';
import { stateMachine } from 'enumerion';
import { expectTypeOf } from 'expect-type';
import { Access, OrderStatus, PAID, Priority, Role } from '../../support/enums.js';

const closing = enumOf(OrderStatus, { only: ['SHIPPED', 'CANCELLED'] });
expectTypeOf(closing.names()).toEqualTypeOf<readonly ('SHIPPED' | 'CANCELLED')[]>();
expectTypeOf(closing.format).returns.toEqualTypeOf<'SHIPPED' | 'CANCELLED'>();
expectTypeOf(closing.parse).returns.toEqualTypeOf<OrderStatus>();
expectTypeOf(enumOf(closing, { except: ['SHIPPED'] }).format).returns.toEqualTypeOf<'CANCELLED'>();
const raised = enumOf(Priority, { except: ['LOW'] });
expectTypeOf<NameOf<typeof raised>>().toEqualTypeOf<'NORMAL' | 'VERY_HIGH'>();
expectTypeOf(raised.parse).returns.toEqualTypeOf<Priority.NORMAL | Priority.VERY_HIGH>();
expectTypeOf(enumOf(['a', 'b'], { only: ['a'] }).parse).returns.toEqualTypeOf<'a'>();
expectTypeOf(enumOf(Access, { flags: true, only: ['Read'] }).format).returns.toEqualTypeOf<'Read'[]>();
expectTypeOf(enumOf(Access, { flags: true, only: ['Read'] }).parse).returns.toEqualTypeOf<Access>();
declare const someNames: ('PAID' | 'SHIPPED')[];
expectTypeOf(enumOf(OrderStatus, { except: someNames }).format).returns.toEqualTypeOf<OrderStatus['name']>();
expectTypeOf(EnumSet.allOf(closing)).toEqualTypeOf<EnumSet<OrderStatus>>();

const renamed = enumOf(OrderStatus, { rename: (name) => `STATUS_${name}`, descriptions: ({ label }) => label });
expectTypeOf(renamed.format).returns.toBeString();
expectTypeOf(renamed.names()[0]!).toEqualTypeOf<OrderStatus['name']>();
expectTypeOf(enumOf(OrderStatus, { only: ['PAID'], rename: (name) => name }).names()[0]!).toEqualTypeOf<'PAID'>();

const open = enumOf(OrderStatus, { open: true });
expectTypeOf(open.parse).returns.toEqualTypeOf<OrderStatus | Unrecognized>();
expectTypeOf(enumOf(open, { case: 'lower' }).parse).returns.toEqualTypeOf<OrderStatus | Unrecognized>();
expectTypeOf(enumOf(open, { open: false }).parse).returns.toEqualTypeOf<OrderStatus>();
expectTypeOf<MemberOf<typeof open>>().toEqualTypeOf<OrderStatus | Unrecognized>();
expectTypeOf(open.values()).toEqualTypeOf<readonly OrderStatus[]>();
export function read<S extends EnumSource>(source: S, options: WireOptions<MemberOf<S>, NameOf<S>>): MemberOf<S>[] {
  return [enumOf(source, options).parse(1), enumOf(source, { strict: true }).parse(1)];
}
expectTypeOf(enumOf(Access, { flags: true, open: true, as: 'value' }).parse).returns.toEqualTypeOf<Access>();
open.format(open.parse('x'));
export const sources: EnumSource[] = [open, closing, raised];
export const standard: StandardSchemaV1<unknown, OrderStatus | Unrecognized> & StandardJSONSchemaV1 = open;
export const anyOptions: WireOptions = {} as WireOptions<OrderStatus, 'PAID'>;

// Options in a variable. Only the annotation `: WireOptions` hides `open`, as its TSDoc says.
declare const maybe: boolean;
type OpenStatus = OrderStatus | Unrecognized;
const checked = { open: true } satisfies WireOptions;
expectTypeOf(enumOf(OrderStatus, checked).parse).returns.toEqualTypeOf<OpenStatus>();
const annotated: WireOptions<OrderStatus, OrderStatus['name']> = { open: true };
expectTypeOf(enumOf(OrderStatus, annotated).parse).returns.toEqualTypeOf<OrderStatus>();
expectTypeOf(enumOf(OrderStatus, { ...annotated, open: true }).parse).returns.toEqualTypeOf<OpenStatus>();
expectTypeOf(enumOf(OrderStatus, { open: maybe }).parse).returns.toEqualTypeOf<OpenStatus>();
const picked: Pick<WireOptions, 'open' | 'strict'> = { open: true };
expectTypeOf(enumOf(OrderStatus, picked).parse).returns.toEqualTypeOf<OpenStatus>();
const spread = { strict: true, ...(maybe && { open: true }) };
expectTypeOf(enumOf(OrderStatus, spread).parse).returns.toEqualTypeOf<OpenStatus>();
const neverOpen: { open?: false } = {};
expectTypeOf(enumOf(OrderStatus, neverOpen).parse).returns.toEqualTypeOf<OrderStatus>();

const Permission = { Kick: 1n << 1n, Ban: 1n << 40n };
expectTypeOf(enumOf(Permission, { flags: true, as: 'value' }).parse).returns.toEqualTypeOf<bigint>();
expectTypeOf(enumOf(Permission, { flags: true, as: 'value' }).format).returns.toBeString();
expectTypeOf(enumOf(Permission, { flags: true }).format).returns.toEqualTypeOf<('Kick' | 'Ban')[]>();

// @ts-expect-error only with except
enumOf(OrderStatus, { only: ['PAID'], except: ['SHIPPED'] });
// @ts-expect-error open with fallback
enumOf(OrderStatus, { open: true, fallback: 'PAID' });
// @ts-expect-error an empty subset
enumOf(OrderStatus, { only: [] });
// @ts-expect-error an unknown name
enumOf(OrderStatus, { only: ['PAYED'] });
// @ts-expect-error a name that the source codec has left out
enumOf(closing, { only: ['PAID'] });
// @ts-expect-error an unknown name
enumOf(OrderStatus, { deprecated: { PAYED: 'no' } });
// @ts-expect-error an enum cannot be declared as a subset of itself
Enum.define('Part', ['A', 'B'], { wire: { only: ['A'] } });

export class Dto {
  @EnumField(OrderStatus, { open: true }) status!: OrderStatus | Unrecognized;
  @EnumField(open, { each: true }) seen!: (OrderStatus | Unrecognized)[];
  @EnumField(Priority, { each: 'keys', rename: (name) => name.toLowerCase() }) counts!: EnumMap<Priority, number>;
  @EnumField(Permission, { flags: true }) permissions!: bigint;
  // @ts-expect-error the keys are of another enum
  @EnumField(Role, { each: 'keys' }) wrongKeys!: EnumMap<OrderStatus, number>;
  // @ts-expect-error the field is not a map
  @EnumField(Priority, { each: 'keys' }) list!: Priority[];
  // @ts-expect-error only with except
  @EnumField(OrderStatus, { only: ['PAID'], except: ['SHIPPED'] }) both!: OrderStatus;
  // @ts-expect-error open with fallback
  @EnumField(OrderStatus, { open: true, fallback: PAID }) either!: OrderStatus;
}

interface Report {
  status: OrderStatus | Unrecognized;
  counts: Partial<Record<Priority, number>>;
  roles: Record<OrderStatus['name'], Role>;
  permissions: bigint;
}
const shape = {
  status: open,
  counts: recordOf({}, { keys: Priority }),
  roles: recordOf(Role, { keys: enumOf(OrderStatus, { case: 'lower' }) }),
  permissions: enumOf(Permission, { flags: true }),
};
jsonCodec<Report>(shape);
declare const report: Report;
const encoded = jsonCodec<Report, typeof shape>(shape).encode(report);
expectTypeOf(encoded.counts.VERY_HIGH!).toBeNumber();
expectTypeOf(encoded.permissions).toEqualTypeOf<('Kick' | 'Ban')[]>();
jsonCodec<Record<Priority, number>>(recordOf({}, { keys: Priority }));
jsonCodec<{ priority: Priority; status: OrderStatus }>({ priority: enumOf(Priority), status: closing });
expectTypeOf(jsonCodec<{ id: bigint; role: Role }>({ role: enumOf(Role) }).encode)
  .returns.toHaveProperty('id')
  .toEqualTypeOf<bigint>();
// @ts-expect-error the field cannot hold an Unrecognized
jsonCodec<{ status: OrderStatus }>({ status: open });
// @ts-expect-error a closed enum cannot write an Unrecognized
jsonCodec<{ status: OrderStatus | Unrecognized }>({ status: OrderStatus });
// @ts-expect-error the keys are of another enum
jsonCodec<{ counts: Record<Priority, number> }>({ counts: recordOf({}, { keys: OrderStatus }) });

const column = columnOf(OrderStatus);
expectTypeOf(column.toStored(PAID)).toEqualTypeOf<OrderStatus['name']>();
expectTypeOf(column.toStored(null)).toBeNull();
expectTypeOf(column.fromStored('PAID' as string | null)).toEqualTypeOf<OrderStatus | null>();
expectTypeOf(columnOf(Priority, { as: 'value' }).forms[0]).toEqualTypeOf<Priority>();

const place = { dialect: 'postgres', table: 't', column: 'c' } as const;
const flow = stateMachine(OrderStatus, { field: 'status', events: { pay: { to: 'PAID' } } });
constraintSql(flow, { ...place, initial: ['PENDING'] });
constraintSql(stateMachine(['a', 'b'], { field: 's', events: { go: { to: 'b' } } }), { ...place, initial: ['a'] });
// @ts-expect-error an unknown name
constraintSql(flow, { ...place, initial: ['PAYED'] });
// @ts-expect-error an unknown name
constraintSql(OrderStatus, { ...place, initial: ['PAYED'] });
