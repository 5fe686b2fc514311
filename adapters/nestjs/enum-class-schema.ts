// Given an `Enum` class as a type, by `@ApiOkResponse` or by its CLI plugin, Swagger describes it as an object,
// and overwrites the list of values that has the same name. So the class is told what its schema is.
import 'reflect-metadata';
import { Enum } from '../../src/enum/enum.js';
import { mappings } from '../../src/wire/registry.js';

const SCHEMA_OPTIONS = 'swagger/apiSchema';

/** `name` and `schema` are those of the enum in its own wire format. */
export function describeEnumClass(type: object, name: string, schema: object): void {
  if (!Reflect.hasOwnMetadata(SCHEMA_OPTIONS, type)) {
    Reflect.defineMetadata(SCHEMA_OPTIONS, [{ ...schema, name }], type);
  }
}

/** Swagger calls this static, which its plugin writes for DTOs, just before it describes any class. */
export function onEnumClassDescribed(prepare: (type: object) => void): void {
  Object.defineProperty(Enum, '_OPENAPI_METADATA_FACTORY', {
    configurable: true,
    writable: true,
    value(this: object): object {
      if (mappings.has(this)) prepare(this);
      return {};
    },
  });
}
