import { invalid } from '../errors/definition.js';
import { IllegalTransitionError } from '../errors/illegal-transition-error.js';
import { describe, labels } from '../inspect/describe.js';
import type { MemberBrand, NamesOf } from '../roster/brand.js';
import { nameOf } from '../roster/roster.js';
import { listOf } from '../text/phrases.js';
import type { Mapping } from '../wire/mapping.js';
import { memberNamed, notMember, ordinalOf } from '../wire/members.js';
import { mappingAbove, mappings, notSealed } from '../wire/registry.js';
import { declareMembers } from './define.js';
import { enrol } from './enrolment.js';
import { lookupsOf } from './lookups.js';
import { equipPrototype } from './prototype.js';
import { seal } from './seal.js';
import type { Alias, LookupThis, MemberIn, MemberKeys, SealOptions, Unreserved } from './types.js';

/**
 * The base of a rich enum. Declare each member as a static field, then call {@link Enum.seal}.
 * Pass the class itself as `C` to get `name` typed as the union of the names.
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
  /** The position in declaration order, from 0. It moves when a member is inserted, so never store it. */
  declare readonly ordinal: number;
  /** @hidden */
  declare readonly '~enum': C;

  static {
    equipPrototype(this.prototype);
  }

  protected constructor() {
    enrol(this, new.target, Enum);
  }

  /** Names, checks and freezes the members above it. Call it once, in a static block. */
  static seal<T extends { readonly prototype: unknown }>(
    this: T,
    options?: SealOptions<T['prototype'], NamesOf<T['prototype']>>,
  ): void {
    seal(this as never, Enum, options as SealOptions | undefined);
  }

  /**
   * Makes a sealed enum from a list of names, or from an object that gives each name its data.
   *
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
    const type = class extends Enum {
      constructor(data: object) {
        super();
        Object.defineProperties(this, Object.getOwnPropertyDescriptors(data));
      }
    };
    declareMembers(type, name, members);
    seal(type, Enum, options as SealOptions | undefined);
    return type;
  }

  /** Marks a second static field for a member, such as `DEFAULT`, so that it is not typed as a name. */
  static alias<M>(this: { readonly prototype: M }, member: NoInfer<M>): Alias<M> {
    return member as Alias<M>;
  }

  /** The members in declaration order: one frozen array. */
  static values<M = Enum>(this: LookupThis<M>): readonly M[] {
    return lookupsOf(this).values() as M[];
  }

  /** The names in declaration order: one frozen array. */
  static names<M = Enum>(this: LookupThis<M>): readonly NamesOf<M>[] {
    return lookupsOf(this).names() as NamesOf<M>[];
  }

  /** The member with exactly this name; throws when there is none. */
  static fromName<M = Enum>(this: LookupThis<M>, name: string): M {
    return lookupsOf(this).fromName(name) as M;
  }

  /** The member with exactly this name, if any. */
  static tryFromName<M = Enum>(this: LookupThis<M>, name: string): M | undefined {
    return lookupsOf(this).tryFromName(name) as M | undefined;
  }

  /** The member at this position; throws when there is none. */
  static fromOrdinal<M = Enum>(this: LookupThis<M>, ordinal: number): M {
    return lookupsOf(this).fromOrdinal(ordinal) as M;
  }

  /** The member with exactly this value in the property that `seal({ value })` names; throws when there is none. */
  static fromValue<M = Enum>(this: LookupThis<M>, value: string | number): M {
    return lookupsOf(this).fromValue(value) as M;
  }

  /** The first member whose property has this value, if any. */
  static findBy<M = Enum, K extends keyof M = keyof M>(this: LookupThis<M>, property: K, value: M[K]): M | undefined {
    return lookupsOf(this).findBy(property, value) as M | undefined;
  }

  /** Reads input from outside: a wire form, name, alias or value, also as people type it. Throws {@link UnknownMemberError}. */
  static parse<M = Enum>(this: LookupThis<M>, input: unknown): M {
    return lookupsOf(this).parse(input) as M;
  }

  /** Reads input from outside, or gives `undefined`. */
  static tryParse<M = Enum>(this: LookupThis<M>, input: unknown): M | undefined {
    return lookupsOf(this).tryParse(input) as M | undefined;
  }

  /** True for this enum's own members, and not for copies of them. */
  static is<M = Enum>(this: LookupThis<M>, value: unknown): value is M {
    return lookupsOf(this).is(value);
  }

  /** The name. */
  toString(): string {
    return this.name;
  }

  /** The wire form: the name, unless `seal({ wire })` says otherwise. */
  toJSON(): string | number {
    return mappingFor(this).forms[this.ordinal]!;
  }

  /** Negative, zero or positive, by declaration order. `<` and `>` agree with it. */
  compareTo(other: MemberIn<C>): number {
    return this.ordinal - ordinalOf(mappingFor(this), other);
  }

  /** True when this is one of the given members or names. A misspelt name throws. */
  isOneOf(...candidates: readonly (MemberIn<C> | MemberKeys<C>)[]): boolean {
    // Every name is resolved, so that a misspelt one throws even after a match.
    const members = candidates.map((candidate) => resolve<C>(this, candidate));
    return members.includes(this as never);
  }

  /**
   * Calls the case for this member. The compiler demands every name, or `_` for the rest.
   *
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
  match(cases: Record<string, unknown>): unknown {
    const handler = cases[Object.hasOwn(cases, this.name) ? this.name : '_'];
    if (typeof handler !== 'function') {
      invalid(
        describe(this),
        `match() was given no function for this member. Add the case ${this.name}, or _ for the rest.`,
      );
    }
    return (handler as () => unknown)();
  }

  /** The members that may follow this one, as `transitions` lists them. */
  nextStates(): readonly MemberIn<C>[] {
    return successorsOf(this, 'nextStates()');
  }

  /** True when no member may follow this one. */
  get isTerminal(): boolean {
    return nextStatesFor(this, 'isTerminal').length === 0;
  }

  /** Whether the table allows the move. Staying put is legal only where it is declared. */
  canTransitionTo(target: MemberIn<C> | MemberKeys<C>): boolean {
    return nextStatesFor(this, 'canTransitionTo()').includes(resolve(this, target));
  }

  /** Returns the target if the table allows the move, and throws {@link IllegalTransitionError} if not. */
  transitionTo(target: MemberIn<C> | MemberKeys<C>): MemberIn<C> {
    const allowed = nextStatesFor(this, 'transitionTo()');
    const to = resolve(this, target);
    if (allowed.includes(to)) return to;
    const mapping = mappingFor(this);
    if (!mapping.ordinals.has(to)) notMember(mapping, to);
    const message = `${mapping.name} cannot go from ${this.name} to ${nameOf(mapping, to)}. Allowed: ${listOf(allowed)}.`;
    throw new IllegalTransitionError(message, this, to, allowed);
  }

  /** @hidden Numbers make `<` and `>` work; everything else, such as `+`, sees the name. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'number' ? this.ordinal : this.toString();
  }

  /** @hidden Vue and lodash leave alone an object whose tag they do not know. */
  get [Symbol.toStringTag](): string {
    return 'Enum';
  }

  /** @hidden */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return labels.get(this) ?? this;
  }
}

