// class-transformer runs the transforms of every ancestor, but just before them only the nearest type callback.
// So that callback tells the transforms whose turn it is, and which object is being filled.
import type { TypeHelpOptions } from 'class-transformer';
import type { Field } from '../field.js';

/** One property's conversion. */
export interface Visit {
  /** The declaration that is still to convert it. A mapped type may hold one transform twice. */
  due: Field | undefined;
  readonly place: TypeHelpOptions | undefined;
}

let latest: Visit | undefined;

export function beginVisit(field: Field, place: TypeHelpOptions | undefined): void {
  latest = { due: field, place };
}

/** The visit to this property of this object, unless another `@Type` has replaced the field's own. */
export function currentVisit(source: unknown, key: string): Visit | undefined {
  const place = latest?.place;
  return place && place.object === source && place.property === key ? latest : undefined;
}
