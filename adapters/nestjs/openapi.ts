import 'reflect-metadata';
import {
  cases,
  isSealedEnum,
  mappingOf,
  onEnumClassDescribed,
  openApiSchemaOf,
  shared,
  UNNAMED,
  wholeEnum,
  type Field,
  type Mapping,
} from '../../src/adapter-kit.js';
import { Enum, type EnumJsonSchema } from '../../src/index.js';

/** How a field appears in the OpenAPI document: as a reference to a named schema, or inline if Swagger cannot refer. */
export type Documented =
  | { readonly enumName: string; readonly schema: EnumJsonSchema; readonly isArray: boolean }
  | { readonly inline: { type?: string; [keyword: string]: unknown } };

const SCHEMA_OPTIONS = 'swagger/apiSchema';

onEnumClassDescribed(documentClass);

export function documented(field: Field): Documented {
  const mapping = field.mapping();
  // Swagger's CLI plugin may have given the class its own static method, in place of the hook that calls `documentClass`.
  documentClass(field.source());

  if (field.each === 'keys') {
    // OpenAPI 3.0 has no `propertyNames`.
    const properties = Object.fromEntries(mapping.serialized.map((key) => [key, {}]));
    return { inline: { type: 'object', properties, additionalProperties: false } };
  }
  const schema = openApiSchemaOf(mapping);
  if (field.each === 'record') return { inline: { type: 'object', additionalProperties: schema } };
  if (field.each && !schema.enum) return { inline: { type: 'array', items: schema } };
  const list = schema.enum ? schema : schema.items;
  if (!list) return { inline: { ...schema } };
  const enumName = schemaName(mapping, list, field.key, field.options?.name !== undefined);
  return { enumName, schema: namedSchema(list), isArray: !!field.each || list !== schema };
}

/**
 * An `Enum` class may be given to Swagger as a type, by `@ApiOkResponse` or by the CLI plugin. Swagger would describe
 * it as an object, and overwrite the enum's schema of the same name. So the class is given metadata with that schema.
 */
function documentClass(type: object): void {
  if (!isSealedEnum(type)) return;
  const mapping = mappingOf(type, 'Swagger');
  const list = openApiSchemaOf(mapping);
  const name = schemaName(mapping, list, '', false);
  if (Reflect.hasOwnMetadata(SCHEMA_OPTIONS, type)) return;
  Reflect.defineMetadata(SCHEMA_OPTIONS, [{ ...namedSchema(list), name }], type);
}

/** Swagger builds this schema in two ways, and warns if the results differ, even by a key that is `undefined`. */
function namedSchema(list: EnumJsonSchema): EnumJsonSchema {
  const blanks = { type: undefined, properties: undefined, description: undefined, 'x-enumNames': undefined };
  return { ...(blanks as object), ...list };
}

// Swagger keeps the first schema of a name and silently reuses it, so a name must never stand for two lists.
const taken = shared('OpenAPI schema names', new Map<string, string>());

function schemaName(mapping: Mapping, list: EnumJsonSchema, key: string, isNamedHere: boolean): string {
  const base = mapping.name === UNNAMED ? `${cases.pascal(key)}Enum` : mapping.name;
  const suffix = isNamedHere || mapping.subset?.isNamed ? '' : suffixOf(mapping);
  return claimName((base + suffix).replace(/[^\w.-]/g, '_'), JSON.stringify(list));
}

/** A suffix for the schema's name, if the values differ from the enum's default ones: `Kebab`, `Value`, `Subset`. */
function suffixOf(mapping: Mapping): string {
  const { names, members, serialized, options } = wholeEnum(mapping);
  // An Enum class may have its own wire options. Any other enum writes its names by default.
  const usual = members[0] instanceof Enum ? mappingOf(members[0], 'Swagger').serialized : names;
  const isUsual = serialized.every((value, i) => value === usual[i]);
  const format = options.as === 'value' ? 'value' : (options.case ?? (options.rename ? 'renamed' : 'name'));
  return (isUsual ? '' : cases.pascal(format)) + (mapping.subset ? 'Subset' : '');
}

/** The wanted name, or the first numbered one that does not stand for another list. */
function claimName(wanted: string, listed: string): string {
  let free = wanted;
  for (let n = 2; (taken.get(free) ?? listed) !== listed; n++) free = `${wanted}${n}`;
  taken.set(free, listed);
  return free;
}
