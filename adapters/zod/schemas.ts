// What schema generators see. Some call `z.toJSONSchema`, and others, such as zod-to-openapi, read Zod's definitions.
import * as z from 'zod';
import { codecOf, openApiSchemaOf, type Mapping } from '../../src/adapter-kit.js';
import type { EnumJsonSchema } from '../../src/index.js';

const DESCRIPTIONS = 'x-enum-descriptions';

/** An ordinary Zod schema that accepts exactly what `format` writes. */
export function serializedSchema(mapping: Mapping, error: z.core.$ZodErrorMap): z.ZodType {
  const params = { error };
  function fromJson(json: EnumJsonSchema): z.ZodType {
    if (json.enum) return listSchema(json, params);
    if (json.items) return z.array(fromJson(json.items), params);
    if (json.anyOf) return z.union(json.anyOf.map(fromJson), params);
    if (json.pattern) return z.string(params).regex(new RegExp(json.pattern));
    if (json.maxLength) return z.string(params).max(json.maxLength);
    return json.type === 'integer' ? z.number(params).int() : z.number(params);
  }
  return fromJson(schemaWithDescriptions(mapping));
}

function listSchema(json: EnumJsonSchema, params: { error: z.core.$ZodErrorMap }): z.ZodType {
  const values = json.enum!;
  // zod-to-openapi takes any `z.enum` of numbers for integers, and refuses one that mixes numbers and strings.
  if (json.type !== 'string' && json.type !== 'integer') {
    return z.union(
      values.map((value) => z.literal(value)),
      params,
    );
  }
  // The keys are not the values, because Zod would take a numeric key for the reverse mapping of a TypeScript enum.
  const schema = z.enum(Object.fromEntries(values.map((value) => [`value ${value}`, value])), params);
  return DESCRIPTIONS in json ? schema.meta({ [DESCRIPTIONS]: json[DESCRIPTIONS] }) : schema;
}

/** Makes `z.toJSONSchema` write the enum's own JSON Schema for this schema. */
export function describeAs(schema: z.ZodType, mapping: Mapping): void {
  schema._zod.processJSONSchema = (context, json) => {
    const extended = schemaWithDescriptions(mapping);
    const isOpenApiList = context.target === 'openapi-3.0' && extended.enum;
    Object.assign(json, isOpenApiList ? extended : standardSchema(mapping));
  };
}

function schemaWithDescriptions(mapping: Mapping): EnumJsonSchema {
  const json = codecOf(mapping).jsonSchema();
  const descriptions = descriptionsOf(mapping);
  if (descriptions) Object.assign(listIn(json)!, { [DESCRIPTIONS]: descriptions });
  return json;
}

/** A strict validator refuses OpenAPI's extensions, so here the members' descriptions become one `description`. */
function standardSchema(mapping: Mapping): object {
  const lines = descriptionsOf(mapping)?.flatMap((text, i) => (text ? [`- ${mapping.serialized[i]}: ${text}`] : []));
  return { ...codecOf(mapping).jsonSchema(), ...(lines && { description: lines.join('\n') }) };
}

/** The text for each member, from the options `descriptions` and `deprecated`, if there is any. */
function descriptionsOf(mapping: Mapping): string[] | undefined {
  const list = listIn(openApiSchemaOf(mapping)) as { [DESCRIPTIONS]?: string[] } | undefined;
  return list?.[DESCRIPTIONS];
}

/** The part of a schema that lists the values. A mask has none. */
function listIn(json: EnumJsonSchema): EnumJsonSchema | undefined {
  return json.enum ? json : (json.items ?? json.anyOf?.[0]);
}
