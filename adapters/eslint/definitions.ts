// Finds the source that defines a member's enum: a class, or a call of `Enum.define` or `enrich`.
import ts from 'typescript';
import { ENUMERION, exportNameOf } from './packages.js';
import { literalOf, propertyOf, UNKNOWN, valueNamed } from './symbols.js';
import { findNodes, hasModifier, isName, keyOf, unwrap } from './syntax.js';
import { branchesOf, classesOf, isEnumBase, memberOfClass, propertyTypeOf } from './types.js';

export interface Definition {
  readonly kind: 'class' | 'define' | 'enrich';
  /** What the source calls the enum. */
  readonly name: string;
  /** The options of `seal()`, `Enum.define` or `enrich`. */
  readonly options: ts.Expression | undefined | typeof UNKNOWN;
  /** The names of the members, in the order of declaration. */
  readonly names: readonly string[];
  /** The string or number that a member has in a property, or else `UNKNOWN` or `undefined`. */
  readonly dataOf: (member: string, property: string) => unknown;
}

/** There can be several, because two defined enums with the same names are one type to the compiler. */
export function definitionsOf(member: ts.Type, program: ts.Program): Definition[] {
  const checker = program.getTypeChecker();
  const declaration = enumClassOf(member, checker);
  if (declaration) return [classDefinition(declaration, checker)];
  return definedEnumsOf(program)
    .filter(({ type }) => isSameEnum(type, member, checker))
    .map(({ definition }) => definition);
}

/** The members of a defined enum have several types that are equal, such as the one that `MemberOf` gives. */
function isSameEnum(one: ts.Type, other: ts.Type, checker: ts.TypeChecker): boolean {
  return checker.isTypeAssignableTo(one, other) && checker.isTypeAssignableTo(other, one);
}

/** What to call a member's enum in a message. */
export function enumNameOf(member: ts.Type, program: ts.Program): string {
  const checker = program.getTypeChecker();
  const [definition, ...others] = definitionsOf(member, program);
  if (definition && !others.length) return definition.name;
  const named = classesOf(member, checker).find((declaration) => declaration.name && !isEnumBase(declaration));
  return named?.name?.text ?? 'TheEnum';
}

/** The source text for a member's enum as a value, if the enum is in scope at the place. */
export function enumInScope(member: ts.Type, place: ts.Node, program: ts.Program): string | undefined {
  const checker = program.getTypeChecker();
  // The names that the user wrote come first, because the enum may be imported under another name.
  const written = findNodes(place, ts.isTypeReferenceNode).map(({ typeName }) => typeName.getText());
  return [...written, enumNameOf(member, program)].find((text) => {
    const [first, ...rest] = text.split('.');
    const symbol = valueNamed(first!, place, checker);
    let type = symbol && checker.getTypeOfSymbolAtLocation(symbol, place);
    for (const key of rest) type = type && propertyTypeOf(type, key, checker);
    const own = type && memberOfClass(type, checker);
    return own && isSameEnum(own, member, checker);
  });
}

/** The names of the members, without second names such as `DEFAULT`. Empty for a base class. */
export function namesOf(member: ts.Type, checker: ts.TypeChecker): string[] {
  const declaration = enumClassOf(member, checker);
  if (declaration) return memberFieldsOf(declaration, checker).flatMap((field) => keyOf(field.name) ?? []);
  return typedNamesOf(member, checker);
}

/** The names that the type of `member.name` lists. */
export function typedNamesOf(member: ts.Type, checker: ts.TypeChecker): string[] {
  const name = propertyTypeOf(member, 'name', checker);
  return name ? branchesOf(name, checker).flatMap((type) => (type.isStringLiteral() ? type.value : [])) : [];
}

/** The class that lists the members. It may be above a member's own class, and below a shared base. */
function enumClassOf(member: ts.Type, checker: ts.TypeChecker): ts.ClassLikeDeclaration | undefined {
  return classesOf(member, checker).find((declaration) => memberFieldsOf(declaration, checker).length > 0);
}

/** The static fields that each hold a new member of the class. */
export function memberFieldsOf(owner: ts.ClassLikeDeclaration, checker: ts.TypeChecker): ts.PropertyDeclaration[] {
  return owner.members.filter(ts.isPropertyDeclaration).filter((field) => {
    if (!hasModifier(field, ts.ModifierFlags.Static)) return false;
    const type = checker.getTypeAtLocation(field);
    if (!classesOf(type, checker).includes(owner)) return false;
    // A declaration file has no initial values, and there the type of `alias()` marks a second name.
    if (!field.initializer) return isAmbient(owner) && !type.isIntersection();
    return makesMember(unwrap(field.initializer), checker);
  });
}

