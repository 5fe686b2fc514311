// Works out from an enum's options what its members turn into as text and as numbers.
import ts from 'typescript';
import { definitionsOf, type Definition } from './definitions.js';
import { literalOf, propertyOf, UNKNOWN } from './symbols.js';
import { classesOf, isEnumBase } from './types.js';

/** `order` is the number that a member becomes when `<` compares it with another member. */
export type Primitive = 'text' | 'number' | 'order';

/** The names that each `case` option leaves as they are. */
const UNCHANGED_BY_CASE: Readonly<Record<string, RegExp>> = {
  lower: /^\P{Lu}+$/u,
  snake: /^[a-z][a-z\d]*(_[a-z\d]+)*$/,
  kebab: /^[a-z][a-z\d]*(-[a-z\d]+)*$/,
  camel: /^[a-z][a-z\d]*([A-Z][a-z\d]+)*$/,
  pascal: /^([A-Z][a-z\d]+)+$/,
  constant: /^[A-Z][A-Z\d]*(_[A-Z\d]+)*$/,
};

/** True only where the source shows that coercion gives something other than the serialized value. */
export function coercesWrongly(member: ts.Type, to: Primitive, program: ts.Program): boolean {
  const checker = program.getTypeChecker();
  const ownMethods = to === 'text' ? ['[Symbol.toPrimitive]', 'toString', 'toJSON'] : ['[Symbol.toPrimitive]'];
  if (overridesAny(member, ownMethods, checker)) return false;

  const definitions = definitionsOf(member, program);
  const isWrong = (definition: Definition): boolean => {
    // The option has one value, 'wire', which `enrich` always sets.
    if (definition.kind === 'enrich' || literalOf(propertyOf(definition.options, 'coerce', checker), checker)) {
      return false;
    }
    if (to === 'number') return true;
    const test = to === 'text' ? writesOtherThanNames : writesUnsortedNumbers;
    return test(definition, checker);
  };
  return definitions.length > 0 && definitions.every(isWrong);
}

function overridesAny(member: ts.Type, methods: readonly string[], checker: ts.TypeChecker): boolean {
  return classesOf(member, checker)
    .filter((declaration) => !isEnumBase(declaration))
    .some(({ members }) =>
      members.some((node) => ts.isMethodDeclaration(node) && methods.includes(node.name.getText())),
    );
}

/** The `as` option. */
function formatOf(definition: Definition, checker: ts.TypeChecker): unknown {
  const wire = propertyOf(definition.options, 'wire', checker);
  return literalOf(propertyOf(wire, 'as', checker), checker) ?? 'name';
}

function valuesOf(definition: Definition, checker: ts.TypeChecker): unknown[] {
  const property = valuePropertyOf(definition, checker);
  return definition.names.map((name) => (property ? definition.dataOf(name, property) : UNKNOWN));
}

function writesUnsortedNumbers(definition: Definition, checker: ts.TypeChecker): boolean {
  if (formatOf(definition, checker) !== 'value') return false;
  const numbers = valuesOf(definition, checker).filter((value) => typeof value === 'number');
  return numbers.some((value, i) => i > 0 && value < numbers[i - 1]!);
}

function writesOtherThanNames(definition: Definition, checker: ts.TypeChecker): boolean {
  const format = formatOf(definition, checker);
  if (format === UNKNOWN) return false;
  if (format === 'value') return valuesOf(definition, checker).some((value, i) => value !== definition.names[i]);

  const wire = propertyOf(definition.options, 'wire', checker);
  if (propertyOf(wire, 'rename', checker)) return true;
  const spelling = literalOf(propertyOf(wire, 'case', checker), checker);
  const unchanged = typeof spelling === 'string' ? UNCHANGED_BY_CASE[spelling] : undefined;
  return unchanged !== undefined && definition.names.some((name) => !unchanged.test(name));
}

/** The property that the `value` option names. */
export function valuePropertyOf(definition: Definition, checker: ts.TypeChecker): string | undefined {
  const property = literalOf(propertyOf(definition.options, 'value', checker), checker);
  return typeof property === 'string' ? property : undefined;
}

/** The name of the member whose value is `0` or `''`, which would be falsy in a TypeScript enum. */
export function falsyNameOf(member: ts.Type, program: ts.Program): string | undefined {
  const names = definitionsOf(member, program).map((definition) => {
    const property = definition.kind === 'enrich' ? 'value' : valuePropertyOf(definition, program.getTypeChecker());
    return definition.names.find((name) => property && [0, ''].includes(definition.dataOf(name, property) as never));
  });
  return names.includes(undefined) ? undefined : names[0];
}
