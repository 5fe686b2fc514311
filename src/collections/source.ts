import { checkSingle } from '../wire/keys.js';
import type { Mapping } from '../wire/mapping.js';
import { mappingOf } from '../wire/mapping-of.js';

/** A source whose members have the type `V`. Unlike `EnumSource` it reads no names, so an enum's own statics can use it. */
export type SourceOf<V> =
  | { readonly prototype: V }
  | { values(): readonly V[]; readonly '~standard': unknown }
  | readonly V[]
  | { readonly [name: Capitalize<string> | Uncapitalize<string>]: V };

export function collectionMapping(source: unknown, collection: 'EnumSet' | 'EnumMap'): Mapping {
  const mapping = mappingOf(source, collection);
  checkSingle(mapping, collection, 'it');
  return mapping;
}
