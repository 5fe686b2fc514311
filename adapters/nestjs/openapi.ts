import type { Field } from '../../decorators/field.js';
import { UNNAMED } from '../../src/roster/native.js';
import { cases } from '../../src/text/spelling.js';
import { jsonSchemaOf } from '../../src/wire/json-schema.js';
import { mappings } from '../../src/wire/registry.js';
import type { EnumJsonSchema } from '../../src/wire/types.js';

/** How a field appears in the document: by reference to a named list of wire forms, or inline where Swagger cannot refer. */
export type Documented =
  | { readonly enumName: string; readonly schema: EnumJsonSchema; readonly isArray: boolean }
  | { readonly inline: { type?: string; items?: object; additionalProperties?: object } };

export function documented(field: Field): Documented {
  const schema = jsonSchemaOf(field.mapping());
  if (field.each === 'record') return { inline: { type: 'object', additionalProperties: schema } };
  if (schema.enum) return { enumName: schemaName(field), schema, isArray: !!field.each };
  if (field.each) return { inline: { type: 'array', items: schema } };
  return schema.items ? { enumName: schemaName(field), schema: schema.items, isArray: true } : { inline: schema };
}

// Swagger keeps the first schema of a name and silently reuses it, so a name must never stand for two lists.
const taken = new Map<string, string>();

function schemaName(field: Field): string {
  const { name, names, members, forms, options } = field.mapping();
  const listed = JSON.stringify(forms);
  // A member of an Enum class knows its enum's default format; a native enum's is its names.
  const usual = mappings.get(members[0] as object)?.forms ?? names;
  const ownFormat = field.options?.name !== undefined || listed === JSON.stringify(usual);
  const format = options.as === 'value' ? 'value' : (options.case ?? 'name');
  const suffix = ownFormat ? '' : cases.pascal(format);
  const base = name === UNNAMED ? `${cases.pascal(field.key)}Enum` : name;
  const wanted = (base + suffix).replace(/[^\w.-]/g, '_');

  return claimName(wanted, listed);
}

/** The wanted name, or the first numbered one that does not stand for another list. */
function claimName(wanted: string, listed: string): string {
  let free = wanted;
  for (let n = 2; (taken.get(free) ?? listed) !== listed; n++) free = `${wanted}${n}`;
  taken.set(free, listed);
  return free;
}
