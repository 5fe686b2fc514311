import { Enum, enumOf, type MemberOf, type NameOf } from 'enumerion';
import { EnumField } from 'enumerion/decorators';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import { Access, Channel, Day, OrderStatus, PAID, Priority } from '../../support/enums.js';

type Name = 'PENDING' | 'PAID' | 'SHIPPED' | 'CANCELLED';

expectTypeOf(PAID.name).toEqualTypeOf<Name>();
expectTypeOf(OrderStatus.names()).toEqualTypeOf<readonly Name[]>();
expectTypeOf(OrderStatus.values()).toEqualTypeOf<readonly OrderStatus[]>();
expectTypeOf(OrderStatus.fromName('x')).toEqualTypeOf<OrderStatus>();
expectTypeOf(OrderStatus.parse(1)).toEqualTypeOf<OrderStatus>();
expectTypeOf(OrderStatus.tryParse(1)).toEqualTypeOf<OrderStatus | undefined>();
expectTypeOf(OrderStatus.findBy('code', 10)).toEqualTypeOf<OrderStatus | undefined>();
expectTypeOf(PAID.transitionTo('SHIPPED')).toEqualTypeOf<OrderStatus>();
expectTypeOf(PAID.nextStates()).toEqualTypeOf<readonly OrderStatus[]>();
expectTypeOf(PAID.match({ PAID: () => 1, _: () => 2 })).toExtend<number>();
expectTypeOf(PAID.match({ PAID: () => new Date(), _: () => null })).toEqualTypeOf<Date | null>();
expectTypeOf(PAID < OrderStatus.SHIPPED).toBeBoolean();
export const general: Enum[] = [PAID, Day.MON];

export function exhaustive(input: unknown): number {
  if (!OrderStatus.is(input)) return -1;
  switch (input.name) {
    case 'PENDING':
    case 'PAID':
      return 0;
    case 'SHIPPED':
    case 'CANCELLED':
      return 1;
  }
}

// @ts-expect-error the constructor is private
new OrderStatus(1, '');
// @ts-expect-error a case is missing
PAID.match({ PENDING: () => 1, PAID: () => 1, SHIPPED: () => 1 });
// @ts-expect-error a case is misspelt
PAID.match({ PAYED: () => 1, _: () => 1 });
// @ts-expect-error no such name
PAID.transitionTo('SENT');
// @ts-expect-error another enum's member
PAID.isOneOf(Day.MON);
// @ts-expect-error another enum's member
PAID.compareTo(Day.MON);
// @ts-expect-error the property holds numbers
OrderStatus.findBy('code', '10');
// @ts-expect-error members are read-only
PAID.name = 'PAID';

export class Door extends Enum<typeof Door> {
  static readonly OPEN = new Door();
  static readonly SHUT = new Door();
  static readonly DEFAULT = this.alias(this.SHUT);
  static readonly FOREIGN = OrderStatus.PAID;
  static {
    // @ts-expect-error SHUT is missing
    this.seal({ transitions: { OPEN: [] } });
    // @ts-expect-error a target is misspelt
    this.seal({ transitions: { OPEN: ['SHOT'], SHUT: [] } });
    // @ts-expect-error a key is misspelt
    this.seal({ transitions: { OPEN: [], SHUT: [], AJAR: [] } });
    // @ts-expect-error no such property
    this.seal({ value: 'code' });
    this.seal({ wire: { fallback: this.SHUT, case: 'lower' } });
  }
  static readonly ALL = this.values();
  static named(name: string) {
    return this.fromName(name);
  }
  get other(): Door {
    return this.transitionTo(this.match({ OPEN: () => Door.SHUT, SHUT: () => Door.OPEN }));
  }
}
expectTypeOf(Door.OPEN.name).toEqualTypeOf<'OPEN' | 'SHUT'>();
export let door = Door.DEFAULT;
door = Door.OPEN;

abstract class Labelled<C> extends Enum<C> {
  protected constructor(readonly label: string) {
    super();
  }
}
export abstract class Operation extends Labelled<typeof Operation> {
  static readonly PLUS: Operation = new (class extends Operation {
    apply(a: number, b: number) {
      return a + b;
    }
  })('+');
  static {
    this.seal({ value: 'label' });
  }
  abstract apply(a: number, b: number): number;
}
expectTypeOf(Operation.PLUS.name).toEqualTypeOf<'PLUS'>();
expectTypeOf(Operation.values()).toEqualTypeOf<readonly Operation[]>();

export class Untyped extends Enum {
  static readonly A = new Untyped();
  static {
    this.seal({ transitions: { A: [] } });
  }
}
expectTypeOf(Untyped.A.name).toEqualTypeOf<string>();
expectTypeOf(Untyped.fromName('A')).toEqualTypeOf<Untyped>();

