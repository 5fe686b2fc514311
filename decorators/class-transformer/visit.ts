// class-transformer runs the transforms of every ancestor, but just before them only the nearest type callback.
// So that callback tells the transforms whose turn it is, and which object is being filled.
import type { TypeHelpOptions } from 'class-transformer';
import type { Field } from '../field.js';

/** One property's conversion. */
export interface Visit {
  /** The declaration that wins. */
  readonly nearest: Field;
  /** The object that is being filled. */
  readonly target: Record<string, unknown>;
}

let latest: { readonly field: Field; readonly options: TypeHelpOptions | undefined } | undefined;

export function beginVisit(field: Field, options: TypeHelpOptions | undefined): void {
  latest = { field, options };
}

/** The visit to this property of this object, unless another `@Type` has replaced the field's own. */
export function currentVisit(source: unknown, key: string): Visit | undefined {
  if (!latest?.options || latest.options.object !== source || latest.options.property !== key) return undefined;
  return { nearest: latest.field, target: latest.options.newObject as Visit['target'] };
}
