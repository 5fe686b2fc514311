// `@ApiProperty` reads its options at once, but a thunk's enum may not exist until the document is built.
// So the stored options become getters.
import { ApiProperty } from '@nestjs/swagger';
import type { Field } from '../../decorators/field.js';
import { documented } from './openapi.js';

const STORED_OPTIONS = 'swagger/apiModelProperties';

export function documentProperty(prototype: object, field: Field, required: boolean): void {
  ApiProperty({ type: String, required })(prototype, field.key);
  const stored = Reflect.getOwnMetadata(STORED_OPTIONS, prototype, field.key) as object;
  for (const key of ['type', 'isArray', 'enum', 'items', 'enumName', 'enumSchema', 'additionalProperties']) {
    Object.defineProperty(stored, key, { enumerable: true, configurable: true, get: () => storedOptions(field)[key] });
  }
}

function storedOptions(field: Field): Record<string, unknown> {
  const entry = documented(field);
  if ('inline' in entry) return entry.inline;
  const { enumName, schema, isArray } = entry;
  const values = isArray ? { type: 'array', items: schema } : { type: 'string', ...schema };
  return { ...values, isArray, enumName, enumSchema: { type: schema.type } };
}
