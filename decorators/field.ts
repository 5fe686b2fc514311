import { checkOneOf } from '../src/errors/checks.js';
import { invalid } from '../src/errors/enum-error.js';
import type { WireOptions } from '../src/wire/options.js';
import type { EnumSource } from '../src/wire/types.js';
import { isThunk, wireOf } from '../src/wire/wire-of.js';
import type { Wire } from '../src/wire/wire.js';

/** The options of `@EnumField`: the wire options, and `each`. */
export interface EnumFieldOptions<V = unknown, N extends string = string> extends WireOptions<V, N> {
  /**
   * The field holds several members: in an array (`true`), a `Set` (`'set'`), an `EnumSet` (`'enumSet'`),
   * or as the values of an object (`'record'`). The first three read a lone value as a list of one.
   */
  readonly each?: boolean | 'set' | 'enumSet' | 'record';
}

/** One declaration of a field or parameter. */
export interface Field {
  readonly key: string;
  readonly each: NonNullable<EnumFieldOptions['each']>;
  readonly options: WireOptions | undefined;
  readonly source: () => EnumSource;
  readonly wire: () => Wire;
}

/** Checks a declaration at once, or on first use where the source is a thunk. */
export function createField(key: string, owner: string, given: unknown, fieldOptions: EnumFieldOptions = {}): Field {
  const { each = false, ...rest } = fieldOptions;
  checkOneOf(owner, each, [true, false, 'set', 'enumSet', 'record']);
  const options = Object.keys(rest).length ? rest : undefined;
  const source = (isThunk(given) ? given : () => given) as () => EnumSource;
  let resolved: Wire | undefined;
  const resolve = (): Wire => {
    const wire = wireOf(source(), owner, options);
    if (each === 'enumSet' && wire.options.flags)
      invalid(owner, "an EnumSet holds no masks; drop flags or each: 'enumSet'");
    return wire;
  };
  if (given === undefined) invalid(owner, 'the enum is undefined; if modules import each other, pass () => TheEnum');
  if (!isThunk(given)) resolved = resolve();
  return { key, each, options, source, wire: () => (resolved ??= resolve()) };
}
