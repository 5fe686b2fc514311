// Follows names to what they stand for.
import ts from 'typescript';
import { hasModifier, isName, keyOf, unwrap } from './syntax.js';

/** The result where the source does not show a value. */
export const UNKNOWN = Symbol('unknown');

/** The symbol that a name is declared with, behind any imports and re-exports. */
export function symbolOf(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
  const symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The expression that a constant was given, through any number of other constants. */
export function follow(expression: ts.Expression, checker: ts.TypeChecker): ts.Expression {
  const seen = new Set<ts.Node>();
  let node = unwrap(expression);
  while (!seen.has(node)) {
    seen.add(node);
    const next = isName(node) ? constantValueOf(symbolOf(node, checker)?.valueDeclaration) : frozenObjectOf(node);
    if (next) node = unwrap(next);
  }
  return node;
}

function frozenObjectOf(node: ts.Expression): ts.Expression | undefined {
  return ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze' ? node.arguments[0] : undefined;
}

/** The initial value of a declaration that is not assigned again. */
export function constantValueOf(declaration: ts.Declaration | undefined): ts.Expression | undefined {
  if (!declaration) return undefined;
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  if (ts.isPropertyAssignment(declaration) || ts.isEnumMember(declaration)) return declaration.initializer;
  if (ts.isPropertyDeclaration(declaration)) {
    return hasModifier(declaration, ts.ModifierFlags.Readonly) ? declaration.initializer : undefined;
  }
  const isConst = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  return isConst ? declaration.initializer : undefined;
}

/** The value that an object has under a key: `undefined` if the object or the key is absent. */
export function propertyOf(
  object: ts.Expression | undefined | typeof UNKNOWN,
  key: string,
  checker: ts.TypeChecker,
  spreads: readonly ts.Node[] = [],
): ts.Expression | undefined | typeof UNKNOWN {
  if (object === undefined || object === UNKNOWN) return object;
  const literal = follow(object, checker);
  if (!ts.isObjectLiteralExpression(literal) || spreads.includes(literal)) return UNKNOWN;
  for (const property of [...literal.properties].reverse()) {
    if (ts.isSpreadAssignment(property)) {
      const value = propertyOf(property.expression, key, checker, [...spreads, literal]);
      if (value) return value;
    } else if (ts.isComputedPropertyName(property.name)) {
      return UNKNOWN;
    } else if (keyOf(property.name) === key) {
      if (ts.isPropertyAssignment(property)) return property.initializer;
      return ts.isShorthandPropertyAssignment(property) ? property.name : UNKNOWN;
    }
  }
  return undefined;
}

/** The string or number that an expression always is. */
export function literalOf(
  node: ts.Expression | undefined | typeof UNKNOWN,
  checker: ts.TypeChecker,
): string | number | undefined | typeof UNKNOWN {
  if (node === undefined || node === UNKNOWN) return node;
  const type = checker.getTypeAtLocation(follow(node, checker));
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  return type.flags & ts.TypeFlags.Undefined ? undefined : UNKNOWN;
}

/** The symbol that a name has as a value at a place. An import of the type alone does not count. */
export function valueNamed(name: string, place: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const symbol = checker.resolveName(name, place, ts.SymbolFlags.Value, false);
  return symbol?.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration) ? undefined : symbol;
}
