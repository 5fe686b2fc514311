// Reads a set of values that is not a TypeScript enum: a constant, a union, a Zod schema or a Drizzle enum.
import type { CallExpression, Node } from '@babel/types';
import { withoutTypes, type References } from './references.js';
import type { Scope } from './scope.js';
import { keyOf } from './syntax.js';
import { isKnown, unknownValue, type Evaluator, type Value } from './values.js';

/** A member of a set. If it has neither a name nor a known value, it stands for any number of unknown members. */
export interface Part {
  /** The items of a list or a union have no names. */
  readonly name?: string | undefined;
  readonly value: Value;
  /** Where it is written, which may be in another file. */
  readonly file: string;
  readonly line: number;
}

/** The methods of a Zod schema or a Drizzle column that leave its values as they are. */
const SAME_VALUES =
  /^(notNull|optional|nullable|nullish|default|prefault|catch|describe|meta|openapi|brand|readonly|array)$/;

/** Whether a declaration that nobody has marked is written in one of the usual ways to list values. */
export function looksLikeSet(node: Node): boolean {
  switch (node.type) {
    case 'TSUnionType':
      return node.types.some(({ type }) => type === 'TSLiteralType');
    case 'TSAsExpression':
    case 'TSTypeAssertion': {
      const type = node.typeAnnotation;
      const isConst = type.type === 'TSTypeReference' && lastNameOf(type.typeName) === 'const';
      return isConst ? /^(Array|Object)Expression$/.test(withoutTypes(node).type) : looksLikeSet(node.expression);
    }
    case 'TSSatisfiesExpression':
      return looksLikeSet(node.expression);
    case 'CallExpression': {
      const [method, first] = [lastNameOf(node.callee), node.arguments[0]];
      if (method === 'freeze') return first !== undefined && looksLikeSet(first);
      return method === 'enum' || (node.callee.type === 'MemberExpression' && looksLikeSet(node.callee.object));
    }
    default:
      return false;
  }
}

export class SetReader {
  readonly #references: References;
  readonly #evaluator: Evaluator;
  readonly #inProgress = new Set<Node>();

  constructor(references: References, evaluator: Evaluator) {
    this.#references = references;
    this.#evaluator = evaluator;
  }