export function isAmbient(declaration: ts.Declaration): boolean {
  return declaration.getSourceFile().isDeclarationFile || hasModifier(declaration, ts.ModifierFlags.Ambient);
}

/** True for `new`, and for a call of a function that has a `new` in it. */
function makesMember(value: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!ts.isCallExpression(value)) return ts.isNewExpression(value);
  const factory = checker.getResolvedSignature(value)?.declaration;
  if (!factory || isEnumBase(factory.parent)) return false;
  const { symbol } = checker.getTypeAtLocation(value);
  return findNodes(factory, ts.isNewExpression).some((made) => checker.getTypeAtLocation(made).symbol === symbol);
}

/** The call of `seal()` for a class, in the class or elsewhere in its file. */
export function sealCallOf(owner: ts.ClassLikeDeclaration, checker: ts.TypeChecker): ts.CallExpression | undefined {
  const classNamedBy = (node: ts.Node): ts.Node | undefined =>
    node.kind === ts.SyntaxKind.SuperKeyword
      ? ts.findAncestor(node, ts.isClassLike)
      : checker.getTypeAtLocation(node).getSymbol()?.valueDeclaration;
  const sealsOwner = ({ expression: callee }: ts.CallExpression): boolean =>
    ts.isPropertyAccessExpression(callee) && callee.name.text === 'seal' && classNamedBy(callee.expression) === owner;
  const callIn = (root: ts.Node): ts.CallExpression | undefined =>
    findNodes(root, ts.isCallExpression).find(sealsOwner);
  return callIn(owner) ?? callIn(owner.getSourceFile());
}

function classDefinition(owner: ts.ClassLikeDeclaration, checker: ts.TypeChecker): Definition {
  const call = sealCallOf(owner, checker);
  // A base class may override `seal()` to add options of its own.
  const isPlainSeal = call && exportNameOf(call.expression, ENUMERION, ['seal'], checker);
  const fields = new Map(memberFieldsOf(owner, checker).map((field) => [keyOf(field.name), field.initializer]));
  return {
    kind: 'class',
    name: owner.name?.text ?? variableNameOf(owner),
    options: isPlainSeal ? call.arguments[0] : UNKNOWN,
    names: [...fields.keys()].filter((name) => name !== undefined),
    dataOf(member, property) {
      const made = fields.get(member);
      if (!made || !ts.isNewExpression(made)) return UNKNOWN;
      const parameters = checker.getResolvedSignature(made)?.parameters ?? [];
      return literalOf(made.arguments?.[parameters.findIndex(({ name }) => name === property)], checker);
    },
  };
}

function variableNameOf(value: ts.Node): string {
  return keyOf(ts.findAncestor(value, ts.isVariableDeclaration)?.name) ?? 'TheEnum';
}

interface DefinedEnum {
  readonly type: ts.Type;
  readonly definition: Definition;
}

const definedEnums = new WeakMap<ts.Program, DefinedEnum[]>();

/** The type of a defined member does not lead back to the call, so the calls are searched for, once for a program. */
function definedEnumsOf(program: ts.Program): DefinedEnum[] {
  let found = definedEnums.get(program);
  if (!found) {
    found = program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile)
      .flatMap((file) => findNodes(file, mayDefineEnum))
      .flatMap((call) => definedEnumOf(call, program.getTypeChecker()) ?? []);
    definedEnums.set(program, found);
  }
  return found;
}

/** Rules out most calls without asking for their types. */
function mayDefineEnum(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || node.arguments.length < 2 || ts.isExpressionStatement(node.parent)) return false;
  return ts.isStringLiteralLike(node.arguments[0]!) || isName(node.arguments[0]!);
}

function definedEnumOf(call: ts.CallExpression, checker: ts.TypeChecker): DefinedEnum | undefined {
  const kind = exportNameOf(call.expression, ENUMERION, ['define', 'enrich'], checker);
  const type = kind && memberOfClass(checker.getTypeAtLocation(call), checker);
  if (!kind || !type) return undefined;
  const members = call.arguments[1]!;
  const membersType = checker.getTypeAtLocation(members);
  const names = checker.isArrayLikeType(membersType)
    ? namesOf(type, checker)
    : membersType.getProperties().map(({ name }) => name);
  const options = call.arguments.some(ts.isSpreadElement) ? UNKNOWN : call.arguments[kind === 'define' ? 2 : 3];
  const dataOf: Definition['dataOf'] = (member, property) => {
    if (kind === 'define') {
      return literalOf(propertyOf(propertyOf(members, member, checker), property, checker), checker);
    }
    const value = property === 'value' ? propertyTypeOf(membersType, member, checker) : undefined;
    return value?.isLiteral() ? value.value : UNKNOWN;
  };
  return { type, definition: { kind, name: variableNameOf(call), names, options, dataOf } };
}
