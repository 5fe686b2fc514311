// Swagger reads a decorator's options at once, but a thunk's enum may not exist until the document is built.
// It does call a function named `type` only then, as a method of the merged options. That function fills them in.
import { ApiProperty, type ApiParam, type ApiQuery } from '@nestjs/swagger';
import type { Field } from '../../decorators/field.js';
import { holdsMembers, writeField } from '../../decorators/field-value.js';
import { documented } from './openapi.js';

type Options = Record<string, unknown>;

const PROPERTY_OPTIONS = 'swagger/apiModelProperties';
const PARAMETER_OPTIONS = 'swagger/apiParameters';

/** What the CLI plugin or an ancestor may have said about the values, which the field's own word replaces. */
const VALUE_KEYS = [
  'enum',
  'enumName',
  'enumSchema',
  'items',
  'isArray',
  'properties',
  'additionalProperties',
  'schema',
];

export function documentProperty(prototype: object, field: Field, optional: boolean): void {
  function type(this: Options | undefined): unknown {
    // Swagger 12 also calls it bare, and then takes a default member apart. The declaration still has it whole.
    if (!this) return String;
    const declared = Reflect.getMetadata(PROPERTY_OPTIONS, prototype, field.key) as Options;
    for (const key of VALUE_KEYS) delete this[key];
    for (const key of ['default', 'example']) {
      const held = [this[key], declared[key]].find((value) => value !== undefined && holdsMembers(field, value));
      if (key in this && held !== undefined) this[key] = writeField(field, held);
    }
    if (!this.nullable || 'in' in this) delete this.nullable;
    // The fields of a query DTO become parameters.
    return 'in' in this ? fillParameter(this, field) : fillProperty(this, field);
  }
  const own = Reflect.getOwnMetadata(PROPERTY_OPTIONS, prototype, field.key) as Options | undefined;
  ApiProperty({ type: type as never, required: !optional, nullable: optional || own?.nullable === true })(
    prototype,
    field.key,
  );
}

export function documentParameter(
  decorator: typeof ApiParam | typeof ApiQuery,
  [prototype, method]: [object, string | symbol],
  field: Field,
  optional: boolean,
): void {
  function type(this: Options | undefined): unknown {
    if (!this) return String;
    // Swagger keeps only the first of two decorators for one parameter, and that is this one.
    const declared = Reflect.getMetadata(PARAMETER_OPTIONS, Reflect.get(prototype, method) as object) as Options[];
    for (const other of declared ?? []) {
      if (other.name === this.name && other.in === this.in) Object.assign(this, { ...other, ...this });
    }
    for (const key of VALUE_KEYS) delete this[key];
    return fillParameter(this, field);
  }
  const descriptor = Object.getOwnPropertyDescriptor(prototype, method)!;
  decorator({ name: field.key, required: !optional, type })(prototype, method, descriptor);
}

/** Gives the type, and adds the rest to the options. */
function fillProperty(options: Options, field: Field): unknown {
  const entry = documented(field);
  if ('inline' in entry) {
    Object.assign(options, entry.inline);
    // For an `anyOf`, Swagger wants a type all the same, and leaves this one out.
    return entry.inline.type ?? Array;
  }
  const { enumName, schema, isArray } = entry;
  Object.assign(
    options,
    { enumName, isArray, enumSchema: schema },
    isArray ? { items: schema } : { enum: schema.enum },
  );
  return isArray ? 'array' : 'string';
}

function fillParameter(options: Options, field: Field): unknown {
  const entry = documented(field);
  if ('inline' in entry) {
    options.schema = entry.inline;
  } else {
    const { enumName, schema, isArray } = entry;
    Object.assign(options, {
      enumName,
      enumSchema: schema,
      schema: isArray ? { type: 'array', items: schema } : schema,
    });
  }
  return String;
}
