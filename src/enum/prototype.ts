import { definitionError, reservedFieldError } from '../errors/definition.js';
import { mappingOfInstance, unnamedMemberError } from '../mapping/registry.js';
import { DriverHooks } from '../drivers/hooks.js';

/**
 * Code that is compiled to ES5 runs `super()` as `Enum.call(this)` or `Enum.apply(this, …)`, which no real class allows.
 * This replaces the engine's obscure error. The methods are inherited, so a member may still be named `call`.
 */
export function rejectEs5Subclasses(type: object): void {
  function reject(instance?: object): never {
    const problem = 'the class was compiled to ES5, where it cannot extend Enum.';
    const remedy = 'Set "target" to "ES2022" in tsconfig.json, or at least to "ES2015".';
    throw definitionError(instance?.constructor.name ?? 'Enum', `${problem} ${remedy}`);
  }
  const method = { value: reject, writable: true, configurable: true };
  const statics = Object.create(Function.prototype, { call: method, apply: method }) as object;
  Object.setPrototypeOf(type, statics);
}

/** Adds the parts of `Enum.prototype` that must exist at run time but not in the types. */
export function setUpPrototype(prototype: object): void {
  // `seal()` reserves only the own properties of the prototype, so a member may still have a field named `toBSON`.
  Object.setPrototypeOf(prototype, DriverHooks.prototype);

  // `seal()` gives each member its own `name` and `ordinal`. Until then, these accessors report the mistake.
  for (const key of ['name', 'ordinal']) {
    Object.defineProperty(prototype, key, {
      get(this: object) {
        throw unnamedMemberError(this);
      },
      set(this: object, value: unknown) {
        if (!mappingOfInstance(this)) throw reservedFieldError(this.constructor.name, key);
        // The enum is already sealed, so a library is cloning a member.
        Object.defineProperty(this, key, { value, enumerable: true });
      },
    });
  }
}
