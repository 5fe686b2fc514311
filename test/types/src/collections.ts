import { Enum, EnumMap, enumOf, EnumSet } from 'enumerion';
import { expectTypeOf } from 'expect-type';
import { Channel, Day, OrderStatus, PAID, Priority } from '../../support/enums.js';

export class Stage extends Enum<typeof Stage> {
  static readonly A = new Stage();
  static readonly B = new Stage();
  static {
    this.seal();
  }
  static readonly OPEN = EnumSet.of(this.A, this.B);
  static readonly ALL = EnumSet.allOf(Stage);
  static readonly WEIGHTS = new EnumMap(this, [[this.A, 1]]);
  static readonly SPAN = EnumSet.range(this.A, this.B);
}
expectTypeOf(Stage.OPEN).toEqualTypeOf<EnumSet<Stage>>();
expectTypeOf(Stage.ALL).toEqualTypeOf<EnumSet<Stage>>();
expectTypeOf([...EnumSet.allOf(Day)]).toEqualTypeOf<(typeof Day.MON)[]>();
expectTypeOf([...EnumSet.allOf({ A: 1, B: 'b' } as const)]).toEqualTypeOf<(1 | 'b')[]>();
expectTypeOf([...EnumSet.allOf(enumOf(Channel))][0]!).toEqualTypeOf<Channel>();
expectTypeOf(Stage.A.name).toEqualTypeOf<'A' | 'B'>();
expectTypeOf(EnumSet.allOf(Priority)).toExtend<EnumSet<Priority>>();
expectTypeOf([...EnumSet.from(OrderStatus, [PAID])]).toEqualTypeOf<OrderStatus[]>();
// @ts-expect-error another enum's member
EnumSet.of(PAID).with(Day.MON);
// @ts-expect-error another enum's set
EnumSet.of(PAID).union(EnumSet.of(Day.MON));
// @ts-expect-error a member of a TypeScript enum does not identify its enum
EnumSet.of(Priority.LOW);

expectTypeOf(new EnumMap(OrderStatus, [[PAID, 1]])).toEqualTypeOf<EnumMap<OrderStatus, number>>();
expectTypeOf(new EnumMap(Priority, [[Priority.LOW, 1]])).toExtend<EnumMap<Priority, number>>();
expectTypeOf(new EnumMap(Channel, [[Channel.SMS, 1]])).toExtend<EnumMap<Channel, number>>();
expectTypeOf(new EnumMap(enumOf(Priority), [[Priority.LOW, 1]])).toExtend<EnumMap<Priority, number>>();
expectTypeOf(new EnumMap(['a', 'b'], [['a', 1]])).toEqualTypeOf<EnumMap<'a' | 'b', number>>();
expectTypeOf(EnumMap.fromJSON(Priority, { LOW: 'x' })).toExtend<EnumMap<Priority, string>>();
export const counts: Map<Priority, number> = new EnumMap<Priority, number>(Priority);
// @ts-expect-error another enum's member
new EnumMap(OrderStatus, [[Day.MON, 1]]);
