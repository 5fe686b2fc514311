import type { Field } from '../../decorators/field.js';
import { isEnumClass } from '../../src/roster/brand.js';
import { UNNAMED } from '../../src/roster/native.js';
import { cases } from '../../src/text/spelling.js';
import { jsonSchemaOf } from '../../src/wire/json-schema.js';
import type { Mapping } from '../../src/wire/mapping.js';
import { mappingOf } from '../../src/wire/mapping-of.js';
import { mappings } from '../../src/wire/registry.js';
import type { EnumJsonSchema } from '../../src/wire/types.js';
import { describeEnumClass, onEnumClassDescribed } from './enum-class-schema.js';

/** How a field appears in the document: by reference to a named list of wire forms, or inline where Swagger cannot refer. */
export type Documented =
  | { readonly enumName: string; readonly schema: EnumJsonSchema; readonly isArray: boolean }
  | { readonly inline: { type?: string; items?: object; additionalProperties?: object } };

onEnumClassDescribed(documentClass);

export function documented(field: Field): Documented {
  const mapping = field.mapping();
  // The plugin may have given the class a static of its own, which hides the hook above.
  if (isEnumClass(field.source())) documentClass(field.source());

  const schema = jsonSchemaOf(mapping);
  if (field.each === 'record') return { inline: { type: 'object', additionalProperties: schema } };
  if (field.each && !schema.enum) return { inline: { type: 'array', items: schema } };
  const list = schema.enum ? schema : schema.items;
  if (!list) return { inline: schema };
  const enumName = schemaName(mapping, field.key, field.options?.name !== undefined);
  return { enumName, schema: namedSchema(list), isArray: !!field.each || list !== schema };
}

function documentClass(type: object): void {
  const mapping = mappingOf(type, 'Swagger');
  describeEnumClass(type, schemaName(mapping, '', false), namedSchema(jsonSchemaOf(mapping)));
}

/** Swagger warns when its two ways to a schema differ even in an undefined key, so each gets the other's. */
function namedSchema(list: EnumJsonSchema): EnumJsonSchema {
  const blanks = { type: undefined, properties: undefined, description: undefined, 'x-enumNames': undefined };
  return { ...(blanks as object), ...list };
}

// Swagger keeps the first schema of a name and silently reuses it, so a name must never stand for two lists.
const taken = new Map<string, string>();

function schemaName({ name, names, members, forms, options }: Mapping, key: string, isNamedHere: boolean): string {
  const listed = JSON.stringify(forms);
  // A member of an Enum class knows its enum's default format; a native enum's is its names.
  const usual = mappings.get(members[0] as object)?.forms ?? names;
  const format = options.as === 'value' ? 'value' : (options.case ?? 'name');
  const suffix = isNamedHere || listed === JSON.stringify(usual) ? '' : cases.pascal(format);
  const base = name === UNNAMED ? `${cases.pascal(key)}Enum` : name;
  return claimName((base + suffix).replace(/[^\w.-]/g, '_'), listed);
}

/** The wanted name, or the first numbered one that does not stand for another list. */
function claimName(wanted: string, listed: string): string {
  let free = wanted;
  for (let n = 2; (taken.get(free) ?? listed) !== listed; n++) free = `${wanted}${n}`;
  taken.set(free, listed);
  return free;
}