export const Colour = Enum.define('Colour', { RED: { hex: '#f00' }, BLUE: { hex: '#00f' } }, { value: 'hex' });
expectTypeOf(Colour.RED.hex).toBeString();
expectTypeOf(Colour.parse('x').name).toEqualTypeOf<'RED' | 'BLUE'>();
expectTypeOf(Day.MON.transitionTo('TUE')).toEqualTypeOf<MemberOf<typeof Day>>();
expectTypeOf<NameOf<typeof Day>>().toEqualTypeOf<'MON' | 'TUE' | 'WED'>();
export const narrowed = (value: unknown) => (Colour.is(value) ? value.hex : '');
// @ts-expect-error B is missing
Enum.define('X', ['A', 'B'], { transitions: { A: [] } });
// @ts-expect-error no such member
export const missing = Day.SUN;

expectTypeOf(enumOf(OrderStatus).parse('')).toEqualTypeOf<OrderStatus>();
expectTypeOf(enumOf(OrderStatus).format(PAID)).toEqualTypeOf<Name>();
expectTypeOf(enumOf(Priority).parse('')).toEqualTypeOf<Priority>();
expectTypeOf(enumOf(Priority).format(Priority.LOW)).toEqualTypeOf<'LOW' | 'NORMAL' | 'VERY_HIGH'>();
expectTypeOf(enumOf(Priority, { as: 'value' }).format(Priority.LOW)).toEqualTypeOf<Priority>();
expectTypeOf(enumOf(Channel, { as: 'value' }).format(Channel.SMS)).toEqualTypeOf<'email' | 'sms'>();
expectTypeOf(enumOf(Priority, { case: 'kebab' }).format(Priority.LOW)).toEqualTypeOf<string>();
expectTypeOf(enumOf(Access, { flags: true }).format(Access.Read | Access.Write)).toEqualTypeOf<
  (keyof typeof Access)[]
>();
expectTypeOf(enumOf(['a', 'b']).parse('')).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(enumOf({ A: 1, B: 'b' } as const).parse('')).toEqualTypeOf<1 | 'b'>();
expectTypeOf(enumOf(enumOf(Priority), { fallback: Priority.LOW }).parse('')).toEqualTypeOf<Priority>();
expectTypeOf<StandardSchemaV1.InferOutput<ReturnType<typeof enumOf<typeof Priority>>>>().toEqualTypeOf<Priority>();
export const standard: StandardSchemaV1<unknown, Priority> = enumOf(Priority);
// @ts-expect-error another enum's member
enumOf(Priority).format(Channel.SMS);
// @ts-expect-error no such name
enumOf(Priority, { aliases: { LOWEST: ['x'] } });
// @ts-expect-error no such option
enumOf(Priority, { strict: true, casing: 'snake' });
// @ts-expect-error an ordinal is never written
enumOf(Priority, { as: 'ordinal' });
// @ts-expect-error not an enum
enumOf(Date);

class Coded extends Enum<typeof Coded> {
  static readonly ONE = new Coded();
  static {
    this.seal({ value: 'code', wire: { as: 'value' } });
  }
  readonly code = 1;
  declare readonly toJSON: () => number;
}
expectTypeOf(enumOf(Coded).format(Coded.ONE)).toEqualTypeOf<number>();

export class Dto {
  @EnumField(() => OrderStatus, { fallback: PAID }) status!: OrderStatus;
  // @ts-expect-error another enum's member
  @EnumField(Priority, { fallback: PAID }) priority!: Priority;
}

// A reserved word cannot be a name. Names that are unknown at compile time are accepted.
// @ts-expect-error name is a reserved word
Enum.define('Sort', ['name', 'date']);
// @ts-expect-error values is a reserved word
Enum.define('Sort', { values: {}, date: {} });
Enum.define('Loaded', ['A'] as string[]);
Enum.define('Loaded', { A: {} } as Record<string, object>);
export const fromNames = <N extends string>(names: readonly N[]): readonly unknown[] =>
  Enum.define('Any', names).values();
export const fromData = <D extends Record<string, object>>(data: D): readonly unknown[] =>
  Enum.define('Any', data).values();

// Lookups that are passed as callbacks.
expectTypeOf(['MON'].map(Day.parse)).toEqualTypeOf<(typeof Day.MON)[]>();
expectTypeOf(['PAID'].map(OrderStatus.parse<OrderStatus>)).toEqualTypeOf<OrderStatus[]>();
expectTypeOf(['PAID'].map(OrderStatus.parse)).toEqualTypeOf<Enum[]>();
export const asBefore: Pick<typeof Enum, 'values' | 'parse'> = Day;
// @ts-expect-error the hooks for drivers are not in the types
void OrderStatus.PAID.toPostgres;
