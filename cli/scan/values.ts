import type { Node } from '@babel/types';
import { createHash } from 'node:crypto';
import { withoutTypes, type References } from './references.js';
import { lookUp, type Binding, type Member, type Scope } from './scope.js';
import { childrenOf } from './syntax.js';

/** A value that only running the code would give. The fingerprint changes when the way to compute it does. */
export interface UnknownValue {
  readonly fingerprint: string;
}

export type Value = string | number | UnknownValue;

export function isKnown(value: Value): value is string | number {
  return typeof value !== 'object';
}

/** Equal for equal values. It tells `'1'` from `1`, but not `-0` from `0`, which are stored alike. */
export function identityOf(value: Value): string {
  if (!isKnown(value)) return `?${value.fingerprint}`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

export function unknownValue(label: string, ...parts: Value[]): UnknownValue {
  const recipe = JSON.stringify([label, ...parts.map(identityOf)]);
  return { fingerprint: createHash('sha256').update(recipe).digest('base64') };
}

const UNARY: Readonly<Record<string, (a: number) => number>> = { '+': (a) => a, '-': (a) => -a, '~': (a) => ~a };

const BINARY: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
};

/** Works out the values of members by the compiler's rules for constant expressions. */
export class Evaluator {
  readonly #references: References;
  /** By the member's or the constant's node. */
  readonly #values = new Map<Node, Value>();

  constructor(references: References) {
    this.#references = references;
  }

  valueOf(member: Member): Value {
    // A loop, because recursion would overflow the stack in an enum of thousands of members.
    const pending = [member];
    for (let last = member; !last.node.initializer && last.previous && !this.#values.has(last.node);) {
      last = last.previous;
      pending.push(last);
    }
    for (const each of pending.reverse()) this.#once(each.node, () => this.#computeMember(each));
    return this.#values.get(member.node)!;
  }

  #computeMember({ node, previous, isNumbered, scope }: Member): Value {
    if (node.initializer) return this.evaluate(node.initializer, scope);
    if (!previous) return isNumbered ? 0 : unknownValue('first');
    const last = this.#values.get(previous.node)!;
    return isNumbered && typeof last === 'number' ? last + 1 : unknownValue('next', last);
  }

  #once(node: Node, compute: () => Value): Value {
    if (!this.#values.has(node)) {
      this.#values.set(node, CIRCULAR);
      this.#values.set(node, compute());
    }
    return this.#values.get(node)!;
  }

  evaluate(expression: Node, scope: Scope): Value {
    const node = withoutTypes(expression);
    if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return node.value;
    if (node.type === 'TemplateElement') return node.value.cooked ?? node.value.raw;

    const target = this.#references.targetOf(node, scope);
    if (target && target.kind !== 'opaque' && target.kind !== 'container') return this.#valueOfBinding(target);
    if (node.type === 'Identifier') {
      const isGlobalNumber = !target && (node.name === 'Infinity' || node.name === 'NaN');
      return isGlobalNumber ? Number(node.name) : unknownValue('name', node.name);
    }
    if (node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier') {
      return unknownValue('property', this.evaluate(node.object, scope), node.property.name);
    }
    // The compiler leaves this call for run time, but it is the usual way to write a flag above bit 31.
    if (node.type === 'CallExpression' && isMathPow(node.callee, scope)) {
      const [base, exponent] = node.arguments.map((argument) => this.evaluate(argument, scope));
      if (typeof base === 'number' && typeof exponent === 'number') return base ** exponent;
    }

    const operands = childrenOf(node)
      .sort((a, b) => a.start! - b.start!)
      .map((child) => this.evaluate(child, scope));
    const operator = 'operator' in node ? node.operator : '';
    // The text of a literal such as `10n` or `/a/`.
    const literal = operands.length ? '' : scope.file.text.slice(node.start!, node.end!);
    return calculate(node, operands) ?? unknownValue(`${node.type} ${operator} ${literal}`, ...operands);
  }

  #valueOfBinding(binding: Exclude<Binding, { kind: 'opaque' | 'container' }>): Value {
    if (binding.kind === 'member') return this.valueOf(binding);
    if (binding.kind === 'import') return unknownValue('import', binding.specifier, binding.name ?? '*');
    return this.#once(binding.expression, () => this.evaluate(binding.expression, binding.scope));
  }
}

const CIRCULAR: UnknownValue = { fingerprint: 'circular' };

function isMathPow({ start, end }: Node, scope: Scope): boolean {
  return scope.file.text.slice(start!, end!) === 'Math.pow' && !lookUp('Math', scope);
}

function calculate(node: Node, operands: Value[]): Value | undefined {
  if (!operands.every(isKnown)) return undefined;
  const [a, b] = operands;
  if (node.type === 'TemplateLiteral') return operands.join('');
  if (node.type === 'UnaryExpression' && typeof a === 'number') return UNARY[node.operator]?.(a);
  if (node.type !== 'BinaryExpression') return undefined;
  if (typeof a === 'number' && typeof b === 'number') return BINARY[node.operator]?.(a, b);
  return node.operator === '+' ? operands.join('') : undefined;
}
