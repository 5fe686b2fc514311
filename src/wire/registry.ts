import { invalid } from '../errors/definition.js';
import { INSTALLED_TWICE, isOfThisInstallation } from '../roster/brand.js';
import type { Mapping } from './mapping.js';

/** The mapping of each sealed class, member and codec. Keeping it here leaves members free of links to one another. */
export const mappings = new WeakMap<object, Mapping>();

/** Refuses an `Enum` class that has no mapping. */
export function notSealed(type: { readonly name: string; readonly prototype: object }): never {
  if (!isOfThisInstallation(type.prototype)) invalid(type.name, `this enum ${INSTALLED_TWICE}`);
  invalid(type.name, 'the enum was used before seal(). Add "static { this.seal(); }" directly below its members.');
}
