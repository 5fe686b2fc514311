import { shareClass, shared } from '../copies/shared.js';
import { definitionError } from '../errors/definition.js';
import { raise } from '../errors/enum-error.js';
import { IllegalTransitionError } from '../errors/illegal-transition-error.js';
import type { MemberBrand, NamesOf } from '../enum-info/brand.js';
import { nameOf } from '../enum-info/enum-info.js';
import { checkSameLoad } from '../enum-info/lookalike.js';
import type { Mapping } from '../mapping/mapping.js';
import { memberNamed, notMemberError, ordinalOf } from '../mapping/members.js';
import { mappingOfInstance, mappings, unnamedMemberError } from '../mapping/registry.js';
import { describe, labels } from '../messages/describe.js';
import { listOf } from '../messages/phrases.js';
import { declareMembers } from './define.js';
import { recordInstance, type EnumConstructor } from './instances.js';
import { lookupsOf } from './lookups.js';
import { rejectEs5Subclasses, setUpPrototype } from './prototype.js';
import { seal } from './seal.js';
import type { Alias, LookupThis, MemberIn, MemberKeys, SealOptions, Unreserved } from './types.js';

/** The `nextStates` method of `Enum` itself, from each copy of the library. */
const defaultNextStates = shared('default nextStates', new WeakSet<object>());

/**
 * The base of a rich enum. Declare each member as a static field, then call {@link Enum.seal}.
 * Write `Enum<typeof Size>` to get `name` typed as the union of the names. With `Enum` or `Enum<Size>`, `name` is
 * a `string`, so the compiler cannot check a name or the cases of `match`.
 *
 * @example
 * ```ts
 * class Size extends Enum<typeof Size> {
 *   static readonly SMALL = new Size(250);
 *   static readonly LARGE = new Size(500);
 *   static { this.seal(); }
 *   private constructor(readonly millilitres: number) { super(); }
 * }
 * ```
 */
export abstract class Enum<C = unknown> {
  /** The name of the static field that holds this member. */
  declare readonly name: MemberKeys<C>;
  /** The position in declaration order, from 0. It changes when a member is inserted, so never store it. */
  declare readonly ordinal: number;
  /** @hidden */
  declare readonly '~enum': () => C;

  static {
    setUpPrototype(this.prototype);
    rejectEs5Subclasses(this);
    shareClass(this, 'Enum');
    defaultNextStates.add(Reflect.get(this.prototype, 'nextStates'));
  }

  protected constructor() {
    recordInstance(this, new.target, Enum);
  }

  /**
   * Finishes the enum: it names, checks and freezes the members. Call it once, in a static block below them.
   *
   * The plain objects and arrays that a member holds are frozen too. An instance of another class, a module, and an
   * object that holds a function are not. Nor is an object with a key that starts with `$$`, `__`, `_$` or `~`,
   * because libraries such as React mark their own objects that way.
   *
   * @throws {@link EnumDefinitionError} if the members or the options are declared wrongly.
   * @example
   * ```ts
   * class Task extends Enum<typeof Task> {
   *   static readonly OPEN = new Task();
   *   static readonly DONE = new Task();
   *   static { this.seal({ transitions: { OPEN: ['DONE'], DONE: [] } }); }
   * }
   * ```
   */
  static seal<T extends { readonly prototype: unknown }>(
    this: T,
    options?: SealOptions<T['prototype'], NamesOf<T['prototype']>>,
  ): void {
    seal(this as never, Enum, options as SealOptions | undefined);
  }

