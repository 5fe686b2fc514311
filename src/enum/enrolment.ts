import { invalid } from '../errors/definition.js';
import { mappings } from '../wire/registry.js';

/** An `Enum` class, as sealing sees it. */
export interface Sealable {
  readonly name: string;
  readonly prototype: object;
}

// Instances in the order they were built. Field order would not do: integer keys sort first.
const instances = new WeakMap<object, object[]>();

/** Notes a new instance under each class between its own and `base`, since any of them may be the enum. */
export function enrol(instance: object, ownClass: Sealable, base: Sealable): void {
  for (let type = ownClass; type !== base; type = Object.getPrototypeOf(type) as Sealable) {
    if (mappings.has(type)) refuseLateInstance(type);
    const siblings = instancesOf(type);
    siblings.push(instance);
    instances.set(type, siblings);
  }
}

export function instancesOf(type: Sealable): object[] {
  return instances.get(type) ?? [];
}

/** The constructor is told nothing of its caller, so only the stack can tell the causes apart. */
function refuseLateInstance({ name }: Sealable): never {
  const problem = new Error().stack?.includes('TransformOperationExecutor')
    ? 'class-transformer tried to build a new member, since a field is not decorated. Add @EnumField to the DTO field.'
    : 'a member was built after seal(). Declare every member above seal().';
  invalid(name, problem);
}
