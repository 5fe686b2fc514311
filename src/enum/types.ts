import type { WireOptions } from '../wire/options.js';

/** Marks a member. A constraint on `Enum` would read `name`, which is circular inside the class's own statics. */
export interface MemberBrand<C = unknown> {
  /** The enum's class. It exists for the compiler alone. */
  readonly '~enum': C;
}

/** A class that extends `Enum`, described by its prototype so that its constructor may be private. */
export interface EnumClass<M = MemberBrand> {
  /** Carries the type of the members. */
  readonly prototype: M & MemberBrand;
}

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

/** The union of names, from the type of a member. */
export type NamesOf<M> = M extends { readonly name: infer N extends string } ? N : never;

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
  readonly wire?: Omit<WireOptions<M, N>, 'flags' | 'name'>;
  /** What messages and schemas call the enum, for when a minifier renames the class. */
  readonly name?: string;
}
