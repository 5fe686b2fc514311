import ts from 'typescript';
import { coercesWrongly, falsyNameOf, valuePropertyOf, type Primitive } from '../coercion.js';
import { definitionsOf, enumNameOf } from '../definitions.js';
import { builtInNameOf, declarationsOfOption, packageOf } from '../packages.js';
import { defineRule, replaceWith, type Report, type Suggestion } from '../rule.js';
import { follow, literalOf, propertyOf } from '../symbols.js';
import { accessText, keyOf, operandText, unwrap } from '../syntax.js';
import {
  branchesOf,
  contentsOf,
  isEnumBase,
  isMember,
  isUntyped,
  itemOf,
  membersIn,
  presentBranchesOf,
  propertyTypeOf,
} from '../types.js';

export const noMemberCoercion = defineRule({
  description: 'Disallow coercing a member where the result is not what its value would give',
  messages: {
    text: "This turns a member of {{name}} into its name, which is not its serialized value. Use {{instead}}, or give {{name}} the option coerce: 'wire'.",
    number:
      "This turns a member of {{name}} into a number that is not its value. Use {{instead}}, or give {{name}} the option coerce: 'wire'.",
    order:
      "This compares members of {{name}} in the order of declaration, which is not the order of their values. Compare {{instead}}, or give {{name}} the option coerce: 'wire'.",
    ownOrder: 'This compares members of {{name}} without calling its own compareTo. Use a.compareTo(b).',
    sort: 'Without a comparer, this sorts members of {{name}} as text. Pass (a, b) => a.compareTo(b) for the order of declaration.',
    condition:
      'This condition is always true, because every member is an object, even {{member}} whose value is falsy. Compare with {{member}}.',
    default:
      "The ORM does not convert a column's default, so it does not store this member of {{name}} as its serialized value. Use member.toJSON(), or in TypeORM pass the member to enumColumn as its option default.",
  },
  *check(node, checker, program) {
    if (ts.isCallExpression(node)) yield* checkSort(node, program);
    if (ts.isPropertyAssignment(node)) yield* checkDefault(node, program);
    const condition = conditionIn(node, program);
    if (condition) yield* checkCondition(unwrap(condition), program);

    for (const { operand, to, keys } of coercionsIn(node, program)) {
      const value = unwrap(operand);
      const type = keys ?? checker.getTypeAtLocation(value);
      if (to === 'order' && hasOwnOrder(type, checker)) {
        yield { node: value, messageId: 'ownOrder', data: { name: enumNameOf(type, program) } };
        continue;
      }
      const member = coercedMembersOf(type, checker).find((candidate) => coercesWrongly(candidate, to, program));
      if (!member || isNarrowedAway(operand, type, checker)) continue;

      const accessors = accessorsOf(member, to, program);
      const data = { name: enumNameOf(member, program), instead: accessors.map((get) => get('member')).join(' or ') };
      const suggestions = to === 'order' ? [] : suggestionsFor(value, member, accessors, checker);
      yield { node: value, messageId: to, data, suggestions };
    }
  },
});

/** The operator `<` calls a member's own `valueOf`, and never its `compareTo`. */
function hasOwnOrder(type: ts.Type, checker: ts.TypeChecker): boolean {
  const overrides = (method: string): boolean =>
    type.getProperty(method)?.declarations?.some(({ parent }) => ts.isClassLike(parent) && !isEnumBase(parent)) ??
    false;
  return isMember(type, checker) && overrides('compareTo') && !overrides('valueOf');
}

function* checkSort(call: ts.CallExpression, program: ts.Program): Iterable<Report<'sort'>> {
  const checker = program.getTypeChecker();
  const callee = call.expression;
  if (call.arguments.length || !ts.isPropertyAccessExpression(callee) || !/^(sort|toSorted)$/.test(callee.name.text)) {
    return;
  }
  const item = itemOf(checker.getTypeAtLocation(callee.expression).getNonNullableType(), checker);
  const [member] = item ? membersIn(item, checker) : [];
  if (!member) return;
  const suggestions = item === member ? [replaceWith(call, `${callee.getText()}((a, b) => a.compareTo(b))`)] : [];
  yield { node: callee.name, messageId: 'sort', data: { name: enumNameOf(member, program) }, suggestions };
}

/** The option for a column's default, in the packages that write it into SQL as it is. */
const DEFAULT_OPTIONS = new Map([
  ['default', /^typeorm$/],
  ['defaultValue', /^(sequelize|@sequelize\/core)$/],
]);

