// Finds a place where one type has a member and another type may not.
import ts from 'typescript';
import { namesOf } from './definitions.js';
import { hasModifier } from './syntax.js';
import {
  branchesOf,
  classesOf,
  contentsOf,
  isEnumBase,
  isMember,
  isUntyped,
  presentBranchesOf,
  propertyTypeOf,
} from './types.js';

/** A place where the target type has a member and the source type may not. */
export interface Claim {
  readonly member: ts.Type;
  /** Such as `.lines[].status`. Empty for the value itself. */
  readonly path: string;
}

/** What comparing two types has shown. All the casts of a program share it, so that no pair is compared twice. */
interface Comparison {
  readonly member?: ts.Type;
  readonly parts: readonly Part[];
  /** By depth: the claim within that many levels, or `null` if there is none. */
  readonly claims: (Claim | null)[];
}

type Comparisons = Map<ts.Type, Map<ts.Type, Comparison>>;
const comparisons = new WeakMap<ts.Program, Record<'json' | 'other', Comparisons>>();

const MAX_DEPTH = 8;
/** A generic type can expand without end, so one search reads only so many new properties of generic types. */
const MAX_GENERIC_PARTS = 2000;

/** The nearest member that a type holds, in its items and public properties. */
export function memberWithin(type: ts.Type, program: ts.Program): Claim | undefined {
  return findClaim(program.getTypeChecker().getAnyType(), type, program, true);
}

/** The claim with the shortest path. `route` lists the properties that are read, if the rest of the value is not used. */
export function findClaim(
  source: ts.Type,
  target: ts.Type,
  program: ts.Program,
  isJson: boolean,
  route: readonly string[] = [],
): Claim | undefined {
  if (!comparisons.has(program)) comparisons.set(program, { json: new Map(), other: new Map() });
  const known = comparisons.get(program)![isJson ? 'json' : 'other'];
  let allowance = MAX_GENERIC_PARTS;

  function search(source: ts.Type, target: ts.Type, depth: number, [key, ...rest]: readonly string[]): Claim | null {
    if (source === target || allowance < 0) return null;
    if (!known.has(target)) known.set(target, new Map());
    let comparison = known.get(target)!.get(source);
    if (!comparison) {
      comparison = compare(source, target, program, isJson);
      known.get(target)!.set(source, comparison);
      if (isGeneric(target, program)) allowance -= comparison.parts.length;
    }
    const { member, parts, claims } = comparison;
    if (member) return { member, path: '' };
    if (!depth) return null;
    if (!key && claims[depth] !== undefined) return claims[depth];

    let claim: Claim | null = null;
    for (const [step, from, to] of parts) {
      const isRead = !key || step === '[]' || step === `.${key}`;
      const inner = isRead && search(from, to, depth - 1, step === '[]' ? [] : rest);
      if (!inner) continue;
      claim = { member: inner.member, path: step + inner.path };
      break;
    }
    if (!key && (claim || allowance >= 0)) claims[depth] = claim;
    return claim;
  }

  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    const claim = search(source, target, depth, route);
    if (claim) return claim;
  }
  return undefined;
}

/** True for an instance of a generic type, other than a collection. */
function isGeneric(type: ts.Type, program: ts.Program): boolean {
  if (type.isUnionOrIntersection()) return type.types.some((part) => isGeneric(part, program));
  const { objectFlags = 0, target = type } = type as Partial<ts.TypeReference>;
  const isInstance = target !== type || (objectFlags & ts.ObjectFlags.Instantiated) !== 0;
  return isInstance && !contentsOf(type, program.getTypeChecker()).length;
}

function compare(source: ts.Type, target: ts.Type, program: ts.Program, isJson: boolean): Comparison {
  const checker = program.getTypeChecker();
  const sources = presentBranchesOf(source, checker);
  const targets = target.isUnion() ? target.types : [target];
  // Type parameters and base classes are passed over, because generic code has no enum to parse with.
  const member = targets.find((branch) => isMember(branch, checker) && namesOf(branch, checker).length > 0);
  if (member) return { ...(sources.some((from) => !fits(from, target, checker)) && { member }), parts: [], claims: [] };
  const parts = sources
    .filter((from) => !target.isUnion() || !targets.includes(from))
    .flatMap((from) => candidatesFor(from, targets, checker).flatMap((to) => [...partsOf(from, to, program, isJson)]));
  return { parts, claims: [] };
}

