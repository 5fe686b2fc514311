import { checkOptionNames, invalid } from '../errors/definition.js';
import { nameOf } from '../roster/roster.js';
import { formatPath } from '../text/path.js';
import type { Form } from '../wire/form.js';
import { checkSingle, readKeys, writeKeys } from '../wire/keys.js';
import type { Mapping } from '../wire/mapping.js';
import { mappingOf } from '../wire/mapping-of.js';
import { corrupt } from '../wire/members.js';
import type { EnumSource, MemberOf, NameOf, WireFormOf } from '../wire/types.js';
import { container, convertAt, customShapes, type Converter } from './converter.js';
import type { KeyedRecordShape, RecordShape } from './shape.js';

/**
 * The shape of a dictionary: every value has the given shape, whatever its key.
 *
 * @example
 * ```ts
 * interface Team { roles: Record<string, Priority> }
 * const teams = jsonCodec<Team>({ roles: recordOf(Priority) });
 * ```
 */
export function recordOf<const S extends object>(shape: S): RecordShape<S>;
/**
 * The same for a dictionary that is keyed by an enum: by a native enum's values, or by an `Enum` class's names.
 * Where the values hold no enum, their shape is `{}`.
 *
 * @example
 * ```ts
 * type Counts = Record<Priority, number>;
 * const counts = jsonCodec<Counts>(recordOf({}, { keys: Priority }));
 * ```
 */
export function recordOf<const S extends object, const K extends EnumSource>(
  shape: S,
  options: { readonly keys: K },
): KeyedRecordShape<
  S,
  MemberOf<K> extends PropertyKey ? MemberOf<K> : MemberOf<K> extends bigint ? string : NameOf<K>,
  WireFormOf<K>
>;
export function recordOf(shape: object, options?: { readonly keys: unknown }): object {
  // `map(recordOf)` passes an index here.
  const hasKeys = typeof options === 'object';
  if (hasKeys) checkOptionNames('recordOf', options, ['keys']);
  const convertKeys = hasKeys ? keyConverter(options.keys) : undefined;

  const record = {};
  customShapes.set(record, (compile) => {
    const convert = compile(shape);
    const convertValues = container((holder, walk) => {
      for (const key of Object.keys(holder)) convertAt(holder, key, convert, walk);
    });
    return convertKeys ? (value, walk) => convertKeys(convertValues(value, walk), walk) : convertValues;
  });
  return record;
}

function keyConverter(source: unknown): Converter {
  const mapping = mappingOf(source, 'The keys of recordOf');
  checkSingle(mapping, 'recordOf', 'a key');
  const byKey = membersByKey(mapping);

  const convert: Converter = (value, walk) => {
    if (typeof value !== 'object' || !value) return value;
    if (Array.isArray(value)) return value.map((item, i) => convert(item, { ...walk, path: [...walk.path, i] }));
    const path = formatPath(walk.path);
    if (walk.writing) {
      const entries = Object.entries(value).map(
        ([key, item]) => [byKey.get(key) ?? corrupt(mapping, key, path), item] as const,
      );
      return writeKeys(mapping, entries, path);
    }
    return Object.fromEntries(
      Array.from(readKeys(mapping, value, path), ([member, item]) => [keyOf(mapping, member), item]),
    );
  };
  return convert;
}

/** The key that a member has in memory. */
function keyOf(mapping: Mapping, member: unknown): string {
  return typeof member === 'object' ? nameOf(mapping, member) : (member as Form).toString();
}

function membersByKey(mapping: Mapping): Map<string, unknown> {
  const byKey = new Map(mapping.members.map((member) => [keyOf(mapping, member), member]));
  if (byKey.size < mapping.members.length || mapping.members.some((member) => typeof member === 'symbol')) {
    invalid(mapping.name, 'its members cannot be told apart as keys, which are text. Use an EnumMap.');
  }
  return byKey;
}
