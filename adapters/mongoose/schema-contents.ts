// Finds the enums in a schema. Every document of the program asks, so a schema with none must cost next to nothing.
import type { Converter } from './converter.js';
import type { Schema, SchemaType } from './internals.js';
import { converterOf, enumPaths } from './schema-type.js';

type PathList = readonly (readonly [path: string, converter: Converter])[];

interface Contents {
  /** A schema can gain paths. The lists are made again when one of these two counts has changed. */
  readonly enumCount: number;
  readonly childCount: number;
  readonly paths: PathList;
  readonly subschemas: readonly Schema[];
}

const cache = new WeakMap<Schema, Contents>();

/** The paths of a schema that hold members. A subdocument's paths are not among them, since it converts its own. */
export function enumPathsOf(schema: Schema): PathList {
  return contentsOf(schema).paths;
}

/** Whether a document of this schema can hold a member, in itself or in a subdocument at any depth. */
export function hasEnumWithin(root: Schema): boolean {
  // A schema may contain itself. The loop also visits what it adds to the set.
  const schemas = new Set([root]);
  for (const schema of schemas) {
    const { paths, subschemas } = contentsOf(schema);
    if (paths.length) return true;
    for (const subschema of subschemas) {
      schemas.add(subschema);
      for (const variant of Object.values(subschema.discriminators ?? {})) schemas.add(variant);
    }
  }
  return false;
}

function contentsOf(schema: Schema): Contents {
  const enumCount = enumPaths.count;
  const childCount = schema.childSchemas.length;
  const known = cache.get(schema);
  if (known?.enumCount === enumCount && known.childCount === childCount) return known;

  const paths = Object.entries(schema.paths).flatMap(([path, type]) => {
    const converter = converterOf(type);
    // A path with `$*` describes the values of a map, which the map's own path covers.
    return converter && !path.includes('$*') ? [[path, converter] as const] : [];
  });
  const contents = { enumCount, childCount, paths, subschemas: Object.values(schema.paths).flatMap(subschemaOf) };
  cache.set(schema, contents);
  return contents;
}

/** `childSchemas` would be simpler, but it leaves out those in some nested arrays and maps. */
function subschemaOf(type: SchemaType | undefined): Schema[] {
  if (!type) return [];
  return type.schema ? [type.schema] : subschemaOf(type.getEmbeddedSchemaType());
}
