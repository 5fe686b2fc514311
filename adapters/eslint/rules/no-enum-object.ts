import ts from 'typescript';
import { enumNameOf } from '../definitions.js';
import { builtInNameOf, originsOf } from '../packages.js';
import { defineRule, replaceWith, type Report } from '../rule.js';
import { isName, keyOf, unwrap, withoutThunk } from '../syntax.js';
import { branchesOf, isEnumClass, isUntyped, itemOf, membersIn, presentBranchesOf } from '../types.js';

export const noEnumObject = defineRule({
  description: 'Disallow an Enum class where the object of a TypeScript enum is expected',
  messages: {
    enumObject: '{{name}} is an Enum class, and {{use}} treats it as the object of a TypeScript enum. Use {{instead}}.',
    members: 'The enum option takes strings or numbers, and these are members, which are objects. Use {{instead}}.',
  },
  *check(node, checker, program) {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) yield* checkCall(node, program);
    const use = syntaxUseOf(node, checker);
    if (use && isClassName(use.subject, checker)) yield reportOf(use);
    if (isEnumOption(node)) yield* checkListOfMembers(node, program);
  },
});

interface Use {
  readonly subject: ts.Node;
  readonly use: string;
  /** What to write instead. `$` stands for the enum. */
  readonly instead: string;
}

const KEYS = '$.names()';
const SERIALIZED = '$.values().map((member) => member.toJSON())';
const VALUES = `$.values() for the members, or ${SERIALIZED} for their serialized values`;
const ENTRIES = '$.values(), and the name of each member';
const HAS = '$.tryFromName(name)';

const BUILT_INS = new Map([
  ['Object.keys', KEYS],
  ['Object.getOwnPropertyNames', KEYS],
  ['Reflect.ownKeys', KEYS],
  ['Object.values', VALUES],
  ['Object.entries', ENTRIES],
  ['Object.hasOwn', HAS],
  ['Reflect.has', HAS],
]);

const REPLACEMENTS = new Map([
  [KEYS, [KEYS]],
  [VALUES, ['$.values()', SERIALIZED]],
  [ENTRIES, ['$.values().map((member) => [member.name, member] as const)']],
]);

const LODASH = /^@types\/lodash|^es-toolkit$/;

/** The functions of other packages that take an enum object. */
const CONSUMERS: readonly (readonly [packageName: RegExp, exportName: RegExp, instead: string])[] = [
  [/^class-validator$/, /^IsEnum$/, '@EnumField($) with @IsEnumField(), or @EnumProperty($) in NestJS'],
  [/^class-validator$/, /^isEnum$/, '$.is(value), or $.tryParse(value) for input'],
  [/^zod$/, /^(_?enum|nativeEnum)$/, 'zodEnum($) from enumerion/zod, or on Zod 3 a transform that calls $.parse'],
  [/^@nestjs\/common$/, /^ParseEnumPipe$/, '@EnumParam(name, $) or @EnumQuery(name, $)'],
  [/^@nestjs\/graphql$/, /^registerEnumType$/, 'registerEnum($) from enumerion/nestjs-graphql'],
  [/^drizzle-orm$/, /^(pgEnum|mysqlEnum)$/, 'columnOf($).forms from enumerion/sql'],
  [/^valibot$/, /^enum_?$/, `picklist(${SERIALIZED})`],
  [LODASH, /^keys$/, KEYS],
  [LODASH, /^values$/, VALUES],
  [LODASH, /^(entries|toPairs|invert|mapValues|forOwn|findKey)$/, ENTRIES],
];

/** What to write for an `enum:` option, by the package that takes the option. */
const OPTION_ADVICE = new Map([
  ['@nestjs/swagger', '@EnumProperty($), @EnumQuery or @EnumParam from enumerion/nestjs'],
  ['typeorm', 'enumColumn($) from enumerion/typeorm, with the type that the column has now'],
  ['mongoose', 'enumPath($) from enumerion/mongoose'],
  ['@nestjs/mongoose', 'enumPath($) from enumerion/mongoose'],
]);

function isClassName(node: ts.Node, checker: ts.TypeChecker): boolean {
  const isReference = isName(node) || ts.isQualifiedName(node) || node.kind === ts.SyntaxKind.ThisKeyword;
  return isReference && isEnumClass(node, checker);
}

function withName(template: string, name: string): string {
  return template.split('$').join(name);
}

function reportOf({ subject, use, instead }: Use): Report<'enumObject'> {
  const data = { name: subject.getText(), use, instead: withName(instead, subject.getText()) };
  return { node: subject, messageId: 'enumObject', data };
}

