import { mappingOfInstance, notSealedError } from '../mapping/registry.js';
import { DriverHooks } from './driver-hooks.js';
import { reservedFieldError } from './reserved.js';

/** Adds the parts of `Enum.prototype` that must exist at run time but not in the types. */
export function setUpPrototype(prototype: object): void {
  // `seal()` reserves only the own properties of the prototype, so a member may still have a field named `toBSON`.
  Object.setPrototypeOf(prototype, DriverHooks.prototype);

  // `seal()` gives each member its own `name` and `ordinal`. Until then, these accessors report the mistake.
  for (const key of ['name', 'ordinal']) {
    Object.defineProperty(prototype, key, {
      get(this: object) {
        throw notSealedError(this.constructor);
      },
      set(this: object, value: unknown) {
        if (!mappingOfInstance(this)) throw reservedFieldError(this.constructor.name, key);
        // The enum is already sealed, so a library is cloning a member.
        Object.defineProperty(this, key, { value, enumerable: true });
      },
    });
  }
}
