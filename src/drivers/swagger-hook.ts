// Swagger calls a static method of this name just before it describes a class, which it would otherwise take for an
// object. From version 12.1 it ignores an inherited method, so each enum needs its own.
import { shared } from '../copies/shared.js';

const KEY = '_OPENAPI_METADATA_FACTORY';

/** `enumerion/nestjs` fills this in. It may be loaded after the enum, or by another copy of the library. */
const swagger = shared<{ prepare?: (type: object) => void }>('Swagger', {});

function hook(this: object): object {
  swagger.prepare?.(this);
  return {};
}

/** Swagger's CLI plugin may have given the class this method already. */
export function addSwaggerHook(type: object): void {
  if (!Object.hasOwn(type, KEY)) Object.defineProperty(type, KEY, { value: hook, writable: true, configurable: true });
}

export function onEnumClassDescribed(prepare: (type: object) => void): void {
  swagger.prepare = prepare;
}