function mappingFor(member: object): Mapping {
  return mappings.get(member) ?? mappingAbove(member) ?? notSealed(member.constructor);
}

/** `call` is what the user wrote, for the error when there is no table. */
function successorsOf<C>(member: Enum<C>, call: string): readonly MemberIn<C>[] {
  const { name, next } = mappingFor(member);
  if (!next) invalid(name, `${call} needs a table of transitions. Add one, as in seal({ transitions: { … } }).`);
  return next[member.ordinal] as MemberIn<C>[];
}

/** As `successorsOf`, but an enum's own `nextStates` has the last word. */
function nextStatesFor<C>(member: Enum<C>, call: string): readonly MemberIn<C>[] {
  return member.nextStates === Enum.prototype.nextStates ? successorsOf(member, call) : member.nextStates();
}

function resolve<C>(member: Enum<C>, target: unknown): MemberIn<C> {
  return (typeof target === 'string' ? memberNamed(mappingFor(member), target) : target) as MemberIn<C>;
}

/** A member of an enum made by {@link Enum.define}, with names `N` and data `D`. */
export type DefinedMember<N extends string, D = unknown> = Enum<DefinedStatics<N, D>> & {
  readonly [K in keyof D & string]: D[K];
};

type DefinedStatics<N extends string, D> = { readonly [K in N]: MemberBrand<Record<N, unknown>> } & {
  readonly prototype: DefinedMember<N, D>;
};

/** The class that {@link Enum.define} returns. */
export type DefinedEnum<N extends string, D = unknown> = DefinedClass<DefinedMember<N, D>> & {
  readonly [K in N]: DefinedMember<N, D>;
};

/** The lookups of `Enum`, which here know their members even when they are detached. */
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
