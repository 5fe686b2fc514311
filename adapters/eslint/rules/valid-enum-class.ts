import ts from 'typescript';
import { isAmbient, memberFieldsOf, sealCallOf, typedNamesOf } from '../definitions.js';
import { ENUMERION, exportNameOf, packageOf } from '../packages.js';
import { defineRule, replaceWith, type Edit, type Suggestion } from '../rule.js';
import { symbolOf } from '../symbols.js';
import { assignmentsIn, findNodes, hasModifier, keyOf, lineBreakAt, unwrap } from '../syntax.js';
import { classesOf, isEnumBase, isEnumClass } from '../types.js';

export const validEnumClass = defineRule({
  description:
    'Require an Enum class to be sealed, to have readonly members, to mark second names, and to pass itself to Enum',
  fixable: 'code',
  messages: {
    unsealed: '{{name}} is never sealed, so its members have no names. Add static { this.seal(); } below the members.',
    writable: '{{member}} is a member, so assigning to it throws. Declare it static readonly.',
    hidden:
      '{{member}} is in values() and is parsed like any member, but the type of the names lacks it. Make it public.',
    secondName:
      'The compiler counts {{field}} among the names of {{name}}, but no member has that name. Wrap its value in {{name}}.alias(…), and give it no type.',
    otherClass: '{{name}} takes the types of its names and members from {{argument}}. Write typeof {{name}}.',
  },
  *check(node, checker) {
    if (!ts.isClassLike(node) || isAmbient(node)) return;
    const fields = memberFieldsOf(node, checker);
    const [first] = fields;
    if (!first || !classesOf(checker.getTypeAtLocation(first), checker).some(isEnumBase)) return;
    const name = node.name?.text ?? 'This class';

    if (!sealCallOf(node, checker) && !mayBeSealedByHelper(node, checker)) {
      const suggestions = [addSeal(fields.at(-1)!)];
      yield { node: node.name ?? first.name, messageId: 'unsealed', data: { name }, suggestions };
    }
    for (const field of fields.filter((field) => !hasModifier(field, ts.ModifierFlags.Readonly))) {
      yield {
        node: field.name,
        messageId: 'writable',
        data: { member: field.name.getText() },
        fix: addReadonly(field),
      };
    }
    for (const field of fields.filter((field) => hasModifier(field, ts.ModifierFlags.NonPublicAccessibilityModifier))) {
      yield { node: field.name, messageId: 'hidden', data: { member: field.name.getText() } };
    }
    for (const field of secondFieldsOf(node, fields, checker)) {
      const value = ts.isPropertyDeclaration(field) && !field.type && field.initializer;
      const suggestions = value ? [replaceWith(value, `${node.name?.text ?? 'this'}.alias(${value.getText()})`)] : [];
      yield { node: field.name!, messageId: 'secondName', data: { name, field: field.name!.getText() }, suggestions };
    }
    const argument = enumArgumentOf(node, checker);
    if (node.name && argument && isWrongArgument(argument, node, checker)) {
      const fix: Edit = { at: 'over', node: argument, text: `typeof ${name}` };
      yield { node: argument, messageId: 'otherClass', data: { name, argument: argument.getText() }, fix };
    }
  },
});

/** The statics that give a member of another field, and that the type of `name` lists all the same. */
function secondFieldsOf(
  owner: ts.ClassLikeDeclaration,
  members: readonly ts.PropertyDeclaration[],
  checker: ts.TypeChecker,
): ts.ClassElement[] {
  const names = typedNamesOf(checker.getTypeAtLocation(members[0]!), checker);
  // Any other call may be a factory of new members.
  const isLookup = (value: ts.Expression): boolean =>
    ts.isCallExpression(value)
      ? !!exportNameOf(value.expression, ENUMERION, ['fromName', 'fromOrdinal', 'fromValue', 'parse'], checker)
      : ts.isPropertyAccessExpression(value) || ts.isElementAccessExpression(value);
  return owner.members
    .filter((field) => hasModifier(field, ts.ModifierFlags.Static) && names.includes(keyOf(field.name) ?? ''))
    .filter((field) => {
      if (!ts.isPropertyDeclaration(field)) return ts.isGetAccessor(field);
      const value = field.initializer ?? assignedValueOf(field, checker);
      return value && isLookup(unwrap(value));
    });
}

/** What the class assigns to a field that is declared without a value. */
function assignedValueOf(field: ts.PropertyDeclaration, checker: ts.TypeChecker): ts.Expression | undefined {
  return assignmentsIn(field.parent).find(({ left }) => symbolOf(left, checker)?.valueDeclaration === field)?.right;
}

/** A decorator may seal the class. So may a function that gets it in a static block, or that mentions `seal`. */
function mayBeSealedByHelper(owner: ts.ClassLikeDeclaration, checker: ts.TypeChecker): boolean {
  if (ts.getDecorators(owner)?.length) return true;
  const isOwner = (node: ts.Node): boolean =>
    isEnumClass(node, checker) && checker.getTypeAtLocation(node).getSymbol()?.valueDeclaration === owner;

  return findNodes(owner.getSourceFile(), ts.isCallExpression).some((call) => {
    const receiver = ts.isPropertyAccessExpression(call.expression) ? [call.expression.expression] : [];
    if (![...call.arguments, ...receiver].some(isOwner)) return false;
    const helper = checker.getResolvedSignature(call)?.declaration;
    // `Object.freeze(this)` and the lookups of `Enum` do not seal.
    if (helper && (isEnumBase(helper.parent) || packageOf(helper) === 'typescript')) return false;
    const isInStaticBlock = ts.findAncestor(call, ts.isClassStaticBlockDeclaration)?.parent === owner;
    return isInStaticBlock || /\.seal\(/.test(helper?.getText() ?? '');
  });
}

/** A suggestion, because the user has to think about the options. */
function addSeal(last: ts.PropertyDeclaration): Suggestion {
  const text = `${last.getText().endsWith(';') ? '' : ';'}${lineBreakAt(last)}static { this.seal(); }`;
  return { title: 'Add static { this.seal(); }', edits: [{ at: 'after', node: last, text }] };
}

function addReadonly(field: ts.PropertyDeclaration): Edit | undefined {
  if (ts.isComputedPropertyName(field.name) || hasModifier(field, ts.ModifierFlags.Accessor)) return undefined;
  return { at: 'before', node: field.name, text: 'readonly ' };
}

/** The type argument of the `extends` clause that reaches `Enum`, through any generic base classes. */
function enumArgumentOf(owner: ts.ClassLikeDeclaration, checker: ts.TypeChecker): ts.TypeNode | undefined {
  const heritage = owner.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const base = heritage && checker.getTypeAtLocation(heritage.expression).getSymbol()?.valueDeclaration;
  if (!heritage || !base || !ts.isClassLike(base)) return undefined;
  if (isEnumBase(base)) return heritage.typeArguments?.[0];
  const passed = enumArgumentOf(base, checker)?.getText();
  return heritage.typeArguments?.[base.typeParameters?.findIndex(({ name }) => name.text === passed) ?? -1];
}

/** True for `typeof Other`, and for a class without `typeof`. */
function isWrongArgument(argument: ts.TypeNode, owner: ts.ClassLikeDeclaration, checker: ts.TypeChecker): boolean {
  if (ts.isTypeQueryNode(argument)) {
    return checker.getTypeFromTypeNode(argument).getSymbol()?.valueDeclaration !== owner;
  }
  const named = ts.isTypeReferenceNode(argument) ? symbolOf(argument.typeName, checker) : undefined;
  return named !== undefined && (named.flags & ts.SymbolFlags.Class) !== 0;
}
