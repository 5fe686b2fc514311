import ts from 'typescript';
import { coercesWrongly, valuePropertyOf, type Primitive } from '../coercion.js';
import { definitionsOf, enumNameOf } from '../definitions.js';
import { builtInNameOf } from '../packages.js';
import { defineRule, replaceWith, type Suggestion } from '../rule.js';
import { accessText, operandText, unwrap } from '../syntax.js';
import { branchesOf, isUntyped, itemOf, membersIn, presentBranchesOf, propertyTypeOf } from '../types.js';

export const noMemberCoercion = defineRule({
  description: 'Disallow coercing a member to its ordinal, or to text that is not its serialized value',
  messages: {
    text: "This turns a member of {{name}} into its name, which is not its serialized value. Use {{instead}}, or give {{name}} the option coerce: 'wire'.",
    number:
      "This turns a member of {{name}} into a number that is not its value. Use {{instead}}, or give {{name}} the option coerce: 'wire'.",
    order:
      "This compares members of {{name}} in the order of declaration, which is not the order of their values. Compare {{instead}}, or give {{name}} the option coerce: 'wire'.",
  },
  *check(node, checker, program) {
    for (const { operand, to } of coercionsIn(node, program)) {
      const value = unwrap(operand);
      const type = checker.getTypeAtLocation(value);
      const member = coercedMembersOf(type, checker).find((candidate) => coercesWrongly(candidate, to, program));
      if (!member || isNarrowedAway(operand, type, checker)) continue;

      const accessors = accessorsOf(member, to, program);
      const data = { name: enumNameOf(member, program), instead: accessors.map((get) => get('member')).join(' or ') };
      const suggestions = to === 'order' ? [] : suggestionsFor(value, member, accessors, checker);
      yield { node: value, messageId: to, data, suggestions };
    }
  },
});

interface Coercion {
  readonly operand: ts.Expression;
  readonly to: Primitive;
}

const Kind = ts.SyntaxKind;
const NUMERIC_PREFIXES = new Set([Kind.PlusToken, Kind.MinusToken, Kind.TildeToken]);
const ARITHMETIC = /^(-|\*\*?|\/|%|&|\||\^|<<|>>>?)=?$/;
const ORDERING = /^[<>]=?$/;
const SORTING = /^(sort|toSorted)$/;

/** JavaScript's own functions that coerce their arguments. */
const TO_TEXT = /^(String|String\.concat|encodeURI|encodeURIComponent)$/;
const TO_NUMBER = /^(Number|BigInt|(Number\.)?parse(Int|Float)|isNaN|isFinite|Math\.\w+)$/;

function coercionsIn(node: ts.Node, program: ts.Program): Coercion[] {
  if (ts.isTemplateSpan(node)) {
    // A tag gets the member itself.
    const { parent } = node.parent;
    const isTagged = ts.isTaggedTemplateExpression(parent) && builtInNameOf(parent.tag, program) !== 'String.raw';
    return isTagged ? [] : [{ operand: node.expression, to: 'text' }];
  }
  if (ts.isComputedPropertyName(node)) return [{ operand: node.expression, to: 'text' }];
  if (ts.isElementAccessExpression(node)) {
    const isList = itemOf(program.getTypeChecker().getTypeAtLocation(node.expression), program.getTypeChecker());
    return [{ operand: node.argumentExpression, to: isList ? 'number' : 'text' }];
  }
  if (ts.isPrefixUnaryExpression(node) && NUMERIC_PREFIXES.has(node.operator)) {
    return [{ operand: node.operand, to: 'number' }];
  }
  if (ts.isBinaryExpression(node)) return coercionsByOperator(node, program.getTypeChecker());
  return ts.isCallExpression(node) ? coercionsByCall(node, program) : [];
}

function coercionsByOperator(node: ts.BinaryExpression, checker: ts.TypeChecker): Coercion[] {
  const operator = ts.tokenToString(node.operatorToken.kind)!;
  if (operator === 'in') return [{ operand: node.left, to: 'text' }];
  const isLoose = operator === '==' || operator === '!=';
  const isSum = operator === '+' || operator === '+=';
  const isArithmetic = ARITHMETIC.test(operator);
  if (!isLoose && !isSum && !isArithmetic && !ORDERING.test(operator)) return [];

  const sides = [
    { operand: node.left, other: node.right },
    { operand: node.right, other: node.left },
  ];
  return sides.flatMap(({ operand, other }): Coercion[] => {
    const others = presentBranchesOf(checker.getTypeAtLocation(unwrap(other)), checker);
    const isNumber = others.some(({ flags }) => flags & ts.TypeFlags.NumberLike);
    const isText = others.some(({ flags }) => flags & ts.TypeFlags.StringLike);
    if (isSum) return [{ operand, to: isNumber ? 'number' : 'text' }];
    if (isLoose) return isNumber || isText ? [{ operand, to: isNumber ? 'number' : 'text' }] : [];
    const isAgainstMember = others.some((type) => isUntyped(type) || membersIn(type, checker).length > 0);
    if (isArithmetic || !isAgainstMember) return [{ operand, to: 'number' }];
    return operand === node.left ? [{ operand, to: 'order' }] : [];
  });
}

