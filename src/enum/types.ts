import type { MemberBrand } from '../enum-info/brand.js';
import type { OptionName, WireOptions } from '../mapping/options.js';

/**
 * What `alias()` returns: the member, marked so that its field is left out of the union of names.
 *
 * @category Helper types
 */
export type Alias<M> = M & { readonly '~alias'?: true };

/**
 * The static fields of class `C` that hold its own members.
 * If `C` is the type of the members, as in Java's `Enum<Size>`, the compiler cannot see them, so this is `string`.
 *
 * @category Helper types
 */
export type MemberKeys<C> =
  // Beginning with a mapped type makes the compiler compare two enums by their properties.
  // Otherwise it compares only their `C`, and a class with no fields of its own is not assignable to `Enum`.
  // The type is written out, because TypeScript 5.4 sometimes overlooks one behind an alias such as `Record`.
  { [K in keyof C]: unknown } extends Record<'~enum', unknown>
    ? string
    : unknown extends C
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

/**
 * The member type of class `C`.
 *
 * @category Helper types
 */
export type MemberIn<C> = C extends { readonly prototype: infer M } ? M : '~enum' extends keyof C ? C : MemberBrand;

/**
 * The options of `seal()` and `Enum.define()`.
 *
 * @typeParam M - The type of the members.
 * @typeParam N - The union of their names.
 * @category Types
 */
export interface SealOptions<M = Record<string, string | number>, N extends string = string> {
  /**
   * The property that holds each member's unique, stable string or number.
   * `fromValue`, `as: 'value'` and bit masks all need it.
   *
   * @example
   * ```ts
   * Enum.define('Size', { SMALL: { code: 's' } }, { value: 'code' });
   * ```
   */
  readonly value?: { [K in keyof M]: M[K] extends string | number ? K : never }[Exclude<keyof M, 'name' | 'ordinal'>] &
    string;
  /**
   * Other spellings to accept for a member, such as its old name. They are never written.
   *
   * @example
   * ```ts
   * Enum.define('Colour', ['GREY'], { aliases: { GREY: ['GRAY'] } });
   * ```
   */
  readonly aliases?: { readonly [K in N]?: readonly string[] };
  /**
   * The names that may follow each member. Every member must be listed, with `[]` if nothing may follow it.
   *
   * @example
   * ```ts
   * Enum.define('Task', ['OPEN', 'DONE'], {
   *   transitions: { OPEN: ['DONE'], DONE: [] },
   * });
   * ```
   */
  readonly transitions?: { readonly [K in N]: readonly N[] };
  /**
   * How `toJSON` writes a member and how `parse` reads one. Codecs, fields and columns inherit these options.
   *
   * @example
   * ```ts
   * Enum.define('Day', ['MON'], { wire: { case: 'lower' } });
   * ```
   */
  readonly wire?: Pick<WireOptions<M, N>, OptionName<'seal'>>;
  /**
   * With `'wire'`, a member converts to text or to a number as its serialized value would: in `String()`, templates,
   * property keys, `Number()`, `+` and `<`. Use it for a class that replaces a TypeScript enum.
   *
   * @default A member converts to its name as text, and to its ordinal as a number, unless the class has its own
   * `toString` or `valueOf`
   * @example
   * ```ts
   * const Day = Enum.define('Day', ['MON'], {
   *   wire: { case: 'lower' },
   *   coerce: 'wire',
   * });
   * `/days/${Day.MON}`; // '/days/mon'
   * ```
   */
  readonly coerce?: 'wire';
  /**
   * What messages and schemas call the enum. Set it if a minifier renames the class.
   *
   * @default The name of the class
   */
  readonly name?: string;
}

/** The statics that every `Enum` class has, which no member can be named. */
type ReservedName =
  | ('name' | 'length' | 'prototype' | 'seal' | 'define' | 'alias' | 'values' | 'names' | 'is' | 'findBy')
  | ('fromName' | 'tryFromName' | 'fromOrdinal' | 'fromValue' | 'parse' | 'tryParse');

/** The compile error for each reserved name. It is not a conditional type, because that would reject generic names. */
type ReservedNameErrors = Record<string, never> & {
  readonly [K in ReservedName]: `${K} is a reserved word: use ${Uppercase<K>} with case: 'lower', or enumOf`;
};

/**
 * For a reserved name, this requires a property whose key is an error message, so that the compiler prints it.
 *
 * @category Helper types
 */
export type Unreserved<N extends string> = Record<ReservedNameErrors[N], unknown>;

/**
 * The `this` of a static lookup. It is the class, or `void` in a call such as `names.map(Status.parse)`.
 *
 * @category Helper types
 */
export type LookupThis<M> = { readonly prototype: M } | void;
