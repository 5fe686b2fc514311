import { checkChoice, invalid } from '../src/errors/definition.js';
import { checkSingle } from '../src/wire/keys.js';
import type { Mapping } from '../src/wire/mapping.js';
import { isThunk, mappingOf } from '../src/wire/mapping-of.js';
import type { WireOptions } from '../src/wire/options.js';
import type { EnumSource } from '../src/wire/types.js';
import type { Each } from './field-type.js';

/** The options of `@EnumField`: the wire options, and `each`. */
export interface EnumFieldOptions<V = unknown, N extends string = string> extends WireOptions<V, N> {
  /**
   * The field holds several members: in an array (`true`), a `Set` (`'set'`), an `EnumSet` (`'enumSet'`),
   * as the values of an object (`'record'`), or as the keys of an `EnumMap` (`'keys'`).
   * The first three read a lone value as a list of one.
   */
  readonly each?: Each;
}

/** One declaration of a field or parameter. */
export interface Field {
  readonly key: string;
  readonly each: Each;
  readonly options: WireOptions | undefined;
  readonly source: () => EnumSource;
  readonly mapping: () => Mapping;
}

/** Checks a declaration at once, or on first use where the source is a thunk. */
export function createField(key: string, place: string, given: unknown, fieldOptions: EnumFieldOptions = {}): Field {
  const { each = false, ...rest } = fieldOptions;
  checkChoice(place, 'each', each, [true, false, 'set', 'enumSet', 'record', 'keys']);
  const options = Object.keys(rest).length ? rest : undefined;
  const source = (isThunk(given) ? given : () => given) as () => EnumSource;
  let resolved: Mapping | undefined;
  const resolve = (): Mapping => {
    const mapping = mappingOf(source(), place, options);
    if (each === 'enumSet' || each === 'keys') checkSingle(mapping, place, each === 'keys' ? 'a key' : 'an EnumSet');
    if (each === 'keys' && mapping.forms.some((form) => form === 'constructor' || form === '__proto__')) {
      invalid(place, 'class-transformer drops the keys "constructor" and "__proto__". Rename that member.');
    }
    return mapping;
  };
  if (given === undefined) invalid(place, 'the enum is undefined. If modules import each other, pass () => TheEnum.');
  if (!isThunk(given)) resolved = resolve();
  return { key, each, options, source, mapping: () => (resolved ??= resolve()) };
}
