// From version 14, NestJS leaves out of an enum type every value that is an object, as a member of an Enum class is.
// It has no option for that, so its one lookup of values is wrapped. Other enums see no change.
import { EnumDefinitionFactory } from '@nestjs/graphql/dist/schema-builder/factories/enum-definition.factory.js';

interface Factory {
  getEnumValues: (this: Factory, ref: object) => object;
}

const wholeRefs = new WeakSet<object>();
let isInstalled = false;

export function keepObjectValues(ref: object): void {
  wholeRefs.add(ref);
  if (isInstalled) return;
  isInstalled = true;

  const factory = EnumDefinitionFactory.prototype as unknown as Factory;
  const original = factory.getEnumValues;
  factory.getEnumValues = function (given): object {
    return wholeRefs.has(given) ? given : original.call(this, given);
  };
}
