import { checkOptionNames } from '../errors/definition.js';
import type { EnumSource, SerializedOf } from '../codec/types.js';
import { objectConverter, convertAt, customShapes } from './converter.js';
import { keyConverter } from './key-converter.js';
import type { KeyedRecordShape, KeyIn, RecordShape } from './shape.js';

/**
 * The shape of a dictionary: every value has the given shape, whatever its key.
 *
 * @example
 * ```ts
 * interface Team { roles: Record<string, Priority> }
 * const teams = jsonCodec<Team>({ roles: recordOf(Priority) });
 * ```
 * @category Other functions and classes
 */
export function recordOf<const S extends object>(shape: S): RecordShape<S>;
/**
 * The same for a dictionary that is keyed by an enum: by a TypeScript enum's values, or by an `Enum` class's names.
 * If the values hold no enum, give `{}` as their shape.
 *
 * Input with two keys for the same member is an error.
 *
 * @throws {@link EnumDefinitionError} if the members of `keys` cannot be told apart as text.
 * @example
 * ```ts
 * type Counts = Record<Priority, number>;
 * const counts = jsonCodec<Counts>(recordOf({}, { keys: Priority }));
 * ```
 */
export function recordOf<const S extends object, const K extends EnumSource>(
  shape: S,
  options: { readonly keys: K },
): KeyedRecordShape<S, KeyIn<K>, SerializedOf<K>>;
export function recordOf(shape: object, options?: { readonly keys: unknown }): object {
  // `map(recordOf)` passes an index here.
  const hasKeys = typeof options === 'object';
  if (hasKeys) checkOptionNames('recordOf', options, ['keys']);
  const convertKeys = hasKeys ? keyConverter(options.keys) : undefined;

  const record = {};
  customShapes.set(record, (compile) => {
    const convert = compile(shape);
    const convertValues = objectConverter((holder, walk) => {
      for (const key of Object.keys(holder)) convertAt(holder, key, convert, walk);
    });
    return convertKeys ? (value, walk) => convertKeys(convertValues(value, walk), walk) : convertValues;
  });
  return record;
}