function fits(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): boolean {
  // An untyped value fits only a union that also admits the text that it may be.
  if (isUntyped(source)) return checker.isTypeAssignableTo(checker.getStringType(), target);
  if (checker.isTypeAssignableTo(source, target) || isMappedMember(source, checker)) return true;
  // In `Status & Extra`, only `Status` is about members.
  const parts = branchesOf(target, checker).flatMap((branch) => (branch.isIntersection() ? branch.types : []));
  return parts.some((part) => isMember(part, checker) && checker.isTypeAssignableTo(source, part));
}

/** True for what a type such as `DeepPartial` makes of a member. It changes the type, and not the value. */
function isMappedMember(type: ts.Type, checker: ts.TypeChecker): boolean {
  const declarations = type.getProperty('isOneOf')?.declarations ?? [];
  return !isMember(type, checker) && declarations.some(({ parent }) => isEnumBase(parent));
}

/** Of several object types in a union, one that the value already has is the one that is meant. */
function candidatesFor(source: ts.Type, targets: readonly ts.Type[], checker: ts.TypeChecker): ts.Type[] {
  const objects = targets.filter((type) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
  if (isUntyped(source)) return objects;
  if (objects.length > 1 && objects.some((type) => checker.isTypeAssignableTo(source, type))) return [];
  return objects.filter((type) => !isOtherVariant(source, type, checker));
}

/** True for two variants of a discriminated union. A cast from the union chooses one, and claims nothing of the rest. */
function isOtherVariant(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): boolean {
  return target.getProperties().some((property) => {
    const given = propertyTypeOf(source, property.name, checker);
    if (!given?.isLiteral()) return false;
    const wanted = checker.getTypeOfSymbol(property);
    return wanted.isLiteral() && wanted.value !== given.value;
  });
}

type Part = readonly [key: string, source: ts.Type, target: ts.Type];

/** The items and properties that both types have. A property that the source lacks is a stub's or a subclass's. */
function* partsOf(source: ts.Type, target: ts.Type, program: ts.Program, isJson: boolean): Iterable<Part> {
  const checker = program.getTypeChecker();
  const isOpaque = isUntyped(source) || (source.flags & ts.TypeFlags.NonPrimitive) !== 0;
  const anything = isOpaque ? checker.getAnyType() : undefined;

  const contents = contentsOf(target, checker);
  if (contents.length && !(checker.isTupleType(source) && checker.isTupleType(target))) {
    for (const [i, item] of contents.entries()) {
      const given = anything ?? contentsOf(source, checker)[i];
      if (given) yield ['[]', given, item];
    }
    return;
  }

  const entry = target.getStringIndexType();
  const givenEntry = anything ?? source.getStringIndexType();
  if (givenEntry && !isJson && isLiveObject(target, checker)) return;
  if (entry && givenEntry) yield ['[]', givenEntry, entry];
  for (const property of entry && !givenEntry ? source.getProperties() : []) {
    yield [`.${property.name}`, checker.getTypeOfSymbol(property), entry!];
  }
  for (const property of target.getProperties().filter((symbol) => isData(symbol, program))) {
    const own = source.getProperty(property.name);
    const given = own ? checker.getTypeOfSymbol(own) : givenEntry;
    if (given) yield [`.${property.name}`, given, checker.getTypeOfSymbol(property)];
  }
}

/** A cast to a service, an error or another object with behaviour says what class it has, and reads no data. */
function isLiveObject(type: ts.Type, checker: ts.TypeChecker): boolean {
  const hasMethods = type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method);
  return hasMethods || (classesOf(type, checker).length > 0 && type.getProperty('stack') !== undefined);
}

function isData(property: ts.Symbol, program: ts.Program): boolean {
  if (property.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Prototype)) return false;
  const declaration = property.declarations?.[0];
  if (!declaration) return true;
  if (hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier)) return false;
  return !program.isSourceFileDefaultLibrary(declaration.getSourceFile());
}
