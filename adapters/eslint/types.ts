// Recognises members, `Enum` classes and collections by their types.
import ts from 'typescript';
import { ENUMERION, packageOf } from './packages.js';

export function isEnumBase(declaration: ts.Node): boolean {
  return (
    ts.isClassDeclaration(declaration) && declaration.name?.text === 'Enum' && packageOf(declaration) === ENUMERION
  );
}

/** The types that a value can have: the branches of a union, with each type parameter replaced by its constraint. */
export function branchesOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const isGeneric = type.flags & (ts.TypeFlags.Instantiable | ts.TypeFlags.UnionOrIntersection);
  const known = isGeneric ? (checker.getBaseConstraintOfType(type) ?? checker.getAnyType()) : type;
  return known.isUnion() ? known.types : [known];
}

/** The same, without `null` and `undefined`. */
export function presentBranchesOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const absent = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Never;
  return branchesOf(type, checker).filter((branch) => !(branch.flags & absent));
}

export function isUntyped(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** The classes that a type is an instance of, nearest first. */
export function classesOf(type: ts.Type, checker: ts.TypeChecker): ts.ClassLikeDeclaration[] {
  const types = new Set([type]);
  const classes: ts.ClassLikeDeclaration[] = [];
  for (const current of types) {
    const declared = (current as Partial<ts.TypeReference>).target ?? current;
    if (current.isIntersection()) {
      for (const part of current.types) types.add(part);
    } else if (current.aliasSymbol?.name === 'Readonly' && current.aliasTypeArguments?.[0]) {
      types.add(current.aliasTypeArguments[0]);
    } else if (declared.isClassOrInterface()) {
      classes.push(...(declared.symbol.declarations ?? []).filter(ts.isClassLike));
      for (const base of checker.getBaseTypes(declared)) types.add(base);
    }
  }
  return classes;
}

export function isMember(type: ts.Type, checker: ts.TypeChecker): boolean {
  return classesOf(type, checker).some(isEnumBase);
}

/** The branches of a type that are members. */
export function membersIn(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  return branchesOf(type, checker).filter((branch) => isMember(branch, checker));
}

export function propertyTypeOf(type: ts.Type, key: string, checker: ts.TypeChecker): ts.Type | undefined {
  const property = type.getProperty(key);
  return property && checker.getTypeOfSymbol(property);
}

/** The type of the members, if this is the type of an `Enum` class or of what `Enum.define` returns. */
export function memberOfClass(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const prototype = propertyTypeOf(type, 'prototype', checker);
  return prototype && isMember(prototype, checker) ? prototype : undefined;
}

export function isEnumClass(node: ts.Node, checker: ts.TypeChecker): boolean {
  return memberOfClass(checker.getTypeAtLocation(node), checker) !== undefined;
}

/** The type of the items of an array or tuple. */
export function itemOf(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  return !isUntyped(type) && checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined;
}

const COLLECTIONS = /^((Readonly)?(Set|Map)|EnumSet|EnumMap|Iterable|AsyncIterable|Promise|PromiseLike)$/;

/** The types that an array, set, map or promise holds. */
export function contentsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  const item = itemOf(type, checker);
  if (item) return [item];
  const name = type.getSymbol()?.name ?? '';
  if (!COLLECTIONS.test(name) || !('target' in type)) return [];
  return checker.getTypeArguments(type as ts.TypeReference).slice(0, name.endsWith('Map') ? 2 : 1);
}
