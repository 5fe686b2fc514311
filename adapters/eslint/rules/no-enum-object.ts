import ts from 'typescript';
import { enumNameOf, namesOf } from '../definitions.js';
import { builtInNameOf, declarationsOfOption, LODASH, originsOf } from '../packages.js';
import { defineRule, replaceWith, type Report } from '../rule.js';
import { literalOf, propertyOf } from '../symbols.js';
import { isName, keyOf, methodCallOn, unwrap, withoutThunk } from '../syntax.js';
import { branchesOf, contentsOf, isEnumClass, isUntyped, itemOf, memberOfClass, membersIn } from '../types.js';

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

/** The functions of other packages that take an enum object. Those that validate accept only the exact values. */
const CONSUMERS: readonly (readonly [packageName: RegExp, exportName: RegExp, instead: string])[] = [
  [
    /^class-validator$/,
    /^IsEnum$/,
    '@EnumField($, { strict: true }) with @IsEnumField(), or @EnumProperty($, { strict: true }) in NestJS',
  ],
  [/^class-validator$/, /^isEnum$/, '$.is(value), or enumOf($, { strict: true }).tryParse(value) for input'],
  [
    /^zod$/,
    /^(_?enum|nativeEnum)$/,
    'zodEnum($, { strict: true }) from enumerion/zod, or on Zod 3 a transform that calls $.parse',
  ],
  [/^@nestjs\/common$/, /^ParseEnumPipe$/, '@EnumParam(name, $, { strict: true }), or @EnumQuery'],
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
  if (!instead || countsMembers(call, subject, checker)) return;

  const replacements = call.arguments?.length === 1 ? replacementsOf(call, subject, instead, checker) : [];
  const suggestions = replacements.map((text) => replaceWith(call, withName(text, subject.getText())));
  yield { ...reportOf({ subject, use: call.expression.getText(), instead }), suggestions };
}

/** `Object.values(Status).length` is right as long as the members are the only static fields. */
function countsMembers({ parent }: ts.Expression, subject: ts.Node, checker: ts.TypeChecker): boolean {
  if (!ts.isPropertyAccessExpression(parent) || !/^Object\.(keys|values|entries)\(.*\.length$/.test(parent.getText())) {
    return false;
  }
  const type = checker.getTypeAtLocation(subject);
  const fields = type
    .getProperties()
    .filter(({ flags, name }) => flags & ts.SymbolFlags.Property && name !== 'prototype');
  return fields.length === namesOf(memberOfClass(type, checker)!, checker).length;
}

/** What can stand in place of a call such as `Object.values(Status)`, and still fit the code around it. */
function replacementsOf(call: ts.Expression, subject: ts.Node, instead: string, checker: ts.TypeChecker): string[] {
  const { parent } = call;
  const isOnlyRead = ts.isForOfStatement(parent) || ts.isExpressionStatement(parent) || methodCallOn(call, /^join$/);
  // `names()` and `values()` give frozen arrays, and the type of the names admits no other string.
  if (instead === KEYS) return [isOnlyRead ? KEYS : `Array.from<string>(${KEYS})`];

  const member = memberOfClass(checker.getTypeAtLocation(subject), checker)!;
  const sought = methodCallOn(call, /^(includes|indexOf)$/)?.arguments[0];
  if (sought && instead === VALUES) {
    const types = branchesOf(checker.getTypeAtLocation(sought), checker);
    if (types.every(({ flags }) => flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike))) return [SERIALIZED];
    return types.every((type) => type === member) ? ['$.values()'] : [];
  }
  // Any other method may have a callback that was written for the old values.
  if (!isOnlyRead && methodCallOn(call, /./)) return [];

  const expected = checker.getContextualType(call)?.getNonNullableType();
  const wanted = expected && contentsOf(expected, checker)[0];
  const fits = (type: ts.Type): boolean => !wanted || checker.isTypeAssignableTo(type, wanted);
  if (instead === ENTRIES && !wanted) return ['$.values().map((member) => [member.name, member] as const)'];
  if (instead !== VALUES) return [];
  const members = isOnlyRead ? '$.values()' : '$.values().slice()';
  const serialized = fits(checker.getNumberType()) ? SERIALIZED : '$.values().map((member) => String(member.toJSON()))';
  return [...(fits(member) ? [members] : []), ...(fits(checker.getStringType()) ? [serialized] : [])];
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
  if (ts.isPropertyAccessExpression(node) && node.name.text === 'length') {
    return { subject: node.expression, use: 'reading its length', instead: '$.values().length' };
  }
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword && ts.isTypeQueryNode(node.type)) {
    if (isFiltered(node)) return undefined;
    return { subject: node.type.exprName, use: 'keyof typeof', instead: 'NameOf<typeof $>' };
  }
  if (isEnumOption(node)) {
    const subject = valueOf(node);
    if (!isClassName(subject, checker) || !wantsEnumObject(node, checker)) return undefined;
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

/** True for a library's option, and for a schema or a column. A project's own `enum` key can mean anything. */
function wantsEnumObject(option: Option, checker: ts.TypeChecker): boolean {
  const declarations = declarationsOfOption(option, checker).filter(
    (declaration) => ts.isPropertySignature(declaration) || ts.isPropertyDeclaration(declaration),
  );
  // An option that is typed `EnumSource` or `typeof Status` takes a class.
  const takesClass = declarations
    .flatMap((declaration) => branchesOf(checker.getTypeAtLocation(declaration), checker))
    .flatMap((type) => type.getProperties())
    .some((property) => property.name === 'prototype' && !isUntyped(checker.getTypeOfSymbol(property)));
  if (takesClass) return false;
  const type = String(literalOf(propertyOf(option.parent, 'type', checker), checker));
  return (
    /^(string|number|integer|enum|simple-enum)$/.test(type) ||
    declarations.some((declaration) => declaration.getSourceFile().isDeclarationFile) ||
    optionAdviceFor(option, checker) !== undefined
  );
}

function optionAdviceFor(option: ts.Node, checker: ts.TypeChecker): string | undefined {
  const call = ts.findAncestor(option, (node) => (ts.isFunctionLike(node) ? 'quit' : ts.isCallOrNewExpression(node)));
  const origins = call ? originsOf((call as ts.CallExpression).expression, checker) : [];
  const [advice] = origins.flatMap(({ packageName }) => OPTION_ADVICE.get(packageName ?? '') ?? []);
  return advice;
}
