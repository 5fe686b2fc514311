import type { Field } from '../../decorators/field.js';
import { isEnumClass } from '../../src/roster/brand.js';
import { UNNAMED } from '../../src/roster/native.js';
import { cases } from '../../src/text/spelling.js';
import { openApiSchemaOf, type EnumJsonSchema } from '../../src/wire/json-schema.js';
import type { Mapping } from '../../src/wire/mapping.js';
import { mappingOf } from '../../src/wire/mapping-of.js';
import { mappings } from '../../src/wire/registry.js';
import { describeEnumClass, onEnumClassDescribed } from './enum-class-schema.js';

/** How a field appears in the document: by reference to a named list of wire forms, or inline where Swagger cannot refer. */
export type Documented =
  | { readonly enumName: string; readonly schema: EnumJsonSchema; readonly isArray: boolean }
  | { readonly inline: { type?: string; [keyword: string]: unknown } };

onEnumClassDescribed(documentClass);

export function documented(field: Field): Documented {
  const mapping = field.mapping();
  // The plugin may have given the class a static of its own, which hides the hook above.
  if (isEnumClass(field.source())) documentClass(field.source());

  if (field.each === 'keys') {
    // OpenAPI 3.0 has no `propertyNames`.
    const properties = Object.fromEntries(mapping.forms.map((form) => [form, {}]));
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

function documentClass(type: object): void {
  const mapping = mappingOf(type, 'Swagger');
  const list = openApiSchemaOf(mapping);
  describeEnumClass(type, schemaName(mapping, list, '', false), namedSchema(list));
}

/** Swagger warns when its two ways to a schema differ even in an undefined key, so each gets the other's. */
function namedSchema(list: EnumJsonSchema): EnumJsonSchema {
  const blanks = { type: undefined, properties: undefined, description: undefined, 'x-enumNames': undefined };
  return { ...(blanks as object), ...list };
}

// Swagger keeps the first schema of a name and silently reuses it, so a name must never stand for two lists.
const taken = new Map<string, string>();

function schemaName(mapping: Mapping, list: EnumJsonSchema, key: string, isNamedHere: boolean): string {
  const base = mapping.name === UNNAMED ? `${cases.pascal(key)}Enum` : mapping.name;
  const suffix = isNamedHere || mapping.subset?.isNamed ? '' : suffixOf(mapping);
  return claimName((base + suffix).replace(/[^\w.-]/g, '_'), JSON.stringify(list));
}

/** Says how a list differs from the enum's usual one. */
function suffixOf(mapping: Mapping): string {
  const { names, members, forms, options } = mapping.subset?.whole ?? mapping;
  // A member of an Enum class knows its enum's default format; a native enum's is its names.
  const usual = mappings.get(members[0] as object)?.forms ?? names;
  const isUsual = forms.every((form, i) => form === usual[i]);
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
