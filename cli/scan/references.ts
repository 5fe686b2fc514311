import type { Node } from '@babel/types';
import type { Project } from './project.js';
import { lookUp, type Binding, type Scope } from './scope.js';
import { keyOf } from './syntax.js';

/** Finds the declaration that a name such as `BASE` or `Billing.Status.Paid` refers to, across imports. */
export class References {
  readonly #project: Project;
  readonly #inProgress = new Set<Binding>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** `undefined` if the expression is no name, or its declaration is not found. */
  targetOf(expression: Node, scope: Scope): Binding | undefined {
    const node = withoutTypes(expression);
    if (node.type === 'Identifier') return this.follow(lookUp(node.name, scope));
    if (node.type === 'TSQualifiedName') return this.#propertyOf(this.targetOf(node.left, scope), node.right.name);
    if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined;
    const key = keyOf(node.property, node.computed);
    return key === undefined ? undefined : this.#propertyOf(this.targetOf(node.object, scope), key);
  }

  /** The expression that a constant was given, or the result of `() => E`. Any other expression is its own. */
  definitionOf(expression: Node, scope: Scope): { node: Node; scope: Scope; binding: Binding | undefined } {
    const binding = this.targetOf(resultOf(expression), scope);
    if (binding?.kind !== 'constant') return { node: resultOf(expression), scope, binding };
    const node = resultOf(binding.expression);
    const isFunction = node !== withoutTypes(binding.expression);
    return { node, scope: binding.scope, binding: isFunction ? this.targetOf(node, binding.scope) : binding };
  }

  /** The export that a name such as `f` or `library.f` stands for, if it comes from a module that is not read. */
  importedAs(expression: Node, scope: Scope): { specifier: string; name: string } | undefined {
    const node = withoutTypes(expression);
    const target = this.targetOf(node, scope);
    if (target) return target.kind === 'import' && target.name ? { ...target, name: target.name } : undefined;
    if (node.type !== 'MemberExpression') return undefined;
    const [owner, name] = [this.targetOf(node.object, scope), keyOf(node.property, node.computed)];
    const isModule = owner?.kind === 'import' && (owner.name ?? 'default') === 'default';
    return isModule && name ? { specifier: owner.specifier, name } : undefined;
  }

  /** Follows imports, and constants that are only another name, as far as they can be followed. */
  follow(binding: Binding | undefined): Binding | undefined {
    if (!binding || this.#inProgress.has(binding)) return binding;
    this.#inProgress.add(binding);
    let target: Binding | undefined;
    if (binding.kind === 'constant') target = this.targetOf(binding.expression, binding.scope);
    if (binding.kind === 'import' && binding.name !== undefined) {
      target = this.#propertyOf({ ...binding, name: undefined }, binding.name);
    }
    this.#inProgress.delete(binding);
    // A constant that copies a variable is not that variable.
    return target && target.kind !== 'opaque' ? target : binding;
  }

  #propertyOf(owner: Binding | undefined, key: string): Binding | undefined {
    if (owner?.kind === 'container') return this.follow(owner.members.get(key) ?? owner.exports.get(key));
    if (owner?.kind === 'import' && owner.name === undefined) {
      const file = this.#project.importedFile(owner.importer, owner.specifier);
      return this.follow(file && this.#project.exportOf(file, key));
    }
    if (owner?.kind !== 'constant') return undefined;
    const expression = propertyOfConstObject(owner.expression, key);
    return expression && { kind: 'constant', expression, scope: owner.scope };
  }
}

/** Type assertions change no value. */
export function withoutTypes(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
      return withoutTypes(node.expression);
    default:
      return node;
  }
}

function resultOf(expression: Node): Node {
  const node = withoutTypes(expression);
  if (node.type !== 'ArrowFunctionExpression' && node.type !== 'FunctionExpression') return node;
  if (node.body.type !== 'BlockStatement') return withoutTypes(node.body);
  const [only] = node.body.body;
  return only?.type === 'ReturnStatement' && only.argument ? withoutTypes(only.argument) : node;
}

/** Only an object that is declared `as const` is read, because any other may be changed before the enum is made. */
function propertyOfConstObject(node: Node, key: string): Node | undefined {
  if (node.type === 'TSSatisfiesExpression') return propertyOfConstObject(node.expression, key);
  if (node.type !== 'TSAsExpression' || node.expression.type !== 'ObjectExpression') return undefined;
  const type = node.typeAnnotation.type === 'TSTypeReference' ? node.typeAnnotation.typeName : undefined;
  if (type?.type !== 'Identifier' || type.name !== 'const') return undefined;
  for (const property of [...node.expression.properties].reverse()) {
    const name = property.type === 'ObjectProperty' ? keyOf(property.key, property.computed) : undefined;
    // A spread or a computed key may replace any property before it.
    if (property.type !== 'ObjectProperty' || name === undefined) return undefined;
    if (name === key) return property.value;
  }
  return undefined;
}
