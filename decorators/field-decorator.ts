import { invalid } from '../src/errors/definition.js';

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
export function fieldDecorator(name: string, prepare: (key: string, place: string) => Register): FieldDecorator {
  return (target: unknown, site: string | symbol | FieldContext): void => {
    if (typeof site !== 'object') {
      if (typeof site !== 'string' || typeof target !== 'object') refuseSite(name);
      const prototype = target as object;
      prepare(site, `${name} on ${prototype.constructor.name}.${site}`)(prototype);
      return;
    }
    const { name: key, metadata } = site;
    if (typeof key !== 'string' || site.static || site.private) refuseSite(name);
    if (!metadata) invalid(name, 'this compiler emits no decorator metadata. Use TypeScript 5.2 or later.');
    const register = prepare(key, `${name} on ${key}`);
    waiting.set(metadata, [...(waiting.get(metadata) ?? []), register]);
    site.addInitializer(function () {
      if (waiting.has(metadata)) registerWaiting((this as object).constructor);
    });
  };
}

function refuseSite(decorator: string): never {
  invalid(decorator, 'it cannot decorate a static, private or symbol-named field. Put it on a public instance field.');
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
