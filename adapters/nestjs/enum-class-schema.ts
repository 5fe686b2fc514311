// An `Enum` class may be given to Swagger as a type, by `@ApiOkResponse` or by the CLI plugin. Swagger would describe
// it as an object, and overwrite the enum's schema of the same name. So the class is given metadata with that schema.
import 'reflect-metadata';
import { isSealedEnum } from '../../src/adapter-kit.js';
import { Enum } from '../../src/index.js';

const SCHEMA_OPTIONS = 'swagger/apiSchema';

/** `name` and `schema` describe the enum under its default wire options. */
export function describeEnumClass(type: object, name: string, schema: object): void {
  if (!Reflect.hasOwnMetadata(SCHEMA_OPTIONS, type)) {
    Reflect.defineMetadata(SCHEMA_OPTIONS, [{ ...schema, name }], type);
  }
}

/** Swagger calls this static method just before it describes a class. Its CLI plugin adds the same method to DTOs. */
export function onEnumClassDescribed(prepare: (type: object) => void): void {
  // The `Enum` of every copy of the library inherits from this one object, even a copy that never loads this adapter.
  Object.defineProperty(Object.getPrototypeOf(Enum), '_OPENAPI_METADATA_FACTORY', {
    configurable: true,
    writable: true,
    value(this: object): object {
      if (isSealedEnum(this)) prepare(this);
      return {};
    },
  });
}
