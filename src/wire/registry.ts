import { invalid } from '../errors/enum-error.js';
import type { Wire } from './wire.js';

/** The wire of each sealed class, member and codec. Keeping it here leaves members free of links to one another. */
export const wires = new WeakMap<object, Wire>();

export function notSealed(type: { name: string }): never {
  invalid(type.name, 'used before seal(); call it after the members');
}
