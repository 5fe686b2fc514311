import { definitionError, shared } from '../src/adapter-kit.js';
import { patchOnce } from './patch.js';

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

// A standard decorator is not given its class, and can find it only through `Symbol.metadata`.
// If the runtime lacks that symbol, it is defined as the one that compilers fall back to.
// This cannot wait for the first use, because a class reads the symbol before it calls any of its decorators.
const symbols = Symbol as { metadata?: symbol };
patchOnce('Symbol.metadata', Symbol, () => (symbols.metadata ??= Symbol.for('Symbol.metadata')));
const METADATA = symbols.metadata!;
const waiting = shared('waiting decorators', new WeakMap<object, Register[]>());

/**
 * Makes a decorator that works both as a legacy decorator and as a standard one.
 * `prepare` is called at once. The function that it returns is called when the class's prototype is known.
 */
export function fieldDecorator(name: string, prepare: (key: string, place: string) => Register): FieldDecorator {
  return (target: unknown, site: string | symbol | FieldContext): void => {
    if (typeof site !== 'object') {
      if (typeof site !== 'string' || typeof target !== 'object') throw wrongFieldError(name);
      const prototype = target as object;
      prepare(site, `${name} on ${prototype.constructor.name}.${site}`)(prototype);
      return;
    }
    const { name: key, metadata } = site;
    if (typeof key !== 'string' || site.static || site.private) throw wrongFieldError(name);
    if (!metadata) {
      throw definitionError(name, 'this compiler emits no decorator metadata. Use TypeScript 5.2 or later.');
    }
    const register = prepare(key, `${name} on ${key}`);
    waiting.set(metadata, [...(waiting.get(metadata) ?? []), register]);
    site.addInitializer(function () {
      if (waiting.has(metadata)) registerWaiting((this as object).constructor);
    });
  };
}

function wrongFieldError(decorator: string): Error {
  const problem = 'it cannot decorate a static, private or symbol-named field.';
  return definitionError(decorator, `${problem} Put it on a public instance field.`);
}

/** Registers the standard decorators of a class and its ancestors, which have been waiting for their prototype. */
export function registerWaiting(type: unknown): void {
  if (typeof type !== 'function') return;
  registerWaiting(Object.getPrototypeOf(type));
  const metadata = Object.getOwnPropertyDescriptor(type, METADATA)?.value as object;
  const registers = waiting.get(metadata);
  waiting.delete(metadata);
  registers?.forEach((register) => register(type.prototype as object));
}
