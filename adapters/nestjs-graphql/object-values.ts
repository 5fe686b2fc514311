// From version 14, NestJS leaves every value that is an object out of an enum type, and so every member of an Enum
// class. It has no option for that, so its lookup of the values is patched. Other enums are not affected.
import { EnumDefinitionFactory } from '@nestjs/graphql/dist/schema-builder/factories/enum-definition.factory.js';

interface Factory {
  getEnumValues: (this: Factory, ref: object) => object;
}

const ourEnums = new WeakSet<object>();
let isInstalled = false;

export function keepObjectValues(ref: object): void {
  ourEnums.add(ref);
  if (isInstalled) return;
  isInstalled = true;

  const factory = EnumDefinitionFactory.prototype as unknown as Factory;
  const original = factory.getEnumValues;
  factory.getEnumValues = function (given): object {
    return ourEnums.has(given) ? given : original.call(this, given);
  };
}