  /** The arguments of `pgEnum`, `mysqlEnum` or the `enum` of a `pgSchema`, and `undefined` for any other call. */
  drizzleEnumIn(call: CallExpression, scope: Scope): { values: Node; typeName?: string | undefined } | undefined {
    const { callee, arguments: args } = call;
    const name = this.#references.importedAs(callee, scope)?.name ?? lastNameOf(callee);
    const values = args.at(-1);
    if (!values || !(name === 'pgEnum' || name === 'mysqlEnum' || this.#isEnumOfSchema(callee, scope))) return;
    const typeName = name === 'mysqlEnum' ? undefined : this.#evaluator.evaluate(args[0]!, scope);
    return { values, typeName: typeof typeName === 'string' ? typeName : undefined };
  }

  #isEnumOfSchema(callee: Node, scope: Scope): boolean {
    if (callee.type !== 'MemberExpression' || lastNameOf(callee) !== 'enum') return false;
    const { node } = this.#references.definitionOf(callee.object, scope);
    return node.type === 'CallExpression' && lastNameOf(node.callee) === 'pgSchema';
  }

  /** Reads an expression or a type. */
  partsOf(written: Node, scope: Scope): Part[] {
    const node = withoutTypes(written);
    if (this.#inProgress.has(node)) return [partAt(node, scope, unknownValue('circular'))];
    this.#inProgress.add(node);
    const parts = this.#read(node, scope) ?? [this.#item(node, scope)];
    this.#inProgress.delete(node);
    return parts;
  }

  #read(node: Node, scope: Scope): Part[] | undefined {
    const read = (inner: Node): Part[] => this.partsOf(inner, scope);
    switch (node.type) {
      case 'ArrayExpression':
        return node.elements.flatMap((item) => {
          if (!item || item.type === 'NullLiteral') return [];
          return item.type === 'SpreadElement' ? valuesOf(read(item.argument)) : this.#item(item, scope);
        });
      case 'ObjectExpression':
        return node.properties.flatMap((property) => {
          if (property.type === 'SpreadElement') return read(property.argument);
          const key = keyOf(property.key, property.computed) ?? this.#evaluator.evaluate(property.key, scope);
          if (property.type !== 'ObjectProperty' || !isKnown(key)) return this.#item(property, scope);
          return { ...this.#item(property.value, scope), name: String(key) };
        });
      case 'CallExpression':
        return this.#readCall(node, scope);
      case 'TSUnionType':
        return valuesOf(node.types.flatMap(read));
      case 'TSNullKeyword':
      case 'TSUndefinedKeyword':
        return [];
      case 'TSLiteralType':
        return read(node.literal);
      case 'TSParenthesizedType':
        return read(node.typeAnnotation);
      case 'TSArrayType':
        return read(node.elementType);
      case 'TSTypeQuery':
        return this.#readName(node.exprName, scope);
      case 'TSTypeOperator':
        return node.operator === 'keyof' ? keysOf(read(node.typeAnnotation)) : read(node.typeAnnotation);
      case 'TSIndexedAccessType': {
        // `(typeof LIST)[number]` and `(typeof OBJECT)[keyof typeof OBJECT]`.
        const { objectType, indexType } = node;
        const isEveryKey =
          indexType.type === 'TSTypeOperator' && textOf(indexType.typeAnnotation, scope) === textOf(objectType, scope);
        return isEveryKey || indexType.type === 'TSNumberKeyword' ? valuesOf(read(objectType)) : undefined;
      }
      case 'TSTypeReference': {
        const argument = node.typeParameters?.params[0];
        if (argument) return lastNameOf(node.typeName) === 'infer' ? valuesOf(read(argument)) : undefined;
        const parts = this.#readName(node.typeName, scope, { isType: true });
        return parts && valuesOf(parts);
      }
      default:
        return this.#readName(node, scope);
    }
  }

  #readName(node: Node, scope: Scope, { isType = false } = {}): Part[] | undefined {
    const target = this.#references.targetOf(node, scope);
    if (target?.kind === 'constant') return this.partsOf((isType && target.type) || target.expression, target.scope);
    if (target?.kind === 'container' && target.members.size) {
      return Array.from(target.members, ([name, member]) => ({
        ...partAt(member.node, member.scope, this.#evaluator.valueOf(member)),
        name,
      }));
    }
    // The list of a Drizzle enum or a Zod schema.
    if (target || !/^(enumValues|options)$/.test(lastNameOf(node) ?? '')) return undefined;
    const owner = node.type === 'MemberExpression' ? node.object : node.type === 'TSQualifiedName' && node.left;
    const isCall = owner && this.#references.definitionOf(owner, scope).node.type === 'CallExpression';
    return isCall ? valuesOf(this.partsOf(owner, scope)) : undefined;
  }

  #readCall(call: CallExpression, scope: Scope): Part[] | undefined {
    const drizzle = this.drizzleEnumIn(call, scope);
    if (drizzle) return this.partsOf(drizzle.values, scope);
    const list = listOfTextColumn(call);
    if (list) return this.partsOf(list, scope);
    if (call.callee.type !== 'MemberExpression') return undefined;
    const method = lastNameOf(call.callee) ?? '';
    if (SAME_VALUES.test(method) && textOf(call.callee, scope) !== 'z.array') {
      return this.partsOf(call.callee.object, scope);
    }
    const [first] = call.arguments;
    if (!first) return undefined;
    if (/^(enum|nativeEnum|array|freeze)$/.test(method)) return this.partsOf(first, scope);
    if (textOf(call.callee, scope) === 'Object.values') return valuesOf(this.partsOf(first, scope));
    return textOf(call.callee, scope) === 'Object.keys' ? keysOf(this.partsOf(first, scope)) : undefined;
  }

  #item(node: Node, scope: Scope): Part {
    return partAt(node, scope, this.#evaluator.evaluate(node, scope));
  }
}

/** The list in Drizzle's `text('side', { enum: ['left', 'right'] })`. */
function listOfTextColumn({ callee, arguments: args }: CallExpression): Node | undefined {
  const options = args.at(-1);
  if (!/^(text|varchar|char)$/.test(lastNameOf(callee) ?? '') || options?.type !== 'ObjectExpression') return undefined;
  const properties = options.properties.filter((property) => property.type === 'ObjectProperty');
  return properties.find(({ key, computed }) => keyOf(key, computed) === 'enum')?.value;
}

function partAt(node: Node, scope: Scope, value: Value): Part {
  return { value, file: scope.file.path, line: node.loc!.start.line };
}

function valuesOf(parts: readonly Part[]): Part[] {
  return parts.map((part) => ({ ...part, name: undefined }));
}

function keysOf(parts: readonly Part[]): Part[] {
  return parts.map((part) => ({ ...part, name: undefined, value: part.name ?? unknownValue('key', part.value) }));
}

/** `c` for `a.b.c`. */
function lastNameOf(node: Node): string | undefined {
  if (node.type === 'TSQualifiedName') return node.right.name;
  return node.type === 'MemberExpression' ? keyOf(node.property, node.computed) : keyOf(node, false);
}

function textOf(node: Node, scope: Scope): string {
  const { start, end } = node.type === 'TSParenthesizedType' ? node.typeAnnotation : node;
  return scope.file.text.slice(start!, end!);
}
