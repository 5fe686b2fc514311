// Tells what a decorator does, also when a project has wrapped it in a decorator of its own.
import ts from 'typescript';
import { ENUMERION, exportNameOf, originsOf, packageOf, packageUsesEnumerion, type Origin } from './packages.js';
import { symbolOf } from './symbols.js';
import { findNodes, isName } from './syntax.js';

const CONVERTING = ['EnumField', 'EnumProperty', 'GraphQLEnumField'];
const VALIDATING = ['IsEnumField', 'EnumProperty', 'GraphQLEnumField'];

export function decoratorsOf(node: ts.Node): readonly ts.Decorator[] {
  return (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
}

function calleeOf({ expression }: ts.Decorator): ts.Expression {
  return ts.isCallExpression(expression) ? expression.expression : expression;
}

/** The decorator's function, and every function that it calls in the project's source. */
function calleesOf(decorator: ts.Decorator, checker: ts.TypeChecker): ts.Expression[] {
  const callees = [calleeOf(decorator)];
  const read = new Set<ts.Node>();
  for (const callee of callees) {
    for (const declaration of declarationsOf(callee, checker)) {
      if (read.has(declaration) || declaration.getSourceFile().isDeclarationFile || isOurs(callee, checker)) continue;
      read.add(declaration);
      callees.push(...findNodes(declaration, ts.isCallExpression).map(({ expression }) => expression));
    }
  }
  return callees;
}

function declarationsOf(callee: ts.Expression, checker: ts.TypeChecker): ts.Declaration[] {
  return (isName(callee) && symbolOf(callee, checker)?.declarations) || [];
}

function isOneOfOurs({ packageName, name }: Origin, names = [...CONVERTING, ...VALIDATING]): boolean {
  return packageName === ENUMERION && names.includes(name);
}

/** The library's own source is not searched, in a project that compiles it. */
function isOurs(callee: ts.Expression, checker: ts.TypeChecker): boolean {
  return originsOf(callee, checker).some((origin) => isOneOfOurs(origin));
}

/** True for a compiled decorator of another package, which could be wrapping any of this library's. */
export function isUnseenWrapper(decorator: ts.Decorator, checker: ts.TypeChecker): boolean {
  return calleesOf(decorator, checker)
    .flatMap((callee) => declarationsOf(callee, checker))
    .some(
      (declaration) =>
        declaration.getSourceFile().isDeclarationFile &&
        packageOf(declaration) !== ENUMERION &&
        packageUsesEnumerion(declaration),
    );
}

export type DecoratorTest = (decorator: ts.Decorator, checker: ts.TypeChecker) => boolean;

export function hasDecorator(node: ts.Node, test: DecoratorTest, checker: ts.TypeChecker): boolean {
  return decoratorsOf(node).some((decorator) => test(decorator, checker));
}

/** Makes a test for certain decorators, which also passes any decorator that is built on one of them. */
function builtOn(test: (origin: Origin) => boolean): DecoratorTest {
  return (decorator, checker) => calleesOf(decorator, checker).some((callee) => originsOf(callee, checker).some(test));
}

export const convertsEnum = builtOn((origin) => isOneOfOurs(origin, CONVERTING));
export const validates = builtOn(
  (origin) => origin.packageName === 'class-validator' || isOneOfOurs(origin, VALIDATING),
);
export const transforms = builtOn(
  ({ packageName, name }) => packageName === 'class-transformer' && /^(Type|Transform)$/.test(name),
);
export const usesIsEnum = builtOn(({ packageName, name }) => packageName === 'class-validator' && name === 'IsEnum');
export const usesClassTransformer = builtOn(
  (origin) => /^class-(transformer|validator)$/.test(origin.packageName ?? '') || isOneOfOurs(origin),
);

/** The calls of some of a package's decorators on a class, a field or a parameter. */
export function callsOn(
  node: ts.Node,
  packageName: string,
  names: readonly string[],
  checker: ts.TypeChecker,
): ts.CallExpression[] {
  return decoratorsOf(node)
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .filter((call) => exportNameOf(call.expression, packageName, names, checker));
}
