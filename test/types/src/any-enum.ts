// Code that serves any enum, and the plainest classes that it must accept.
import { Enum, EnumMap, enumOf, EnumSet, type EnumClass, type EnumSource } from 'enumerion';
import type { MemberIn, MemberOf, NameOf, NamesOf } from 'enumerion';
import { expectTypeOf } from 'expect-type';
import { Channel, Day, OrderStatus, PAID, Priority } from '../../support/enums.js';

// Neither class has a field or a constructor of its own.
export class Coin extends Enum<typeof Coin> {
  static readonly HEADS = new Coin();
  static readonly TAILS = new Coin();
  static {
    this.seal({ transitions: { HEADS: ['TAILS'], TAILS: [] } });
  }
}
export class Trick extends Enum<typeof Trick> {
  static readonly HEADS = new Trick();
  static {
    this.seal();
  }
}
type Side = 'HEADS' | 'TAILS';
type Day = MemberOf<typeof Day>;

export const members: Enum[] = [Coin.HEADS, Trick.HEADS, PAID, Day.MON];
// @ts-expect-error an enum with more names
export const trick: Trick = Coin.HEADS;
// @ts-expect-error an enum with fewer names
export const coin: Coin = Trick.HEADS;
// @ts-expect-error any enum
export const some: Coin = members[0]!;

// Functions of a member.
const later = <M extends Enum>(a: M, b: M): M => (a.compareTo(b) > 0 ? a : b);
expectTypeOf(later(Coin.HEADS, Coin.TAILS)).toEqualTypeOf<Coin>();
const firstNext = <C>(member: Enum<C>): MemberIn<C> | undefined => member.nextStates()[0];
expectTypeOf(firstNext(Coin.HEADS)).toEqualTypeOf<Coin | undefined>();
expectTypeOf(firstNext(PAID)).toEqualTypeOf<OrderStatus | undefined>();
expectTypeOf(firstNext(Day.MON)).toEqualTypeOf<Day | undefined>();

// Functions of a class.
const parseList = <M extends Enum>(type: EnumClass<M>, text: string): M[] => text.split(',').map(enumOf(type).parse);
expectTypeOf(parseList(Coin, '')).toEqualTypeOf<Coin[]>();
expectTypeOf(parseList(OrderStatus, '')).toEqualTypeOf<OrderStatus[]>();
expectTypeOf(parseList(Day, '')).toEqualTypeOf<Day[]>();
// @ts-expect-error not an Enum class
parseList(Date, '');
const namesOf = <M extends Enum>(type: EnumClass<M>): readonly NamesOf<M>[] => enumOf(type).names();
expectTypeOf(namesOf(Coin)).toEqualTypeOf<readonly Side[]>();
const tally = <M extends Enum>(type: EnumClass<M>) => new EnumMap<M, number>(type);
expectTypeOf(tally(Coin)).toEqualTypeOf<EnumMap<Coin, number>>();
const others = <M extends Enum>(type: EnumClass<M>, member: M): EnumSet<M> => EnumSet.allOf<M>(type).without(member);
expectTypeOf(others(Coin, Coin.HEADS)).toEqualTypeOf<EnumSet<Coin>>();

// A function of any kind of enum.
const membersOf = <S extends EnumSource>(source: S): readonly MemberOf<S>[] => enumOf(source).values();
expectTypeOf(membersOf(Coin)).toEqualTypeOf<readonly Coin[]>();
expectTypeOf(membersOf(Priority)[0]!).toEqualTypeOf<Priority>();

// A base class, with a static helper.
export abstract class Labelled<C> extends Enum<C> {
  protected constructor(readonly label: string) {
    super();
  }
  static labelled<M extends Labelled<unknown>>(this: EnumClass<M>, label: string): M | undefined {
    return enumOf(this)
      .values()
      .find((member) => member.label === label);
  }
  next(): MemberIn<C> | undefined {
    return this.nextStates()[0];
  }
}
export class Unit extends Labelled<typeof Unit> {
  static readonly GRAM = new Unit('g');
  static {
    this.seal();
  }
}
expectTypeOf(Unit.labelled('g')).toEqualTypeOf<Unit | undefined>();
expectTypeOf(Unit.GRAM.next()).toEqualTypeOf<Unit | undefined>();
expectTypeOf(Unit.GRAM.name).toEqualTypeOf<'GRAM'>();
expectTypeOf(parseList(Unit, '')).toEqualTypeOf<Unit[]>();

// NameOf and MemberOf without typeof.
expectTypeOf<NameOf<Coin>>().toEqualTypeOf<Side>();
expectTypeOf<NameOf<OrderStatus>>().toEqualTypeOf<NameOf<typeof OrderStatus>>();
expectTypeOf<NameOf<Day>>().toEqualTypeOf<'MON' | 'TUE' | 'WED'>();
expectTypeOf<MemberOf<Coin>>().toEqualTypeOf<Coin>();
expectTypeOf<MemberOf<Day>>().toEqualTypeOf<Day>();
expectTypeOf<MemberOf<Priority>>().toEqualTypeOf<Priority>();
expectTypeOf<MemberOf<Channel>>().toEqualTypeOf<Channel>();
// The names of a TypeScript enum cannot be found from its members, so the type says what to write.
expectTypeOf<NameOf<Channel>>().toExtend<`${string}needs typeof${string}`>();

// The type argument as it is written in Java.
export class Suit extends Enum<Suit> {
  static readonly CLUBS = new Suit();
  static {
    this.seal({ transitions: { CLUBS: ['CLUBS'] } });
  }
}
expectTypeOf(Suit.CLUBS.name).toEqualTypeOf<string>();
expectTypeOf(Suit.CLUBS.transitionTo('CLUBS')).toEqualTypeOf<Suit>();
expectTypeOf(parseList(Suit, '')).toEqualTypeOf<Suit[]>();
// @ts-expect-error another enum's member
Suit.CLUBS.compareTo(Coin.HEADS);
