import { invalid } from '../errors/definition.js';
import type { Mapping } from '../wire/mapping.js';
import { mappingOf } from '../wire/mapping-of.js';

/** A source whose members have the type `V`. Unlike `EnumSource` it reads no names, so an enum's own statics can use it. */
export type SourceOf<V> =
  | { readonly prototype: V }
  | { values(): readonly V[]; readonly '~standard': unknown }
  | readonly V[]
  | { readonly [name: Capitalize<string> | Uncapitalize<string>]: V };

/** The mapping behind a collection, which holds single members only. */
export function collectionMapping(source: unknown, collection: 'EnumSet' | 'EnumMap'): Mapping {
  const mapping = mappingOf(source, collection);
  if (mapping.options.flags) invalid(collection, 'it holds single members, not masks. Pass the enum without flags.');
  return mapping;
}
