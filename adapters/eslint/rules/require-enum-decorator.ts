import ts from 'typescript';
import { decoratorsOf, mayConvertEnum, transformerCallsOn, usesClassTransformer } from '../decorators.js';
import { enumInScope, enumNameOf } from '../definitions.js';
import { exportNameOf } from '../packages.js';
import { defineRule, type Edit, type Suggestion } from '../rule.js';
import { findNodes, hasModifier, keyOf, lineBreakAt, withoutThunk } from '../syntax.js';
import { classesOf, contentsOf, isEnumBase, isMember, isUntyped, presentBranchesOf } from '../types.js';

export const requireEnumDecorator = defineRule({
  description: 'Require an enum decorator on a field that holds members, in a class that class-transformer handles',
  messages: {
    field:
      '{{field}} holds members of {{name}}, which class-transformer takes apart and cannot read. Add {{decorator}}, or @EnumProperty in NestJS.',
    parameter:
      '{{field}} holds members of {{name}}, which class-transformer takes apart and cannot read. Declare it as a field of the class, with {{decorator}}.',
  },
  *check(node, checker, program) {
    if (!ts.isClassLike(node)) return;
    const fields = fieldsOf(node).flatMap((field) => {
      const held = heldBy(checker.getTypeAtLocation(field), checker);
      return held ? [{ field, ...held }] : [];
    });
    if (!fields.length) return;
    const instance = checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(node).symbol);
    const classes = classesOf(instance, checker);
    if (classes.some(isEnumBase) || !isTransformed(node, instance, checker)) return;

    for (const { field, member, each } of fields) {
      if (isHandled(field, instance, checker)) continue;
      const inScope = enumInScope(member, field, program);
      const name = inScope ?? enumNameOf(member, program);
      const decorator = `@EnumField(${name}${each ? `, { each: ${each} }` : ''})`;
      const data = { field: field.name.getText(), name, decorator };
      const messageId = ts.isParameter(field) ? 'parameter' : 'field';
      const suggestions = inScope && messageId === 'field' ? add(decorator, field, checker) : [];
      yield { node: field.name, messageId, data, suggestions };
    }
  },
});

type Field = ts.PropertyDeclaration | ts.ParameterDeclaration | ts.GetAccessorDeclaration;

/** The properties that class-transformer can see. It reads a getter only if the getter is exposed by a decorator. */
function fieldsOf(owner: ts.ClassLikeDeclaration): Field[] {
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
function heldBy(type: ts.Type, checker: ts.TypeChecker): { member: ts.Type; each?: string } | undefined {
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

/** True where the class or a base has a decorator of those libraries, or where its own file hands it to them. */
function isTransformed(owner: ts.ClassLikeDeclaration, instance: ts.Type, checker: ts.TypeChecker): boolean {
  // The properties include those that come through a mapped type such as `PartialType(Dto)`.
  const properties = instance.getProperties().flatMap(({ declarations }) => declarations ?? []);
  const decorators = [...classesOf(instance, checker), ...properties].flatMap(decoratorsOf);
  if (decorators.some((decorator) => usesClassTransformer(decorator, checker))) return true;

  return findNodes(owner.getSourceFile(), ts.isCallExpression).some(
    ({ expression: callee, arguments: [first] }) =>
      first &&
      exportNameOf(callee, 'class-transformer', TRANSFORMING, checker) &&
      checker.getTypeAtLocation(withoutThunk(first)).getSymbol() === instance.symbol,
  );
}

/** True where the field is converted or left out, here or in a base class. */
function isHandled(field: Field, instance: ts.Type, checker: ts.TypeChecker): boolean {
  const key = keyOf(field.name) ?? '';
  const owners = [instance, ...(instance.getBaseTypes() ?? [])];
  const inherited = classesOf(instance, checker)
    .flatMap(fieldsOf)
    .filter(({ name }) => keyOf(name) === key);
  const declarations = [field, ...inherited, ...owners.flatMap((type) => type.getProperty(key)?.declarations ?? [])];
  const callsOf = (name: string): ts.CallExpression[] =>
    declarations.flatMap((declaration) => transformerCallsOn(declaration, name, checker));
  const isUnconditional = (call: ts.CallExpression): boolean => !call.arguments.length;

  // A declaration file does not show decorators.
  if (declarations.some((declaration) => declaration.getSourceFile().isDeclarationFile)) return true;
  if (declarations.flatMap(decoratorsOf).some((decorator) => mayConvertEnum(decorator, checker))) return true;
  if (callsOf('Exclude').some(isUnconditional) || callsOf('Transform').some((call) => writesPrimitive(call, checker))) {
    return true;
  }
  const owner = ts.findAncestor(field, ts.isClassLike)!;
  const needsExpose = ts.isGetAccessor(field) || transformerCallsOn(owner, 'Exclude', checker).some(isUnconditional);
  return needsExpose && !callsOf('Expose').length;
}

/** True for a `@Transform` that was written by hand to give the serialized value. */
function writesPrimitive(call: ts.CallExpression, checker: ts.TypeChecker): boolean {
  const [callback, options] = call.arguments.map((argument) => checker.getTypeAtLocation(argument));
  if (options?.getProperty('toPlainOnly')) return true;
  const result = callback?.getCallSignatures()[0]?.getReturnType();
  return result !== undefined && !isUntyped(result) && !heldBy(result, checker);
}

function add(decorator: string, field: Field, checker: ts.TypeChecker): Suggestion[] {
  const edits: Edit[] = [{ at: 'before', node: field, text: decorator + lineBreakAt(field) }];
  if (!checker.resolveName('EnumField', field, ts.SymbolFlags.Value, false)) {
    const lastImport = field.getSourceFile().statements.filter(ts.isImportDeclaration).at(-1);
    if (!lastImport) return [];
    const text = `${lineBreakAt(lastImport)}import { EnumField } from 'enumerion/decorators';`;
    edits.push({ at: 'after', node: lastImport, text });
  }
  return [{ title: `Add ${decorator}`, edits }];
}