  /**
   * Makes an enum without writing a class. Give a list of names, or an object with the data for each name.
   *
   * @throws {@link EnumDefinitionError} if the members or the options are declared wrongly.
   * @example
   * ```ts
   * const Day = Enum.define('Day', ['MON', 'TUE']);
   * const Colour = Enum.define('Colour', { RED: { hex: '#f00' } });
   * ```
   */
  static define<const N extends string>(
    name: string,
    members: readonly N[] & NoInfer<Unreserved<N>>,
    options?: NoInfer<SealOptions<DefinedMember<N>, N>>,
  ): DefinedEnum<N>;
  static define<D extends Record<string, object>>(
    name: string,
    members: D & NoInfer<Unreserved<keyof D & string>>,
    options?: NoInfer<SealOptions<DefinedMember<keyof D & string, D[keyof D]>, keyof D & string>>,
  ): DefinedEnum<keyof D & string, D[keyof D]>;
  static define(name: string, members: object, options?: unknown): unknown {
    const type = declareClass(name, members);
    seal(type, Enum, { name, ...(options as SealOptions | undefined) });
    return type;
  }

  /**
   * Marks a second static field for a member, so that the compiler does not count the field as a name.
   * It has nothing to do with the option `aliases`, which lists spellings to accept as input.
   *
   * @example
   * ```ts
   * class Size extends Enum<typeof Size> {
   *   static readonly SMALL = new Size();
   *   static { this.seal(); }
   *   static readonly DEFAULT = this.alias(this.SMALL);
   * }
   * ```
   */
  static alias<M>(this: { readonly prototype: M }, member: NoInfer<M>): Alias<M> {
    return member as Alias<M>;
  }

  // The lookups from `values` to `is` are implemented in lookups.ts. `seal()` puts those functions on each class, where
  // they hide the methods below. These give the types, and run only before `seal()` or through `super`.

  /**
   * The members in declaration order. Every call returns the same frozen array.
   *
   * @example
   * ```ts
   * OrderStatus.values().map((status) => status.label);
   * ```
   */
  static values<M = Enum>(this: LookupThis<M>): readonly M[] {
    return lookupsOf(this).values() as M[];
  }

  /**
   * The names in declaration order. Every call returns the same frozen array.
   *
   * @example
   * ```ts
   * OrderStatus.names(); // ['PENDING', 'PAID', 'SHIPPED', 'CANCELLED']
   * ```
   */
  static names<M = Enum>(this: LookupThis<M>): readonly NamesOf<M>[] {
    return lookupsOf(this).names() as NamesOf<M>[];
  }

  /**
   * The member with exactly this name. For input from outside, use {@link Enum.parse}.
   *
   * @throws {@link UnknownMemberError} if no member has the name.
   * @example
   * ```ts
   * OrderStatus.fromName('PAID'); // OrderStatus.PAID
   * ```
   */
  static fromName<M = Enum>(this: LookupThis<M>, name: string): M {
    return lookupsOf(this).fromName(name) as M;
  }

  /**
   * The member with exactly this name, or `undefined`.
   *
   * @example
   * ```ts
   * OrderStatus.tryFromName('paid'); // undefined
   * ```
   */
  static tryFromName<M = Enum>(this: LookupThis<M>, name: string): M | undefined {
    return lookupsOf(this).tryFromName(name) as M | undefined;
  }

  /**
   * The member at this position in declaration order, counted from 0.
   *
   * @throws {@link UnknownMemberError} if there is no such position.
   * @example
   * ```ts
   * OrderStatus.fromOrdinal(0); // OrderStatus.PENDING
   * ```
   */
  static fromOrdinal<M = Enum>(this: LookupThis<M>, ordinal: number): M {
    return lookupsOf(this).fromOrdinal(ordinal) as M;
  }

  /**
   * The member with exactly this declared value. `seal({ value })` says which property holds the value.
   *
   * @throws {@link UnknownMemberError} if no member has the value.
   * @throws {@link EnumDefinitionError} if the enum declares no values.
   * @example
   * ```ts
   * OrderStatus.fromValue(20); // OrderStatus.PAID
   * ```
   */
  static fromValue<M = Enum>(this: LookupThis<M>, value: string | number): M {
    return lookupsOf(this).fromValue(value) as M;
  }

