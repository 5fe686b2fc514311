import { invalid } from '../src/errors/enum-error.js';

/** What a standard decorator is told about a field, as far as it matters here. */
export interface FieldContext {
  /** The kind of class element. */
  readonly kind: 'field' | 'accessor' | 'getter';
  /** Its name. */
  readonly name: string | symbol;
  /** Whether it is static. */
  readonly static: boolean;
  /** Whether it is `#private`. */
  readonly private: boolean;
  /** Shared by the decorators of one class. */
  readonly metadata?: object | undefined;
  /** Runs a function for each new instance. */
  addInitializer(initializer: (this: unknown) => void): void;
}

/** A decorator for instance fields, under `experimentalDecorators` or the standard. */
export interface FieldDecorator {
  (prototype: object, key: string | symbol): void;
  (value: unknown, context: FieldContext): void;
}

type Register = (prototype: object) => void;

// A standard decorator never sees its class. `Symbol.metadata` links the two, and where the runtime lacks it,
// this is the symbol that compilers look for.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));
const waiting = new WeakMap<object, Register[]>();

/** Makes one decorator for both kinds. `prepare` runs at once, and its result when the prototype is known. */
export function fieldDecorator(name: string, prepare: (key: string, owner: string) => Register): FieldDecorator {
  return (target: unknown, place: string | symbol | FieldContext): void => {
    const context = typeof place === 'object' ? place : undefined;
    const key = context ? context.name : place;
    if (typeof key !== 'string' || (context ? context.static || context.private : typeof target !== 'object')) {
      invalid(name, 'put it on a public instance field with a string name');
    }
    if (!context) return prepare(key, `${name} on ${(target as object).constructor.name}.${key}`)(target as object);

    const { metadata = invalid(name, 'this compiler emits no decorator metadata; use TypeScript 5.2 or later') } =
      context;
    waiting.set(metadata, [...(waiting.get(metadata) ?? []), prepare(key, `${name} on ${key}`)]);
    context.addInitializer(function () {
      if (waiting.has(metadata)) registerWaiting((this as object).constructor);
    });
  };
}

/** Completes the standard decorators of a class and its ancestors. */
export function registerWaiting(type: unknown): void {
  if (typeof type !== 'function') return;
  registerWaiting(Object.getPrototypeOf(type));
  const metadata = Object.getOwnPropertyDescriptor(type, METADATA)?.value as object;
  const registers = waiting.get(metadata);
  waiting.delete(metadata);
  registers?.forEach((register) => register(type.prototype as object));
}
