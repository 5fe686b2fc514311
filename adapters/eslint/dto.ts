// Tells which fields of a class hold members, and what class-transformer and class-validator do with each.
import ts from 'typescript';
import { memberWithin, type Claim } from './claims.js';
import {
  callsOn,
  convertsEnum,
  decoratorsOf,
  hasDecorator,
  isUnseenWrapper,
  transforms,
  usesClassTransformer,
  validates,
  type DecoratorTest,
} from './decorators.js';
import { exportNameOf } from './packages.js';
import { findNodes, hasModifier, keyOf, withoutThunk } from './syntax.js';
import { classesOf, contentsOf, isMember, isUntyped, presentBranchesOf } from './types.js';

export type Field = ts.PropertyDeclaration | ts.ParameterDeclaration | ts.GetAccessorDeclaration;

/** The properties that class-transformer can see. It reads a getter only if the getter is exposed by a decorator. */
export function fieldsOf(owner: ts.ClassLikeDeclaration): Field[] {
  return owner.members
    .flatMap((node): Field[] => {
      if (ts.isConstructorDeclaration(node)) {
        return node.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, node));
      }
      return ts.isPropertyDeclaration(node) || ts.isGetAccessorDeclaration(node) ? [node] : [];
    })
    .filter((field) => !hasModifier(field, ts.ModifierFlags.Static | ts.ModifierFlags.Abstract))
    .filter((field) => !ts.isPrivateIdentifier(field.name));
}

const EACH_OPTIONS = new Map([
  ['Set', "'set'"],
  ['ReadonlySet', "'set'"],
  ['EnumSet', "'enumSet'"],
  ['EnumMap', "'keys'"],
]);

/** The members that a field's type holds, and the `each` option for it as source text. */
export function heldBy(type: ts.Type, checker: ts.TypeChecker): { member: ts.Type; each?: string } | undefined {
  for (const branch of presentBranchesOf(type, checker)) {
    if (isMember(branch, checker)) return { member: branch };
    const entry = branch.getStringIndexType();
    const each = checker.isArrayLikeType(branch) ? 'true' : entry ? "'record'" : EACH_OPTIONS.get(branch.symbol?.name);
    const item = entry ?? contentsOf(branch, checker)[0];
    const member = item && presentBranchesOf(item, checker).find((candidate) => isMember(candidate, checker));
    if (each && member) return { member, each };
  }
  return undefined;
}

const TRANSFORMING = [
  'plainToInstance',
  'plainToClass',
  'Type',
  'instanceToPlain',
  'classToPlain',
  'instanceToInstance',
];

/** The decorators of a class and its fields, also those that come through a base or a mapped type such as `PartialType`. */
export function decoratorsIn(instance: ts.Type, checker: ts.TypeChecker): ts.Decorator[] {
  const properties = instance.getProperties().flatMap(({ declarations }) => declarations ?? []);
  return [...classesOf(instance, checker), ...properties].flatMap(decoratorsOf);
}

/** True where the class or a base has a decorator of those libraries, or where its own file hands it to them. */
export function isTransformed(owner: ts.ClassLikeDeclaration, instance: ts.Type, checker: ts.TypeChecker): boolean {
  if (decoratorsIn(instance, checker).some((decorator) => usesClassTransformer(decorator, checker))) return true;

  return findNodes(owner.getSourceFile(), ts.isCallExpression).some(
    ({ expression: callee, arguments: [first] }) =>
      first &&
      exportNameOf(callee, 'class-transformer', TRANSFORMING, checker) &&
      checker.getTypeAtLocation(withoutThunk(first)).getSymbol() === instance.symbol,
  );
}

/** A field's own declaration, and those of the same name in base classes. */
function declarationsOf(field: Field, instance: ts.Type, checker: ts.TypeChecker): ts.Declaration[] {
  const key = keyOf(field.name) ?? '';
  const owners = [instance, ...(instance.getBaseTypes() ?? [])];
  const inherited = classesOf(instance, checker)
    .flatMap(fieldsOf)
    .filter(({ name }) => keyOf(name) === key);
  return [field, ...inherited, ...owners.flatMap((type) => type.getProperty(key)?.declarations ?? [])];
}

