import { TypeMetadataStorage } from '@nestjs/graphql';
import { spareMembersInInput } from '../../decorators/class-transformer/index.js';
import type { Mapping } from '../../src/wire/mapping.js';
import { mappingOf } from '../../src/wire/mapping-of.js';
import { notesOf } from '../../src/wire/notes.js';
import type { Exactly, WireOptions } from '../../src/wire/options.js';
import type { EnumSource, OptionsOf } from '../../src/wire/types.js';
import { enumConfigOf } from '../graphql/enum-config.js';
import { keepObjectValues } from './object-values.js';

/** For each enum, its registered types by all that they show. A schema may hold each only once. */
const registered = new WeakMap<object, Map<string, object>>();

/**
 * The enum as a type for NestJS's own decorators. Call it where you would call `registerEnumType`, outside any thunk.
 *
 * @example
 * ```ts
 * const StatusType = registerEnum(OrderStatus);
 * class Orders {
 *   @Query(() => [StatusType]) statuses() { return OrderStatus.values(); }
 * }
 * ```
 */
export function registerEnum<const S extends EnumSource, const O extends OptionsOf<S> = Record<never, never>>(
  source: S,
  options?: Exactly<O, OptionsOf<S>>,
): object;
export function registerEnum(source: unknown, options?: WireOptions): object {
  return typeRefOf(mappingOf(source, 'registerEnum', options), 'registerEnum');
}

export function typeRefOf(mapping: Mapping, place: string): object {
  const { name, values } = enumConfigOf(mapping, place);
  spareMembersInInput();
  const identity = (mapping.subset?.whole ?? mapping).names;
  const refs = registered.get(identity) ?? new Map<string, object>();
  registered.set(identity, refs);

  const key = JSON.stringify([name, mapping.names, mapping.forms, notesOf(mapping)]);
  let ref = refs.get(key);
  if (!ref) {
    ref = Object.fromEntries(Object.entries(values).map(([form, { value }]) => [form, value]));
    refs.set(key, ref);
    keepObjectValues(ref);
    // `registerEnumType` only queues this, which is too late for a thunk that is resolved as the queue runs.
    TypeMetadataStorage.addEnumMetadata({ ref, name, valuesMap: values });
  }
  return ref;
}
