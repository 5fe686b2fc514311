import { TypeMetadataStorage } from '@nestjs/graphql';
import {
  mappingOf,
  notesOf,
  shared,
  wholeEnum,
  type CheckedOptions,
  type Mapping,
  type OptionsOf,
} from '../../src/adapter-kit.js';
import type { EnumSource, WireOptions } from '../../src/index.js';
import { keepMembersInInput } from '../../decorators/class-transformer/index.js';
import { enumConfigOf } from '../graphql/enum-config.js';
import { keepObjectValues } from './object-values.js';

/** The types that are registered for each enum, keyed by their content. A schema may hold each type only once. */
const registered = shared('GraphQL types', new WeakMap<object, Map<string, object>>());

/**
 * Registers an enum, and returns a type to use in NestJS's own decorators.
 * Call it where you would call `registerEnumType`: at the top level of a module, not inside `() => Type`.
 *
 * @throws `EnumDefinitionError` if GraphQL cannot express the enum or the options.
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
  options?: CheckedOptions<O, OptionsOf<S>>,
): object;
export function registerEnum(source: unknown, options?: WireOptions): object {
  return typeRefOf(mappingOf(source, 'registerEnum', options), 'registerEnum');
}

export function typeRefOf(mapping: Mapping, place: string): object {
  const { name, values } = enumConfigOf(mapping, place);
  keepMembersInInput();
  const identity = wholeEnum(mapping).names;
  const refs = registered.get(identity) ?? new Map<string, object>();
  registered.set(identity, refs);

  const key = JSON.stringify([name, mapping.names, mapping.serialized, notesOf(mapping)]);
  let ref = refs.get(key);
  if (!ref) {
    ref = Object.fromEntries(Object.entries(values).map(([key, { value }]) => [key, value]));
    refs.set(key, ref);
    // `registerEnumType` would only queue this call. A lazy enum gets here while that queue is running, too late.
    TypeMetadataStorage.addEnumMetadata({ ref, name, valuesMap: values });
  }
  keepObjectValues(ref);
  return ref;
}