  /**
   * The first member whose property has this value, or `undefined`. It is a linear search.
   *
   * @example
   * ```ts
   * OrderStatus.findBy('label', 'Paid'); // OrderStatus.PAID
   * ```
   */
  static findBy<M = Enum, K extends keyof M = keyof M>(this: LookupThis<M>, property: K, value: M[K]): M | undefined {
    return lookupsOf(this).findBy(property, value) as M | undefined;
  }

  /**
   * Reads input from outside as a member. It accepts a serialized value, a name, an alias or a declared value.
   * Text is matched case-insensitively, unless the enum has the wire option `strict`.
   *
   * Like every lookup, it also works as a callback. The compiler then no longer knows the class,
   * so give it as a type argument: `texts.map(OrderStatus.parse<OrderStatus>)`.
   *
   * @throws {@link UnknownMemberError} if the input matches no member, or several.
   * @example
   * ```ts
   * OrderStatus.parse(' paid '); // OrderStatus.PAID
   * ```
   */
  static parse<M = Enum>(this: LookupThis<M>, input: unknown): M {
    return lookupsOf(this).parse(input) as M;
  }

  /**
   * Like {@link Enum.parse}, but returns `undefined` for input that is not accepted.
   *
   * @example
   * ```ts
   * OrderStatus.tryParse('lost') ?? OrderStatus.PENDING;
   * ```
   */
  static tryParse<M = Enum>(this: LookupThis<M>, input: unknown): M | undefined {
    return lookupsOf(this).tryParse(input) as M | undefined;
  }

  /**
   * A type guard for the members of this enum. It is false for a name, and for a copy of a member.
   *
   * @example
   * ```ts
   * OrderStatus.is('PAID'); // false
   * ```
   */
  static is<M = Enum>(this: LookupThis<M>, value: unknown): value is M {
    return lookupsOf(this).is(value);
  }

  /** The member's name, or with `coerce: 'wire'` its serialized value as text. */
  toString(): string {
    const { coercesToWire, serialized } = mappingFor(this);
    return coercesToWire ? String(serialized[this.ordinal]) : this.name;
  }

  /**
   * The serialized value, which `JSON.stringify` writes. It is the name, unless `seal({ wire })` says otherwise.
   * Use that option and do not override this method, because nothing could read back what an override writes.
   */
  toJSON(): string | number {
    return mappingFor(this).serialized[this.ordinal]!;
  }

  /**
   * Compares by declaration order, for sorting. The result is negative if this member comes first.
   *
   * @throws {@link UnknownMemberError} if `other` is not a member of the same enum.
   * @example
   * ```ts
   * [OrderStatus.PAID, OrderStatus.PENDING].sort((a, b) => a.compareTo(b));
   * ```
   */
  compareTo(other: MemberIn<C>): number {
    return this.ordinal - ordinalOf(mappingFor(this), other);
  }

  /**
   * Whether this member is one of the given members or names.
   *
   * @throws {@link UnknownMemberError} if a name is misspelt.
   * @example
   * ```ts
   * order.status.isOneOf('PENDING', OrderStatus.PAID);
   * ```
   */
  isOneOf(...candidates: readonly (MemberIn<C> | MemberKeys<C>)[]): boolean {
    // Every name is resolved, so that a misspelt one throws even after a match.
    const members = candidates.map((candidate) => resolve<C>(this, candidate));
    // By ordinal, so that this also works on a proxy or a clone of a member.
    return members.includes(mappingFor(this).members[this.ordinal] as never);
  }

