import { container, convertAt, customShapes } from './converter.js';
import type { RecordShape } from './shape.js';

/**
 * The shape of a dictionary: every value has the given shape, whatever its key.
 *
 * @example
 * ```ts
 * const teams = jsonCodec<{ roles: Record<string, Role> }>({ roles: recordOf(Role) });
 * ```
 */
export function recordOf<const S extends object>(shape: S): RecordShape<S> {
  const record = {};
  customShapes.set(record, (compile) => {
    const convert = compile(shape);
    return container((holder, walk) => {
      for (const key of Object.keys(holder)) convertAt(holder, key, convert, walk);
    });
  });
  return record as RecordShape<S>;
}