function coercionsByCall(call: ts.CallExpression, program: ts.Program): Coercion[] {
  const callee = call.expression;
  const [first] = call.arguments;
  if (ts.isPropertyAccessExpression(callee)) {
    const method = callee.name.text;
    const receiver = callee.expression;
    if (method === 'toString' && receiver.kind !== Kind.SuperKeyword) return [{ operand: receiver, to: 'text' }];
    const to = primitiveOfItems(method, first, program);
    if (to && builtInNameOf(callee, program) === `Array.${method}`) return [{ operand: receiver, to }];
  }
  const to = first && primitiveMadeBy(callee, program);
  if (!to) return [];
  return call.arguments.map((argument) => ({
    operand: ts.isSpreadElement(argument) ? argument.expression : argument,
    to,
  }));
}

/** What an array method coerces the items to. */
function primitiveOfItems(
  method: string,
  argument: ts.Expression | undefined,
  program: ts.Program,
): Primitive | undefined {
  if (method === 'map') return argument && primitiveMadeBy(argument, program);
  return method === 'join' || (SORTING.test(method) && !argument) ? 'text' : undefined;
}

function primitiveMadeBy(callee: ts.Expression, program: ts.Program): Primitive | undefined {
  const name = builtInNameOf(callee, program) ?? '';
  if (TO_TEXT.test(name)) return 'text';
  return TO_NUMBER.test(name) ? 'number' : undefined;
}

/** In `(field as number) > 1`, where the field can be a number or a member, the cast says which it is. */
function isNarrowedAway(operand: ts.Expression, type: ts.Type, checker: ts.TypeChecker): boolean {
  const claimed = checker.getTypeAtLocation(operand);
  if (isUntyped(claimed) || coercedMembersOf(claimed, checker).length) return false;
  return presentBranchesOf(type, checker).some((branch) => checker.isTypeAssignableTo(branch, claimed));
}

/** Coercing an array coerces its items. */
function coercedMembersOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const items = branchesOf(type, checker).flatMap((branch) => itemOf(branch, checker) ?? []);
  return [type, ...items].flatMap((candidate) => membersIn(candidate, checker));
}

/** Gives the source text that reads a primitive from a member. */
type Accessor = (member: string) => string;

function accessorsOf(member: ts.Type, to: Primitive, program: ts.Program): Accessor[] {
  if (to === 'text') return [(text) => `${text}.toJSON()`, (text) => `${text}.name`];
  const checker = program.getTypeChecker();
  const ordinal: Accessor = (text) => `${text}.ordinal`;
  const key = valuePropertyOf(definitionsOf(member, program)[0]!, checker);
  return key && propertyTypeOf(member, key, checker) ? [(text) => accessText(text, key), ordinal] : [ordinal];
}

/** None for a value that may be absent or be something else, because reading a property of it could throw. */
function suggestionsFor(
  value: ts.Expression,
  member: ts.Type,
  accessors: Accessor[],
  checker: ts.TypeChecker,
): Suggestion[] {
  const [type, ...others] = branchesOf(checker.getTypeAtLocation(value), checker);
  if (!type || others.length || isChanged(value)) return [];
  const text = operandText(value);
  if (type === member) return accessors.map((get) => replaceWith(value, get(text)));
  if (itemOf(type, checker) !== member) return [];
  return accessors.map((get) => replaceWith(value, `${text}.map((member) => ${get('member')})`));
}

/** True for the target of `+=`, and for an array that is sorted, where the members themselves are still wanted. */
function isChanged(value: ts.Expression): boolean {
  const { parent } = value;
  if (ts.isPropertyAccessExpression(parent)) return SORTING.test(parent.name.text);
  const operator = ts.isBinaryExpression(parent) && parent.left === value ? parent.operatorToken.kind : Kind.Unknown;
  return operator >= Kind.FirstCompoundAssignment && operator <= Kind.LastCompoundAssignment;
}
