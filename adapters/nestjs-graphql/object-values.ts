// From version 14, NestJS leaves every value that is an object out of an enum type, and so every member of an Enum
// class. It has no option for that, so its lookup of the values is patched. Other enums are not affected.
import { EnumDefinitionFactory } from '@nestjs/graphql/dist/schema-builder/factories/enum-definition.factory.js';
import { shared } from '../../src/adapter-kit.js';
import { patchMethod } from '../../decorators/patch.js';

interface Factory {
  getEnumValues: (this: Factory, ref: object) => object;
}

const ourEnums = shared('GraphQL enums', new WeakSet<object>());

export function keepObjectValues(ref: object): void {
  ourEnums.add(ref);
  const factory = EnumDefinitionFactory.prototype as unknown as Factory;
  patchMethod('EnumDefinitionFactory.getEnumValues', factory, 'getEnumValues', (original) => {
    return function (given) {
      return ourEnums.has(given) ? given : original.call(this, given);
    };
  });
}