function* checkCall(call: ts.CallExpression | ts.NewExpression, program: ts.Program): Iterable<Report<'enumObject'>> {
  const checker = program.getTypeChecker();
  const subject = call.arguments?.map(unwrap).find((argument) => isClassName(argument, checker));
  if (!subject) return;
  const origins = originsOf(call.expression, checker);
  const instead =
    BUILT_INS.get(builtInNameOf(call.expression, program) ?? '') ??
    CONSUMERS.find(([packageName, exportName]) =>
      origins.some((origin) => packageName.test(origin.packageName ?? '') && exportName.test(origin.name)),
    )?.[2];
  if (!instead) return;

  const replacements = call.arguments?.length === 1 ? (REPLACEMENTS.get(instead) ?? []) : [];
  const suggestions = replacements.map((text) => replaceWith(call, withName(text, subject.getText())));
  yield { ...reportOf({ subject, use: call.expression.getText(), instead }), suggestions };
}

/** The ways to use an enum object that are not calls. */
function syntaxUseOf(node: ts.Node, checker: ts.TypeChecker): Use | undefined {
  if (ts.isForInStatement(node)) {
    return { subject: unwrap(node.expression), use: 'for…in', instead: 'for…of over $.names() or $.values()' };
  }
  if (ts.isSpreadAssignment(node)) return { subject: unwrap(node.expression), use: 'a spread', instead: ENTRIES };
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
    return { subject: unwrap(node.right), use: 'the in operator', instead: HAS };
  }
  if (ts.isElementAccessExpression(node)) {
    const subject = unwrap(node.expression);
    if (!isClassName(subject, checker) || isSafeLookup(node, checker)) return undefined;
    return { subject, use: 'a lookup by key', instead: '$.fromName(name) for a member, or member.name for a name' };
  }
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword && ts.isTypeQueryNode(node.type)) {
    if (isFiltered(node)) return undefined;
    return { subject: node.type.exprName, use: 'keyof typeof', instead: 'NameOf<typeof $>' };
  }
  if (isEnumOption(node)) {
    const subject = valueOf(node);
    if (!isClassName(subject, checker) || takesEnumClass(node.parent, checker)) return undefined;
    return { subject, use: 'the enum option', instead: optionAdviceFor(node, checker) ?? SERIALIZED };
  }
  return undefined;
}

/** True where the keys are listed, as in `NameOf`, and where a field is being set. `keyof typeof` lists `prototype` too. */
function isSafeLookup(node: ts.ElementAccessExpression, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.getText() === '=') return true;
  const keys = branchesOf(checker.getTypeAtLocation(node.argumentExpression), checker);
  return keys.every((key) =>
    key.isStringLiteral() ? keys.length === 1 || key.value !== 'prototype' : key.flags & ts.TypeFlags.ESSymbolLike,
  );
}

/** `Exclude<keyof typeof Status, …>` and the like show that the author knows of the other statics. */
function isFiltered({ parent }: ts.TypeOperatorNode): boolean {
  const isFilter = ts.isTypeReferenceNode(parent) && /^(Exclude|Extract)$/.test(parent.typeName.getText());
  return (
    isFilter || ts.isIntersectionTypeNode(parent) || (ts.isMappedTypeNode(parent.parent) && !!parent.parent.nameType)
  );
}

type Option = ts.PropertyAssignment | ts.ShorthandPropertyAssignment;

function isEnumOption(node: ts.Node): node is Option {
  return (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) && keyOf(node.name) === 'enum';
}

function valueOf(option: Option): ts.Expression {
  return withoutThunk(ts.isPropertyAssignment(option) ? option.initializer : option.name);
}

/** Only for the packages that are known to use the items as they are. Anything else may turn them into JSON. */
function* checkListOfMembers(option: Option, program: ts.Program): Iterable<Report<'members'>> {
  const checker = program.getTypeChecker();
  const list = valueOf(option);
  const item = itemOf(checker.getTypeAtLocation(list), checker);
  const member = item && membersIn(item, checker)[0];
  const advice = member && optionAdviceFor(option, checker);
  if (advice) {
    yield { node: list, messageId: 'members', data: { instead: withName(advice, enumNameOf(member, program)) } };
  }
}

/** True where the option is declared to take a class, as one typed `EnumSource` or `typeof Status` is. */
function takesEnumClass(options: ts.ObjectLiteralExpression, checker: ts.TypeChecker): boolean {
  const expected = checker.getContextualType(options);
  return (expected ? presentBranchesOf(expected, checker) : [])
    .flatMap((type) => type.getProperty('enum')?.declarations ?? [])
    .filter((declaration) => ts.isPropertySignature(declaration) || ts.isPropertyDeclaration(declaration))
    .flatMap((declaration) => branchesOf(checker.getTypeAtLocation(declaration), checker))
    .flatMap((type) => type.getProperties())
    .some((property) => property.name === 'prototype' && !isUntyped(checker.getTypeOfSymbol(property)));
}

function optionAdviceFor(option: ts.Node, checker: ts.TypeChecker): string | undefined {
  const call = ts.findAncestor(option, ts.isCallOrNewExpression);
  const origins = call ? originsOf(call.expression, checker) : [];
  const [advice] = origins.flatMap(({ packageName }) => OPTION_ADVICE.get(packageName ?? '') ?? []);
  return advice;
}
