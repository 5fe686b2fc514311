import { definitionError } from '../errors/definition.js';
import { mappings } from '../mapping/registry.js';

/** A class that extends `Enum`. Its constructor may be private. */
export interface EnumConstructor {
  readonly name: string;
  readonly prototype: object;
}

// Each class's instances, in the order they were constructed.
// The order of the static fields cannot be used, because JavaScript lists integer keys first.
const instances = new WeakMap<object, object[]>();

// The constructor cannot tell who called it, so the message gives both of the usual causes.
const CONSTRUCTED_LATE =
  'a member was built after seal(). Declare every member above seal(). ' +
  'If class-transformer tried to build a new member, add @EnumField to the DTO field.';

/** Records a new instance under its class and each ancestor below `base`, because any of them may call `seal()`. */
export function recordInstance(instance: object, ownClass: EnumConstructor, base: EnumConstructor): void {
  for (let type = ownClass; type !== base; type = Object.getPrototypeOf(type) as EnumConstructor) {
    if (mappings.has(type)) throw definitionError(type.name, CONSTRUCTED_LATE);
    const siblings = instancesOf(type);
    siblings.push(instance);
    instances.set(type, siblings);
  }
}

export function instancesOf(type: EnumConstructor): object[] {
  return instances.get(type) ?? [];
}