function* checkDefault(option: ts.PropertyAssignment, program: ts.Program): Iterable<Report<'default'>> {
  const checker = program.getTypeChecker();
  const owner = DEFAULT_OPTIONS.get(keyOf(option.name) ?? '');
  if (!owner) return;
  const value = unwrap(option.initializer);
  const [member] = coercedMembersOf(checker.getTypeAtLocation(value), checker);
  if (!member || !declarationsOfOption(option, checker).some((node) => owner.test(packageOf(node) ?? ''))) return;

  // TypeORM writes the default of a JSON column as JSON, and that of an enum column as text.
  const call = option.parent.parent;
  const type =
    propertyOf(option.parent, 'type', checker) ?? (ts.isCallExpression(call) ? call.arguments[0] : undefined);
  const columnType = String(literalOf(type, checker));
  if (/^jsonb?$/.test(columnType) || (/enum$/.test(columnType) && !coercesWrongly(member, 'text', program))) return;
  const suggestions = suggestionsFor(value, member, [(text) => `${text}.toJSON()`], checker);
  yield { node: value, messageId: 'default', data: { name: enumNameOf(member, program) }, suggestions };
}

/** The expression whose truth a node tests. */
function conditionIn(node: ts.Node, program: ts.Program): ts.Expression | undefined {
  if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node) || ts.isForStatement(node)) return node.condition;
  if (ts.isPrefixUnaryExpression(node)) return node.operator === Kind.ExclamationToken ? node.operand : undefined;
  if (ts.isBinaryExpression(node)) return /^(&&|\|\|)=?$/.test(node.operatorToken.getText()) ? node.left : undefined;
  if (!ts.isCallExpression(node) || !node.arguments[0]) return undefined;
  const [argument] = node.arguments;
  if (node.expression.getText() === 'Boolean') return argument;
  const isPredicate =
    ts.isArrowFunction(argument) &&
    /^Array\.(filter|find\w*|some|every)$/.test(builtInNameOf(node.expression, program) ?? '');
  return isPredicate && !ts.isBlock(argument.body) ? argument.body : undefined;
}

/** Where the value may be absent, a condition is the usual way to test for that. */
function* checkCondition(value: ts.Expression, program: ts.Program): Iterable<Report<'condition'>> {
  const checker = program.getTypeChecker();
  // The right side of `a && b` is tested too, when the whole is.
  if (ts.isBinaryExpression(value) && /^(&&|\|\|)$/.test(value.operatorToken.getText())) {
    yield* checkCondition(unwrap(value.right), program);
    return;
  }
  const { strict, strictNullChecks = strict ?? parseInt(ts.version) >= 6 } = program.getCompilerOptions();
  const [type, ...others] = branchesOf(checker.getTypeAtLocation(value), checker);
  if (!strictNullChecks || !type || others.length || !isMember(type, checker)) return;
  const name = falsyNameOf(type, program);
  // An item of a list or a record may be absent, whatever its type says.
  if (!name || ts.isElementAccessExpression(follow(value, checker))) return;
  yield { node: value, messageId: 'condition', data: { member: accessText(enumNameOf(type, program), name) } };
}

interface Coercion {
  readonly operand: ts.Expression;
  readonly to: Primitive;
  /** The type of the operand's keys, if only they are coerced. */
  readonly keys?: ts.Type;
}

const Kind = ts.SyntaxKind;
const NUMERIC_PREFIXES = new Set([Kind.PlusToken, Kind.MinusToken, Kind.TildeToken]);
const ARITHMETIC = /^(-|\*\*?|\/|%|&|\||\^|<<|>>>?)=?$/;
const ORDERING = /^[<>]=?$/;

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
  if (first && builtInNameOf(callee, program) === 'Object.fromEntries') {
    const checker = program.getTypeChecker();
    const [item, value] = contentsOf(checker.getTypeAtLocation(first), checker);
    const keys = value ? item : item && propertyTypeOf(item, '0', checker);
    return keys ? [{ operand: first, to: 'text', keys }] : [];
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
  return method === 'join' ? 'text' : undefined;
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

/** True for the target of `+=`. */
function isChanged(value: ts.Expression): boolean {
  const { parent } = value;
  const operator = ts.isBinaryExpression(parent) && parent.left === value ? parent.operatorToken.kind : Kind.Unknown;
  return operator >= Kind.FirstCompoundAssignment && operator <= Kind.LastCompoundAssignment;
}
