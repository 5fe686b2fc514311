import { checkKnownMembersOnly } from '../codec/keys.js';
import { mappingOf } from '../codec/mapping-of.js';
import type { Mapping } from '../mapping/mapping.js';

/** An enum whose members have the type `V`. Unlike `EnumSource`, it can be used in the enum's own static fields. */
export type SourceOf<V> =
  | { readonly prototype: V }
  | { values(): readonly V[]; readonly '~standard': unknown }
  | readonly V[]
  | { readonly [name: Capitalize<string> | Uncapitalize<string>]: V };

export function collectionMapping(source: unknown, collection: 'EnumSet' | 'EnumMap'): Mapping {
  const mapping = mappingOf(source, collection);
  checkKnownMembersOnly(mapping, collection, 'it');
  return mapping;
}