/** True if a declaration has such a decorator, or may have one. A declaration file does not show decorators. */
function mayHave(test: DecoratorTest, declarations: readonly ts.Declaration[], checker: ts.TypeChecker): boolean {
  return declarations.some(
    (declaration) =>
      declaration.getSourceFile().isDeclarationFile ||
      hasDecorator(declaration, test, checker) ||
      hasDecorator(declaration, isUnseenWrapper, checker),
  );
}

/** The decorators to add to a field that has no validator. A getter takes no input, so it needs none. */
export function missingChecksOf(field: Field, instance: ts.Type, checker: ts.TypeChecker): string[] {
  if (ts.isGetAccessor(field) || mayHave(validates, declarationsOf(field, instance, checker), checker)) return [];
  const isOptional = field.questionToken || /\b(null|undefined)\b/.test(field.type?.getText() ?? '');
  return isOptional ? ['@IsOptional()', '@IsEnumField()'] : ['@IsEnumField()'];
}

/** True where the field is converted or left out, here or in a base class. */
export function isHandled(field: Field, instance: ts.Type, checker: ts.TypeChecker): boolean {
  const declarations = declarationsOf(field, instance, checker);
  const callsOf = (name: string, nodes = declarations): ts.CallExpression[] =>
    nodes.flatMap((node) => callsOn(node, 'class-transformer', [name], checker));
  const isUnconditional = (call: ts.CallExpression): boolean => !call.arguments.length;

  if (mayHave(convertsEnum, declarations, checker)) return true;
  if (callsOf('Exclude').some(isUnconditional) || callsOf('Transform').some((call) => writesPrimitive(call, checker))) {
    return true;
  }
  const owner = ts.findAncestor(field, ts.isClassLike)!;
  const needsExpose = ts.isGetAccessor(field) || callsOf('Exclude', [owner]).some(isUnconditional);
  return needsExpose && !callsOf('Expose').length;
}

/** True for a `@Transform` that was written by hand to give the serialized value. */
function writesPrimitive(call: ts.CallExpression, checker: ts.TypeChecker): boolean {
  const [callback, options] = call.arguments.map((argument) => checker.getTypeAtLocation(argument));
  if (options?.getProperty('toPlainOnly')) return true;
  const result = callback?.getCallSignatures()[0]?.getReturnType();
  return result !== undefined && !isUntyped(result) && !heldBy(result, checker);
}

/** A member in a DTO that no decorator leads to. In a class with decorators, its own fields get their own reports. */
export function unconvertedIn(dto: ts.Type, program: ts.Program): Claim | undefined {
  const checker = program.getTypeChecker();
  const fields = dto.getProperties().flatMap(({ declarations = [] }) => declarations);
  for (const field of fields.filter((node) => ts.isPropertyDeclaration(node) || ts.isParameter(node))) {
    const type = checker.getTypeAtLocation(field);
    const found = memberWithin(type, program);
    if (!found || isHandled(field, dto, checker)) continue;
    const isUnconverted = heldBy(type, checker)
      ? !isTransformed(classesOf(dto, checker)[0]!, dto, checker)
      : hasDecorator(field, validates, checker) &&
        !hasDecorator(field, transforms, checker) &&
        !(classesOf(type.getNonNullableType(), checker).length && convertsImplicitly(program));
    if (isUnconverted) return { ...found, path: `.${field.name.getText()}${found.path}` };
  }
  return undefined;
}

/** With this option, class-transformer reads the class of a nested DTO from the field's type. */
function convertsImplicitly(program: ts.Program): boolean {
  return program
    .getSourceFiles()
    .some((file) => !file.isDeclarationFile && /enableImplicitConversion: true/.test(file.text));
}
