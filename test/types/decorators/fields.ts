import { EnumSet, enumOf, type EnumSource } from 'enumerion';
import { EnumField, type EnumFieldOptions, type FieldDecorator } from 'enumerion/decorators';
import { Access, Channel, Day, OrderStatus, Priority, Role } from '../../support/enums.js';

const unknownOptions: EnumFieldOptions<Priority, 'LOW'> = {};

export class Fitting<T> {
  @EnumField(OrderStatus) exact!: OrderStatus;
  @EnumField(OrderStatus) nullable?: OrderStatus | null;
  @EnumField(OrderStatus) loose: any;
  @EnumField(OrderStatus) vague: unknown;
  @EnumField(OrderStatus) wider!: OrderStatus | string;
  @EnumField(OrderStatus) generic!: T;
  @EnumField(Priority) private hidden!: OrderStatus;
  @EnumField(Priority) number!: number;
  @EnumField(Priority) narrower!: Priority.LOW;
  @EnumField(Channel) text!: string;
  @EnumField(['a', 'b']) literal!: 'a' | 'b';
  @EnumField(enumOf(Access, { flags: true })) mask!: Access;
  @EnumField(() => OrderStatus, { each: true }) list!: readonly OrderStatus[];
  @EnumField(Priority, { each: true }) pair!: [Priority, Priority];
  @EnumField(Priority, { each: true }) oneOrMany!: Priority | Priority[];
  @EnumField(Priority, { each: true }) iterable!: Iterable<number>;
  @EnumField(Priority, { each: 'set' }) set!: ReadonlySet<Priority>;
  @EnumField(Priority, { each: 'enumSet' }) enumSet!: EnumSet<Priority>;
  @EnumField(Priority, { each: 'record' }) record!: Record<string, Priority>;
  @EnumField(Priority, { each: 'record' }) keyed!: { a?: Priority; b: Priority };
  @EnumField(Priority, { each: 'record' }) object!: object;
  @EnumField(Priority, unknownOptions) either!: Priority[];
  @EnumField<typeof Priority>(Priority, { each: true }) explicit!: Priority[];
}

export class Mismatched {
  // @ts-expect-error another enum
  @EnumField(Priority) rich!: OrderStatus;
  // @ts-expect-error another TypeScript enum
  @EnumField(Priority) native!: Role;
  // @ts-expect-error another class
  @EnumField(Day) other?: OrderStatus;
  // @ts-expect-error it holds a member, not its name
  @EnumField(OrderStatus) text!: string;
  // @ts-expect-error a list needs each
  @EnumField(OrderStatus) list!: OrderStatus[];
  // @ts-expect-error each needs a list
  @EnumField(OrderStatus, { each: true }) one!: OrderStatus;
  // @ts-expect-error a list of another enum
  @EnumField(Priority, { each: true }) roles!: Role[];
  // @ts-expect-error a set is not an array
  @EnumField(Priority, { each: true }) set!: Set<Priority>;
  // @ts-expect-error an array is not a record
  @EnumField(Priority, { each: 'record' }) record!: Priority[];
}

export const asProperty: PropertyDecorator = EnumField(Priority);
export const wrap = <S extends EnumSource>(source: S): FieldDecorator => EnumField(source);
export const apply = <T extends object>(prototype: T, key: keyof T & string): void =>
  EnumField(Priority)(prototype, key);
