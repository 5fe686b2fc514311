import ts from 'typescript';
import { findClaim, type Claim } from '../claims.js';
import { enumInScope, enumNameOf } from '../definitions.js';
import { builtInNameOf, ENUMERION, exportNameOf } from '../packages.js';
import { defineRule, replaceWith, type Suggestion } from '../rule.js';
import { isCast, operandText, unwrap, withoutParentheses, withParentheses } from '../syntax.js';
import { branchesOf, isMember, isUntyped, itemOf } from '../types.js';

export const noUnsafeCast = defineRule({
  description: 'Disallow a cast that claims members for a value that may not hold them',
  messages: {
    member:
      'A cast does not turn this value into a member of {{name}}, so it may equal no member. Use {{name}}.parse(value), or check it with {{name}}.is(value).',
    nested:
      'This cast claims a member of {{name}} at {{path}}, and converts nothing. Use {{name}}.parse on that value, or read the whole object with jsonCodec or @EnumField.',
    parsed:
      'Parsed JSON holds no members, but here {{path}} is typed as a member of {{name}}. Use {{name}}.parse on that value, or read the whole object with jsonCodec.',
  },
  *check(node, checker, program) {
    if (!isOutermostCast(node) && !isUncastJson(node, program)) return;
    const value = operandOf(node);
    const source = checker.getTypeAtLocation(value);
    const target = targetOf(node, source, checker);
    const { route, use } = readsOf(node);
    if (!target || isChecked(value, use, checker)) return;
    const claim = claimOf(value, target, route, program);
    if (!claim) return;

    const data = { name: enumNameOf(claim.member, program), path: `value${claim.path}` };
    const suggestions = suggestionsFor(node, source, target, claim, program);
    const messageId = claim.path ? 'nested' : 'member';
    yield { node, messageId: isCast(node) ? messageId : 'parsed', data, suggestions };
  },
});

/** In `value as unknown as Status`, the outer cast is the one to judge. */
function isOutermostCast(node: ts.Node): node is ts.Expression {
  return isCast(node) && !ts.isConstTypeReference(node.type) && !isCast(withParentheses(node).parent);
}

/** `const order: Order = JSON.parse(text)` claims as much as a cast does. */
function isUncastJson(node: ts.Node, program: ts.Program): node is ts.Expression {
  if (!ts.isCallExpression(node) && !ts.isAwaitExpression(node)) return false;
  const { parent } = withParentheses(node);
  if (isCast(parent) || ts.isAwaitExpression(parent) || !isParsedJson(node, program)) return false;
  return isUntyped(program.getTypeChecker().getTypeAtLocation(node));
}

function claimOf(value: ts.Expression, target: ts.Type, route: string[], program: ts.Program): Claim | undefined {
  const checker = program.getTypeChecker();
  const source = checker.getTypeAtLocation(value);
  const made = ts.isCallOrNewExpression(value) ? builtInNameOf(value.expression, program) : undefined;
  const [first, second] = (ts.isCallOrNewExpression(value) && value.arguments) || [];

  // An empty collection holds nothing, whatever its type arguments are inferred to be.
  if (ts.isNewExpression(value) && !first && !isMember(target, checker)) return undefined;
  if (made === 'Object.create' && first?.kind === ts.SyntaxKind.NullKeyword) return undefined;
  if (made === 'Array' && first && checker.getTypeAtLocation(first).flags & ts.TypeFlags.NumberLike) return undefined;
  // A reviver can convert the values.
  if (made === 'JSON.parse' && second) return undefined;
  const item = made === 'Array.fill' && first && !second && itemOf(target, checker);
  if (!item) return findClaim(source, target, program, isParsedJson(value, program), route);
  const claim = claimOf(operandOf(first), item, [], program);
  return claim && { ...claim, path: `[]${claim.path}` };
}

/** In `(value as Order).customer.id`, the properties that are read, and the whole expression. */
function readsOf(node: ts.Node): { route: string[]; use: ts.Node } {
  const use = withParentheses(node);
  if (!ts.isPropertyAccessExpression(use.parent)) return { route: [], use };
  const rest = readsOf(use.parent);
  return { route: [use.parent.name.text, ...rest.route], use: rest.use };
}

/** True where the cast only serves to test the value: in its type guard, or on the way to `is` or `parse`. */
function isChecked(value: ts.Expression, { parent }: ts.Node, checker: ts.TypeChecker): boolean {
  const isItsGuard = (node: ts.Node): boolean => {
    const result = ts.isFunctionLike(node) && node.type;
    return !!result && ts.isTypePredicateNode(result) && result.parameterName.getText() === value.getText();
  };
  if (ts.findAncestor(value, isItsGuard)) return true;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
  return (
    ts.isCallExpression(parent) && !!exportNameOf(parent.expression, ENUMERION, ['is', 'parse', 'tryParse'], checker)
  );
}

function operandOf(node: ts.Expression): ts.Expression {
  const inner = withoutParentheses(node);
  return isCast(inner) && !ts.isConstTypeReference(inner.type) ? operandOf(inner.expression) : inner;
}

/** `as any` and `as never` claim whatever type the place expects, and so does parsed JSON. */
function targetOf(node: ts.Expression, source: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const written = isCast(node) && checker.getTypeFromTypeNode(node.type);
  if (written && !(written.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never))) return written;
  const expected = written && isUntyped(source) ? undefined : checker.getContextualType(node);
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

/** In `(value as Status) ?? Status.NEW` the value may be absent, and `parse` would throw. */
function hasFallback(node: ts.Node): boolean {
  const { parent } = withParentheses(node);
  return ts.isBinaryExpression(parent) && ['??', '||'].includes(parent.operatorToken.getText());
}

function suggestionsFor(
  node: ts.Expression,
  source: ts.Type,
  target: ts.Type,
  claim: Claim,
  program: ts.Program,
): Suggestion[] {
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