  /**
   * An exhaustive `switch`: calls the function for this member's name, and returns its result.
   * The compiler requires a case for every name, or `_` for the rest.
   *
   * @throws {@link EnumDefinitionError} if there is no case for this member.
   * @example
   * ```ts
   * const days = order.status.match({ PENDING: () => 14, _: () => 0 });
   * ```
   */
  match<N extends string, R>(this: { readonly name: N }, cases: Readonly<Record<NoInfer<N>, () => R>>): R;
  /** The same, with `_` for the names that have no case. */
  match<N extends string, R>(
    this: { readonly name: N },
    cases: Readonly<Partial<Record<NoInfer<N>, () => R>> & { _: () => R }>,
  ): R;
  /**
   * The same, where the cases return different types.
   *
   * @typeParam Cases - The cases as written; the result is the union of what they return.
   */
  match<
    N extends string,
    Cases extends Record<N, () => unknown> | (Partial<Record<N, () => unknown>> & Record<'_', () => unknown>),
  >(
    this: { readonly name: N },
    cases: Cases & Record<Exclude<keyof Cases, N | '_'>, never>,
  ): Cases[keyof Cases] extends () => infer R ? R : never;
  /** @hidden The compiler reports on the last overload. This one makes it name the missing case, and not `_`. */
  match<N extends string, R>(
    this: { readonly name: N },
    cases: Readonly<Record<NoInfer<N>, () => R> & { _?: () => R }>,
  ): R;
  match(cases: Record<string, unknown>): unknown {
    // The cases may be the methods of a class. But `toString` and the like, which every object inherits, are no cases.
    const hasCase = Object.hasOwn(cases, this.name) || (this.name in cases && !(this.name in Object.prototype));
    const handler = cases[hasCase ? this.name : '_'];
    if (typeof handler !== 'function') {
      throw definitionError(
        describe(this),
        `match() was given no function for this member. Add the case ${this.name}, or _ for the rest.`,
      );
    }
    return (handler as () => unknown).call(cases);
  }

  /**
   * The members that may follow this one, as `seal({ transitions })` lists them.
   *
   * @throws {@link EnumDefinitionError} if the enum declares no transitions.
   * @example
   * ```ts
   * OrderStatus.PAID.nextStates(); // [SHIPPED, CANCELLED]
   * ```
   */
  nextStates(): readonly MemberIn<C>[] {
    return declaredNextStates(this, 'nextStates()');
  }

  /** True when no member may follow this one. */
  get isTerminal(): boolean {
    return nextStatesFor(this, 'isTerminal').length === 0;
  }

  /**
   * Whether `target` may follow this member. A member may follow itself only if the transitions say so.
   *
   * @throws {@link UnknownMemberError} if a name is misspelt.
   * @throws {@link EnumDefinitionError} if the enum declares no transitions.
   * @example
   * ```ts
   * OrderStatus.SHIPPED.canTransitionTo('PAID'); // false
   * ```
   */
  canTransitionTo(target: MemberIn<C> | MemberKeys<C>): boolean {
    return nextStatesFor(this, 'canTransitionTo()').includes(resolve(this, target));
  }

  /**
   * Checks a transition, and returns its target for you to assign.
   *
   * @throws {@link IllegalTransitionError} if `target` may not follow this member.
   * @example
   * ```ts
   * order.status = order.status.transitionTo('PAID');
   * ```
   */
  transitionTo(target: MemberIn<C> | MemberKeys<C>): MemberIn<C> {
    const allowed = nextStatesFor(this, 'transitionTo()');
    const to = resolve(this, target);
    if (allowed.includes(to)) return to;
    const mapping = mappingFor(this);
    if (!mapping.ordinals.has(to)) throw notMemberError(mapping, to);
    const message = `${mapping.name} cannot go from ${this.name} to ${nameOf(mapping, to)}. Allowed: ${listOf(allowed.map((state) => nameOf(mapping, state)))}.`;
    throw new IllegalTransitionError(message, this, to, allowed);
  }

  /** @hidden By default, converting to a number gives the ordinal, so that `<` and `>` follow declaration order. */
  [Symbol.toPrimitive](hint: string): string | number {
    if (hint === 'string') return this.toString();
    const { coercesToWire, serialized } = mappingFor(this);
    // This method stops the engine from calling a `valueOf` that the enum declares, so it is called here.
    const own: unknown = hint === 'number' && typeof this.valueOf === 'function' && this.valueOf();
    if (typeof own === 'number') return own;
    if (coercesToWire) return serialized[this.ordinal]!;
    return hint === 'number' ? this.ordinal : this.toString();
  }

