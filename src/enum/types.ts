import type { MemberBrand } from '../roster/brand.js';
import type { WireOptions } from '../wire/options.js';

/** What `alias()` returns: the member, marked so that its field is left out of the union of names. */
export type Alias<M> = M & { readonly '~alias'?: true };

/** The static fields of class `C` that hold its own members. */
export type MemberKeys<C> = unknown extends C
  ? string
  : {
      [K in keyof C]: K extends 'prototype'
        ? never
        : C[K] extends MemberBrand<infer Owner>
          ? '~alias' extends keyof C[K]
            ? never
            : K extends keyof Owner
              ? `${K & (string | number)}`
              : never
          : never;
    }[keyof C] &
      string;

/** The member type of class `C`. */
export type MemberIn<C> = C extends { readonly prototype: infer M } ? M : MemberBrand;

/** The options of `seal()` and `Enum.define()`. `M` is the type of the members, `N` of their names. */
export interface SealOptions<M = Record<string, string | number>, N extends string = string> {
  /** The property that holds a unique, stable code, for `fromValue`, `as: 'value'` and masks. */
  readonly value?: { [K in keyof M]: M[K] extends string | number ? K : never }[Exclude<keyof M, 'name' | 'ordinal'>] &
    string;
  /** Other spellings, by name, that are read and never written. */
  readonly aliases?: { readonly [K in N]?: readonly string[] };
  /** The names that may follow each member. Every member must be listed. */
  readonly transitions?: { readonly [K in N]: readonly N[] };
  /** This enum's default wire options. */
  readonly wire?: Omit<WireOptions<M, N>, 'flags' | 'name' | 'only' | 'except' | 'open'>;
  /** What messages and schemas call the enum, for when a minifier renames the class. */
  readonly name?: string;
}

/** The statics that every `Enum` class has, which no member can be named. */
type ReservedName =
  | ('name' | 'length' | 'prototype' | 'seal' | 'define' | 'alias' | 'values' | 'names' | 'is' | 'findBy')
  | ('fromName' | 'tryFromName' | 'fromOrdinal' | 'fromValue' | 'parse' | 'tryParse');

/** A lookup, not a conditional type, which would refuse names that are themselves generic. */
type Objections = Record<string, never> & {
  readonly [K in ReservedName]: `${K} is a reserved word: use ${Uppercase<K>} with case: 'lower', or enumOf`;
};

/** Nothing for usable names. For a reserved one, a property that no argument has, so the compiler shows the reason. */
export type Unreserved<N extends string> = Record<Objections[N], unknown>;

/** The `this` of a lookup: the class, or nothing where the lookup is detached. */
export type LookupThis<M> = { readonly prototype: M } | void;
