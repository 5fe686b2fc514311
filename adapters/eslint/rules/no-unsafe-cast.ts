import ts from 'typescript';
import { enumInScope, enumNameOf, namesOf } from '../definitions.js';
import { builtInNameOf } from '../packages.js';
import { defineRule, replaceWith, type Suggestion } from '../rule.js';
import { hasModifier, isCast, operandText, unwrap, withoutParentheses, type Cast } from '../syntax.js';
import {
  branchesOf,
  classesOf,
  contentsOf,
  isEnumBase,
  isMember,
  isUntyped,
  itemOf,
  presentBranchesOf,
  propertyTypeOf,
} from '../types.js';

export const noUnsafeCast = defineRule({
  description: 'Disallow a cast that claims members for a value that may not hold them',
  messages: {
    member:
      'A cast does not turn this value into a member of {{name}}, so it may equal no member. Use {{name}}.parse(value), or check it with {{name}}.is(value).',
    nested:
      'This cast claims a member of {{name}} at {{path}}, and converts nothing. Use {{name}}.parse on that value, or read the whole object with jsonCodec or @EnumField.',
  },
  *check(node, checker, program) {
    if (!isCast(node) || ts.isConstTypeReference(node.type) || isCastAgain(node)) return;
    const value = operandOf(node);
    // An empty collection holds nothing, whatever its type arguments are inferred to be.
    if (ts.isNewExpression(value) && !value.arguments?.length && !isMemberCast(node, checker)) return;
    const source = checker.getTypeAtLocation(value);
    const target = targetOf(node, source, checker);
    const claim = target && findClaim(source, target, program, isParsedJson(value, program));
    if (!claim) return;

    const data = { name: enumNameOf(claim.member, program), path: `value${claim.path}` };
    const suggestions = suggestionsFor(node, source, target, claim, program);
    yield { node, messageId: claim.path ? 'nested' : 'member', data, suggestions };
  },
});

/** A place where the target type has a member and the source type may not. */
interface Claim {
  readonly member: ts.Type;
  /** Such as `.lines[].status`. Empty for the value itself. */
  readonly path: string;
}

/** In `value as unknown as Status`, the outer cast is the one to judge. */
function isCastAgain(node: ts.Node): boolean {
  return ts.isParenthesizedExpression(node.parent) ? isCastAgain(node.parent) : isCast(node.parent);
}

function operandOf(node: ts.Expression): ts.Expression {
  const inner = withoutParentheses(node);
  return isCast(inner) && !ts.isConstTypeReference(inner.type) ? operandOf(inner.expression) : inner;
}

function isMemberCast(node: Cast, checker: ts.TypeChecker): boolean {
  return isMember(checker.getTypeFromTypeNode(node.type), checker);
}

/** `as any` and `as never` claim whatever type the place expects. */
function targetOf(node: Cast, source: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const written = checker.getTypeFromTypeNode(node.type);
  if (!(written.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never))) return written;
  const expected = isUntyped(source) ? undefined : checker.getContextualType(node);
  // `transitionTo` and its kin take a name as well as a member.
  const takesNames = expected && branchesOf(expected, checker).some((type) => type.isStringLiteral());
  return takesNames ? undefined : expected;
}

function isParsedJson(value: ts.Expression, program: ts.Program): boolean {
  const call = ts.isAwaitExpression(value) ? unwrap(value.expression) : value;
  if (!ts.isCallExpression(call)) return false;
  const callee = call.expression;
  const isResponseBody = ts.isPropertyAccessExpression(callee) && callee.name.text === 'json';
  return isResponseBody || builtInNameOf(callee, program) === 'JSON.parse';
}

/** Bounds the search in generic types that expand without end. */
const MAX_DEPTH = 8;

/** Compares the two types level by level, so that the claim with the shortest path is found. */
function findClaim(source: ts.Type, target: ts.Type, program: ts.Program, isJson: boolean): Claim | undefined {
  const checker = program.getTypeChecker();
  const compared = new Map<ts.Type, Set<ts.Type>>();
  const queue = [{ source, target, path: '', depth: 0 }];

  for (const { source, target, path, depth } of queue) {
    const sources = compared.get(target) ?? new Set();
    if (source === target || sources.has(source) || depth > MAX_DEPTH) continue;
    compared.set(target, sources.add(source));

    // Type parameters and base classes are passed over, because generic code has no enum to parse with.
    const targets = target.isUnion() ? target.types : [target];
    const member = targets.find((branch) => isMember(branch, checker) && namesOf(branch, checker).length > 0);
    for (const from of presentBranchesOf(source, checker)) {
      if (member && !fits(from, target, checker)) return { member, path };
      if (member || (target.isUnion() && targets.includes(from))) continue;
      for (const to of candidatesFor(from, targets, checker)) {
        for (const [key, source, target] of partsOf(from, to, program, isJson)) {
          queue.push({ source, target, path: path + key, depth: depth + 1 });
        }
      }
    }
  }
  return undefined;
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

/** In `(value as Status) ?? Status.NEW` the value may be absent, and `parse` would throw. */
function hasFallback({ parent }: ts.Node): boolean {
  if (ts.isParenthesizedExpression(parent)) return hasFallback(parent);
  return ts.isBinaryExpression(parent) && ['??', '||'].includes(parent.operatorToken.getText());
}

function suggestionsFor(node: Cast, source: ts.Type, target: ts.Type, claim: Claim, program: ts.Program): Suggestion[] {
  const checker = program.getTypeChecker();
  const name = enumInScope(claim.member, node, program);
  if (!name || hasFallback(node)) return [];
  const value = operandOf(node);
  if (target === claim.member) return [replaceWith(node, `${name}.parse(${value.getText()})`)];
  if (itemOf(target, checker) === claim.member && branchesOf(source, checker).every((type) => itemOf(type, checker))) {
    return [replaceWith(node, `${operandText(value)}.map((item) => ${name}.parse(item))`)];
  }
  return [];
}
