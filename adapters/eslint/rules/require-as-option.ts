import ts from 'typescript';
import { ENUMERION, exportNameOf } from '../packages.js';
import { defineRule, type Edit, type Report, type Suggestion } from '../rule.js';
import { follow, propertyOf, UNKNOWN, valueNamed } from '../symbols.js';
import { isName, withoutThunk } from '../syntax.js';
import { isUntyped, presentBranchesOf } from '../types.js';

export const requireAsOption = defineRule({
  description: 'Require the as option for a string enum whose keys differ from its values',
  messages: {
    option:
      "Without the as option, {{name}} is written by key: {{key}} in place of {{value}}. Add as: 'value' to keep writing the values, or as: 'name' to write the keys.",
    shape:
      "In a shape, {{name}} is written by key: {{key}} in place of {{value}}. Use enumOf({{name}}, { as: 'value' }) to keep writing the values, or as: 'name' to write the keys.",
  },
  *check(node, checker) {
    if (!ts.isCallExpression(node) || !node.arguments.length) return;
    const name = exportNameOf(node.expression, ENUMERION, FUNCTIONS, checker);
    if (!name) return;
    const position = SOURCE_POSITIONS[name];
    yield* position === undefined ? checkShapes(node, name, checker) : checkOptions(node, position, checker);
  },
});

/**
 * Which argument is the enum. The options follow it.
 * The GraphQL functions are left out, because a GraphQL schema lists the keys of a TypeScript enum anyway.
 */
const SOURCE_POSITIONS: Readonly<Record<string, number>> = {
  enumOf: 0,
  EnumField: 0,
  EnumProperty: 0,
  EnumParam: 1,
  EnumQuery: 1,
  zodEnum: 0,
  columnOf: 0,
  constraintSql: 0,
  checkColumn: 0,
  enumColumn: 0,
  enumPath: 0,
  enumType: 1,
};

const FUNCTIONS = [...Object.keys(SOURCE_POSITIONS), 'jsonCodec', 'recordOf', 'shapeOf'];
const CHOICES = ["as: 'value'", "as: 'name'"];

/** The first member of a string enum or a constant object whose value is not its key, as data for a message. */
function differenceIn(source: ts.Expression, checker: ts.TypeChecker): Record<string, string> | undefined {
  const type = checker.getTypeAtLocation(source);
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type) || type.getProperty('prototype')) return;
  for (const property of type.getProperties()) {
    const value = checker.getTypeOfSymbol(property);
    // A namespace that is merged with an enum adds variables, which are not members.
    if (property.flags & ts.SymbolFlags.Variable || !value.isStringLiteral() || value.value === property.name) continue;
    const name = isName(source) ? source.getText() : 'this enum';
    return { name, key: JSON.stringify(property.name), value: JSON.stringify(value.value) };
  }
  return undefined;
}

function* checkOptions(call: ts.CallExpression, position: number, checker: ts.TypeChecker): Iterable<Report<'option'>> {
  const source = call.arguments[position];
  const options = call.arguments[position + 1];
  if (!source || (options && mayChooseFormat(options, checker)) || onlyReads(call)) return;
  const data = differenceIn(enumOfMachine(source, checker) ?? withoutThunk(source), checker);
  if (!data) return;
  const suggestions = CHOICES.flatMap((choice): Suggestion[] => {
    const edit = addOption(source, options, choice);
    return edit ? [{ title: `Add ${choice}`, edits: [edit] }] : [];
  });
  yield { node: source, messageId: 'option', data, suggestions };
}

/** `case` and `rename` say how to spell the keys, so they choose the keys too. */
function mayChooseFormat(options: ts.Expression, checker: ts.TypeChecker): boolean {
  if (ts.isSpreadElement(options)) return true;
  return presentBranchesOf(checker.getTypeAtLocation(options), checker).some(
    (type) =>
      isUntyped(type) || type.getStringIndexType() || ['as', 'case', 'rename'].some((key) => type.getProperty(key)),
  );
}

/** `enumOf(Channel).parse(text)` reads keys and values alike, and writes nothing. */
function onlyReads({ parent, arguments: { length } }: ts.CallExpression): boolean {
  return length === 1 && ts.isPropertyAccessExpression(parent) && /^(parse|tryParse|is)$/.test(parent.name.text);
}

/** `constraintSql` also takes a state machine. */
function enumOfMachine(source: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  const made = follow(source, checker);
  const isMachine = ts.isCallExpression(made) && exportNameOf(made.expression, ENUMERION, ['stateMachine'], checker);
  return isMachine ? made.arguments[0] : undefined;
}

function addOption(source: ts.Expression, options: ts.Expression | undefined, option: string): Edit | undefined {
  if (!options) {
    return ts.isParenthesizedExpression(source) ? undefined : { at: 'after', node: source, text: `, { ${option} }` };
  }
  if (!ts.isObjectLiteralExpression(options)) return undefined;
  const [first] = options.properties;
  return first
    ? { at: 'before', node: first, text: `${option}, ` }
    : { at: 'over', node: options, text: `{ ${option} }` };
}

function* checkShapes(call: ts.CallExpression, name: string, checker: ts.TypeChecker): Iterable<Report<'shape'>> {
  const [first, second] = call.arguments;
  const keys = name === 'recordOf' ? propertyOf(second, 'keys', checker) : undefined;
  const roots: (ts.Expression | undefined | typeof UNKNOWN)[] = name === 'shapeOf' ? [second] : [first, keys];
  const shapes = new Set(roots.flatMap((root) => (root && root !== UNKNOWN ? withoutThunk(root) : [])));

  for (const shape of shapes) {
    const data = differenceIn(shape, checker);
    if (data && shape.getSourceFile() === call.getSourceFile()) {
      yield { node: shape, messageId: 'shape', data, suggestions: wrapInCodec(shape, checker) };
    } else if (data) {
      // ESLint can point only into the file that it is linting.
      yield { node: call, messageId: 'shape', data };
    } else {
      for (const field of fieldsOf(follow(shape, checker))) shapes.add(withoutThunk(field));
    }
  }
}

function fieldsOf(shape: ts.Expression): ts.Expression[] {
  if (!ts.isObjectLiteralExpression(shape)) return [];
  return shape.properties.flatMap((property) => {
    if (ts.isPropertyAssignment(property)) return property.initializer;
    if (ts.isSpreadAssignment(property)) return property.expression;
    return ts.isShorthandPropertyAssignment(property) ? property.name : [];
  });
}

function wrapInCodec(source: ts.Expression, checker: ts.TypeChecker): Suggestion[] {
  if (ts.isShorthandPropertyAssignment(source.parent) || !valueNamed('enumOf', source, checker)) return [];
  return CHOICES.map((choice) => ({
    title: `Add ${choice}`,
    edits: [{ at: 'over', node: source, text: `enumOf(${source.getText()}, { ${choice} })` }],
  }));
}
