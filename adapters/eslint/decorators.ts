// Tells what a decorator does, also when a project has wrapped it in a decorator of its own.
import ts from 'typescript';
import { ENUMERION, exportNameOf, originsOf, packageOf, packageUsesEnumerion, type Origin } from './packages.js';
import { symbolOf } from './symbols.js';
import { findNodes, isName } from './syntax.js';

const ENUM_DECORATORS = ['EnumField', 'EnumProperty', 'GraphQLEnumField'];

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

function isEnumDecoratorOrigin({ packageName, name }: Origin): boolean {
  return packageName === ENUMERION && ENUM_DECORATORS.includes(name);
}

/** The library's own source is not searched, in a project that compiles it. */
function isOurs(callee: ts.Expression, checker: ts.TypeChecker): boolean {
  return originsOf(callee, checker).some(
    (origin) => isEnumDecoratorOrigin(origin) || (origin.packageName === ENUMERION && origin.name === 'IsEnumField'),
  );
}

/** True for an enum decorator, and for a compiled decorator of another package that could be wrapping one. */
export function mayConvertEnum(decorator: ts.Decorator, checker: ts.TypeChecker): boolean {
  const isUnseenWrapper = (declaration: ts.Declaration): boolean =>
    declaration.getSourceFile().isDeclarationFile &&
    packageOf(declaration) !== ENUMERION &&
    packageUsesEnumerion(declaration);
  return calleesOf(decorator, checker).some(
    (callee) =>
      originsOf(callee, checker).some(isEnumDecoratorOrigin) || declarationsOf(callee, checker).some(isUnseenWrapper),
  );
}

/** True for a decorator of class-transformer or class-validator, and for one that is built on them. */
export function usesClassTransformer(decorator: ts.Decorator, checker: ts.TypeChecker): boolean {
  return calleesOf(decorator, checker).some(
    (callee) =>
      isOurs(callee, checker) ||
      originsOf(callee, checker).some(({ packageName }) => /^class-(transformer|validator)$/.test(packageName ?? '')),
  );
}

/** The calls of one of class-transformer's decorators on a class or field. */
export function transformerCallsOn(node: ts.Node, name: string, checker: ts.TypeChecker): ts.CallExpression[] {
  return decoratorsOf(node)
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .filter((call) => exportNameOf(call.expression, 'class-transformer', [name], checker));
}
