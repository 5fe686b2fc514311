import ts from 'typescript';
import { memberWithin } from '../claims.js';
import { convertsEnum, hasDecorator, usesIsEnum, validates } from '../decorators.js';
import { enumInScope, enumNameOf } from '../definitions.js';
import {
  decoratorsIn,
  fieldsOf,
  heldBy,
  isHandled,
  isTransformed,
  missingChecksOf,
  unconvertedIn,
  type Field,
} from '../dto.js';
import { isRawColumn, isRawPath, rawBinderOf } from '../inputs.js';
import { packageOf } from '../packages.js';
import { defineRule, type Edit, type Report, type Suggestion } from '../rule.js';
import { lineBreakAt } from '../syntax.js';
import { classesOf, isEnumBase } from '../types.js';

export const requireEnumDecorator = defineRule({
  description: 'Require an enum decorator wherever a DTO, a request or a column has to be converted to members',
  messages: {
    field:
      '{{field}} holds members of {{name}}, which class-transformer takes apart and cannot read. Add {{decorator}}, or @EnumProperty in NestJS.',
    parameter:
      '{{field}} holds members of {{name}}, which class-transformer takes apart and cannot read. Declare it as a field of the class, with {{decorator}}.',
    unvalidated:
      '{{field}} has no validator, so the option whitelist drops it. Add {{decorator}}, or use @EnumProperty in NestJS.',
    request:
      '@{{binder}} delivers what the client sent, so {{path}} is typed as a member of {{name}} and is not one. Use {{instead}}.',
    column:
      '{{field}} is typed as {{name}}, but TypeORM loads the stored text or number into it. Give the column enumColumn({{name}}) from enumerion/typeorm, with the type that the column has now.',
    path: '{{field}} is typed as {{name}}, but Mongoose loads the stored value into it. Give @Prop enumPath({{name}}) from enumerion/mongoose.',
  },
  *check(node, checker, program) {
    if (ts.isParameter(node)) yield* checkRequest(node, program);
    if (ts.isClassLike(node)) yield* checkFields(node, program);
    if (ts.isPropertyDeclaration(node)) yield* checkStored(node, program);
  },
});

function* checkStored(field: ts.PropertyDeclaration, program: ts.Program): Iterable<Report<'column' | 'path'>> {
  const checker = program.getTypeChecker();
  const isColumn = isRawColumn(field, checker);
  if (!isColumn && !isRawPath(field, checker)) return;
  const held = heldBy(checker.getTypeAtLocation(field), checker);
  if (!held) return;
  const data = { field: field.name.getText(), name: enumNameOf(held.member, program) };
  yield { node: field.name, messageId: isColumn ? 'column' : 'path', data };
}

function* checkRequest(parameter: ts.ParameterDeclaration, program: ts.Program): Iterable<Report<'request'>> {
  const checker = program.getTypeChecker();
  const binder = rawBinderOf(parameter, checker);
  if (!binder) return;
  const type = checker.getTypeAtLocation(parameter).getNonNullableType();
  const held = heldBy(type, checker);
  // A pipe is told only the class of a parameter, so it cannot convert an interface, a list or a `Partial`.
  const isDto = !held && !type.isIntersection() && !type.aliasSymbol && classesOf(type, checker).length > 0;
  const found = isDto ? unconvertedIn(type, program) : memberWithin(type, program);
  if (!found) return;

  const name = enumNameOf(found.member, program);
  const instead =
    held && (binder === 'Param' || binder === 'Query')
      ? `@Enum${binder}(key, ${name}${held.each ? `, { each: ${held.each} }` : ''}) from enumerion/nestjs`
      : `a DTO class with @EnumProperty(${name}) on the field and @Type on each nested DTO, or a pipe that parses the value`;
  const path = (ts.isIdentifier(parameter.name) ? parameter.name.text : 'value') + found.path;
  yield { node: parameter.name, messageId: 'request', data: { binder, name, path, instead } };
}

function* checkFields(
  owner: ts.ClassLikeDeclaration,
  program: ts.Program,
): Iterable<Report<'field' | 'parameter' | 'unvalidated'>> {
  const checker = program.getTypeChecker();
  const fields = fieldsOf(owner)
    .map((field) => ({ field, held: heldBy(checker.getTypeAtLocation(field), checker) }))
    .filter(({ field, held }) => held || hasDecorator(field, convertsEnum, checker));
  if (!fields.length) return;
  const instance = checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(owner).symbol);
  if (classesOf(instance, checker).some(isEnumBase) || !isTransformed(owner, instance, checker)) return;
  const isValidated = decoratorsIn(instance, checker).some((decorator) => validates(decorator, checker));

  for (const { field, held } of fields) {
    const checks = isValidated ? missingChecksOf(field, instance, checker) : [];
    if (held && !isHandled(field, instance, checker)) {
      const inScope = enumInScope(held.member, field, program);
      const name = inScope ?? enumNameOf(held.member, program);
      // `@IsEnum` accepts only the exact values, and so must its replacement.
      const strict = hasDecorator(field, usesIsEnum, checker) ? ['strict: true'] : [];
      const options = [...(held.each ? [`each: ${held.each}`] : []), ...strict].join(', ');
      const decorators = [...checks, `@EnumField(${name}${options && `, { ${options} }`})`];
      const data = { field: field.name.getText(), name, decorator: decorators.join(' ') };
      const messageId = ts.isParameter(field) ? 'parameter' : 'field';
      const suggestions = inScope && messageId === 'field' ? add(decorators, field, checker) : [];
      yield { node: field.name, messageId, data, suggestions };
    } else if (checks.length && hasDecorator(field, convertsEnum, checker)) {
      const suggestions = add(checks, field, checker);
      const data = { field: field.name.getText(), decorator: checks.join(' ') };
      yield { node: field.name, messageId: 'unvalidated', data, suggestions };
    }
  }
}

const IMPORT_PATHS: Readonly<Record<string, string>> = {
  EnumField: 'enumerion/decorators',
  IsEnumField: 'enumerion/class-validator',
  IsOptional: 'class-validator',
};

function add(decorators: readonly string[], field: Field, checker: ts.TypeChecker): Suggestion[] {
  const text = decorators.map((decorator) => decorator + lineBreakAt(field)).join('');
  const edits: Edit[] = [{ at: 'before', node: field, text }];
  const missing: string[] = [];
  for (const name of decorators.map((decorator) => decorator.slice(1, decorator.indexOf('(')))) {
    const symbol = checker.resolveName(name, field, ts.SymbolFlags.Value, false);
    const declaration = symbol && checker.getTypeOfSymbol(symbol).getSymbol()?.valueDeclaration;
    if (!symbol) missing.push(name);
    // Many projects have an `EnumField` of their own.
    else if (!declaration || packageOf(declaration) !== IMPORT_PATHS[name]!.split('/')[0]) return [];
  }
  if (missing.length) {
    const lastImport = field.getSourceFile().statements.filter(ts.isImportDeclaration).at(-1);
    if (!lastImport) return [];
    const imports = missing.map((name) => `${lineBreakAt(lastImport)}import { ${name} } from '${IMPORT_PATHS[name]}';`);
    edits.push({ at: 'after', node: lastImport, text: imports.join('') });
  }
  return [{ title: `Add ${decorators.join(' ')}`, edits }];
}
