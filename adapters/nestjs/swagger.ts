// Swagger reads a decorator's options at once, but an enum that is given as `() => TheEnum` may not exist yet.
// If `type` is a function, Swagger calls it only when it builds the document, with the options as `this`.
// So that function fills in the other options.
import type { Field } from '../../src/adapter-kit.js';
import { refusesNull } from '../../decorators/rejected-input.js';
import { documented } from './openapi.js';
import { isOptional, PROPERTY_OPTIONS, type Presence } from './presence.js';
import { swagger } from './swagger-package.js';

type Options = Record<string, unknown>;

const PARAMETER_OPTIONS = 'swagger/apiParameters';

/** The options that describe the values. The CLI plugin or a parent class may have set them, and ours replace those. */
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

export function documentProperty(prototype: object, field: Field, { mayBeAbsent, mayBeNull }: Presence): void {
  function type(this: Options | undefined): unknown {
    // Swagger 12 also calls this function with no `this`. It then copies a member that is the `default`
    // field by field, so the member itself is taken from the stored declaration.
    if (!this) return String;
    const declared = Reflect.getMetadata(PROPERTY_OPTIONS, prototype, field.key) as Options;
    for (const key of VALUE_KEYS) delete this[key];
    for (const key of ['default', 'example']) {
      const held = [this[key], declared[key]].find((value) => value !== undefined && field.holdsMembers(value));
      if (key in this && held !== undefined) this[key] = field.write(held);
    }
    // `@IsOptional()` may be applied after this declaration, so it is looked for only now.
    if (isOptional(prototype, field.key)) Object.assign(this, { required: false, nullable: true });
    if (refusesNull(field)) this.nullable = false;
    if (!this.nullable || 'in' in this) delete this.nullable;
    // The fields of a query DTO become parameters.
    return 'in' in this ? fillParameter(this, field) : fillProperty(this, field);
  }
  swagger?.ApiProperty({ type: type as never, required: !mayBeAbsent, nullable: mayBeNull })(prototype, field.key);
}

export function documentParameter(
  decorator: 'ApiParam' | 'ApiQuery',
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
  swagger?.[decorator]({ name: field.key, required: !optional, type })(prototype, method, descriptor);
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
