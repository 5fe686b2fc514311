// Helpers for the syntax tree that need no type checker.
import ts from 'typescript';

export type Cast = ts.AsExpression | ts.TypeAssertion | ts.SatisfiesExpression;

/** Visits a node and everything in it. It keeps its own stack, because generated code can nest very deeply. */
export function forEachNode(root: ts.Node, visit: (node: ts.Node) => void): void {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    visit(node);
    ts.forEachChild(node, (child) => void waiting.push(child));
  }
}

export function findNodes<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  forEachNode(root, (node) => test(node) && found.push(node));
  return found;
}

export function isCast(node: ts.Node): node is Cast {
  return ts.isAsExpression(node) || ts.isTypeAssertionExpression(node) || ts.isSatisfiesExpression(node);
}

export function withoutParentheses(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? withoutParentheses(node.expression) : node;
}

/** Every `a = b` inside a node. */
export function assignmentsIn(node: ts.Node): ts.BinaryExpression[] {
  return findNodes(node, ts.isBinaryExpression).filter(
    ({ operatorToken }) => operatorToken.kind === ts.SyntaxKind.EqualsToken,
  );
}

/** The node together with the parentheses around it. */
export function withParentheses(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node.parent) ? withParentheses(node.parent) : node;
}

/** The call in `receiver.method(…)`, if the node is the receiver and the method's name matches. */
export function methodCallOn(receiver: ts.Node, method: RegExp): ts.CallExpression | undefined {
  const { parent } = withParentheses(receiver);
  const isCalled = ts.isPropertyAccessExpression(parent) && method.test(parent.name.text);
  return isCalled && ts.isCallExpression(parent.parent) ? parent.parent : undefined;
}

/** The expression that runs: without parentheses, casts and `!`. */
export function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper = ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || isCast(node);
  return isWrapper ? unwrap(node.expression) : node;
}

/** `Status` or `model.Status`. */
export function isName(node: ts.Node): node is ts.Identifier | ts.PropertyAccessExpression {
  return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
}

/** The source of `() => Status`, or the expression itself if it is no such function. */
export function withoutThunk(node: ts.Expression): ts.Expression {
  const inner = unwrap(node);
  return ts.isArrowFunction(inner) && !inner.parameters.length && !ts.isBlock(inner.body) ? unwrap(inner.body) : inner;
}

/** The text of a property's name, unless the name is computed. */
export function keyOf(name: ts.Node | undefined): string | undefined {
  const isPlain = name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name));
  return isPlain ? name.text : undefined;
}

export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

/** The source text of `object.key`. */
export function accessText(object: string, key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `${object}.${key}` : `${object}[${JSON.stringify(key)}]`;
}

/** The source text of an expression, in parentheses if a `.` could not follow it otherwise. */
export function operandText(node: ts.Expression): string {
  return ts.isLeftHandSideExpression(node) ? node.getText() : `(${node.getText()})`;
}

/** A line break and the indentation of the node, for text that goes on a line beside it. */
export function lineBreakAt(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const line = text.slice(text.lastIndexOf('\n', node.getStart()) + 1, node.getStart());
  return (text.includes('\r\n') ? '\r\n' : '\n') + /^[ \t]*/.exec(line)![0];
}
