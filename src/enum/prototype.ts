import { DriverHooks } from '../wire/driver-hooks.js';
import { mappingAbove, notSealed } from '../wire/registry.js';
import { refuseReservedField } from './reserved.js';

/** Adds what `Enum` must have at run time and not in its types. */
export function equipPrototype(prototype: object): void {
  // Above the prototype, so that these names stay free for a member's own fields.
  Object.setPrototypeOf(prototype, DriverHooks.prototype);

  // Sealing shadows these with own data; until then they explain the mistake.
  for (const key of ['name', 'ordinal']) {
    Object.defineProperty(prototype, key, {
      get(this: object) {
        notSealed(this.constructor);
      },
      set(this: object, value: unknown) {
        if (!mappingAbove(this)) refuseReservedField(this.constructor.name, key);
        // The enum is sealed, so this is a cloner filling a copy.
        Object.defineProperty(this, key, { value, enumerable: true });
      },
    });
  }
}
