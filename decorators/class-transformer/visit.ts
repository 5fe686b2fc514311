// For an inherited property, class-transformer runs the `@Transform` of every class that declares it. Just before,
// it runs only the nearest `@Type` callback. So that callback records which declaration is to convert the value,
// and which object is being filled.
import type { TypeHelpOptions } from 'class-transformer';
import { shared, type Field } from '../../src/adapter-kit.js';

/** One property's conversion. */
export interface Visit {
  /** The declaration that is to convert it. It is then cleared, because a mapped type may hold a transform twice. */
  pending: Field | undefined;
  readonly place: TypeHelpOptions | undefined;
}

// Shared, because a class and its parent may have been declared through different copies of the library.
const visits = shared<{ latest?: Visit }>('class-transformer visits', {});

export function beginVisit(field: Field, place: TypeHelpOptions | undefined): void {
  visits.latest = { pending: field, place };
}

/** The visit to this property of this object, unless another `@Type` has replaced the field's own. */
export function currentVisit(source: unknown, key: string): Visit | undefined {
  const { latest } = visits;
  const place = latest?.place;
  return place && place.object === source && place.property === key ? latest : undefined;
}
