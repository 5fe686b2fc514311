/**
 * What the compiler recognises a member of an `Enum` class by. Use it as a constraint in place of `M extends Enum`,
 * which reads the type of `name` and is therefore circular inside the class's own static fields.
 *
 * @category Helper types
 */
export interface MemberBrand<C = unknown> {
  /**
   * Gives the enum's class. This property exists only at compile time.
   * It is a function because the recursive types of frameworks stop at one. They would follow a class to its members,
   * and each member back to the class, without end.
   */
  readonly '~enum': () => C;
}

/**
 * A class that extends `Enum`, described by its prototype so that its constructor may be private.
 *
 * @category Helper types
 */
export interface EnumClass<M = MemberBrand> {
  /** Carries the type of the members. */
  readonly prototype: M & MemberBrand;
}

/**
 * The union of names, from the type of a member.
 *
 * @category Helper types
 */
export type NamesOf<M> = M extends { readonly name: infer N extends string } ? N : never;

/** True for an instance or a prototype of an `Enum` class, from any installation of the library. */
export function hasEnumTag(value: unknown): value is object {
  return (value as Record<symbol, unknown> | null | undefined)?.[Symbol.toStringTag] === 'Enum';
}

export function isEnumClass(source: unknown): source is { readonly name: string; readonly prototype: object } {
  return typeof source === 'function' && hasEnumTag(source.prototype);
}

export const INSTALLED_TWICE =
  'comes from another version of Enumerion, so the library is installed twice. Keep one version: see "npm ls enumerion".';