  /** @hidden Vue does not proxy, and lodash does not clone, an object with an unknown tag. */
  get [Symbol.toStringTag](): string {
    return 'Enum';
  }

  /** @hidden */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return labels.get(this) ?? this;
  }
}

/** Makes an `Enum` class that is not sealed yet, from a list of names or an object with the data for each name. */
export function declareClass(name: string, members: object): EnumConstructor {
  const type = class extends Enum {
    constructor(data: object) {
      super();
      Object.defineProperties(this, Object.getOwnPropertyDescriptors(data));
    }
  };
  declareMembers(type, name, members);
  return type;
}

function mappingFor(member: object): Mapping {
  return mappings.get(member) ?? mappingOfInstance(member) ?? raise(unnamedMemberError(member));
}

/** The next states that `seal()` was given. `call` is the method that the user called, for the error. */
function declaredNextStates<C>(member: Enum<C>, call: string): readonly MemberIn<C>[] {
  const { name, next } = mappingFor(member);
  if (next) return next[member.ordinal] as MemberIn<C>[];
  throw definitionError(name, `${call} needs a table of transitions. Add one, as in seal({ transitions: { … } }).`);
}

export function overridesNextStates(member: unknown): boolean {
  return member instanceof Enum && !defaultNextStates.has(Reflect.get(member, 'nextStates'));
}

/** The result of `nextStates()` if the enum overrides that method, and otherwise the declared next states. */
function nextStatesFor<C>(member: Enum<C>, call: string): readonly MemberIn<C>[] {
  return member.nextStates === Enum.prototype.nextStates ? declaredNextStates(member, call) : member.nextStates();
}

function resolve<C>(member: Enum<C>, target: unknown): MemberIn<C> {
  const mapping = mappingFor(member);
  if (typeof target === 'string') return memberNamed(mapping, target) as MemberIn<C>;
  if (!mapping.ordinals.has(target)) {
    checkSameLoad(mapping, target);
    // After a hot reload, the target may be a member that this older class does not have.
    const targetEnum = mappings.get(target as object);
    if (targetEnum) checkSameLoad(targetEnum, member);
  }
  return target as MemberIn<C>;
}

/**
 * A member of an enum made by {@link Enum.define}, with names `N` and data `D`.
 *
 * @category Helper types
 */
export type DefinedMember<N extends string, D = unknown> = Enum<DefinedStatics<N, D>> & {
  readonly [K in keyof D & string]: D[K];
};

type DefinedStatics<N extends string, D> = { readonly [K in N]: MemberBrand<Record<N, unknown>> } & {
  readonly prototype: DefinedMember<N, D>;
};

/**
 * The class that {@link Enum.define} returns.
 *
 * @category Helper types
 */
export type DefinedEnum<N extends string, D = unknown> = DefinedClass<DefinedMember<N, D>> & {
  readonly [K in N]: DefinedMember<N, D>;
};

/** The static lookups of `Enum`. Here their type is known even without `this`, as in `names.map(Day.parse)`. */
interface DefinedClass<Own> {
  values<M = Own>(this: LookupThis<M>): readonly M[];
  names<M = Own>(this: LookupThis<M>): readonly NamesOf<M>[];
  fromName<M = Own>(this: LookupThis<M>, name: string): M;
  tryFromName<M = Own>(this: LookupThis<M>, name: string): M | undefined;
  fromOrdinal<M = Own>(this: LookupThis<M>, ordinal: number): M;
  fromValue<M = Own>(this: LookupThis<M>, value: string | number): M;
  findBy<M = Own, K extends keyof M = keyof M>(this: LookupThis<M>, property: K, value: M[K]): M | undefined;
  parse<M = Own>(this: LookupThis<M>, input: unknown): M;
  tryParse<M = Own>(this: LookupThis<M>, input: unknown): M | undefined;
  is<M = Own>(this: LookupThis<M>, value: unknown): value is M;
  readonly name: string;
  readonly prototype: Own;
  [Symbol.hasInstance](value: unknown): value is Own;
}
