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

/** The union of names, from the type of a member. */
export type NamesOf<M> = M extends { readonly name: infer N extends string } ? N : never;

/** The prototype of this installation's `Enum`, once it has loaded. */
export const enumPrototypes = new WeakSet<object>();

/** True for an instance or a prototype of an `Enum` class, from any installation of the library. */
export function hasEnumTag(value: unknown): value is object {
  return (value as Record<symbol, unknown> | null | undefined)?.[Symbol.toStringTag] === 'Enum';
}

export function isEnumClass(source: unknown): source is { readonly name: string; readonly prototype: object } {
  return typeof source === 'function' && hasEnumTag(source.prototype);
}

/** Whether something with the tag descends from this installation's `Enum`. */
export function isOfThisInstallation(tagged: object): boolean {
  const parent = Object.getPrototypeOf(tagged) as object | null;
  return enumPrototypes.has(tagged) || (parent !== null && isOfThisInstallation(parent));
}

export const INSTALLED_TWICE =
  'comes from another copy of Enumerion, so the library is installed twice. Keep one copy: see "npm ls enumerion".';
