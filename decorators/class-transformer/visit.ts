// For an inherited property, class-transformer runs the `@Transform` of every class that declares it. Just before,
// it runs only the nearest `@Type` callback. So that callback records which declaration is to convert the value,
// and which object is being filled.
import type { TransformFnParams, TypeHelpOptions } from 'class-transformer';
import { shared, type Field } from '../../src/adapter-kit.js';

/** One property's conversion. */
interface Visit {
  readonly field: Field;
  target: Record<string, unknown> | undefined;
  /** The options of the call that has converted the value. A mapped type may hold a transform twice. */
  convertedIn: object | undefined;
}

// The two callbacks have only the source object in common. As a weak key, it is not kept alive by its visit.
// Shared, because a class and its parent may have been declared through different copies of the library.
const visits = shared('class-transformer visits', new WeakMap<object, Visit>());

export function beginVisit(field: Field, place: TypeHelpOptions): void {
  visits.set(place.object, { field, target: place.newObject as Visit['target'], convertedIn: undefined });
}

/**
 * Asked by each transform. It gives `false` if the value is not this declaration's to convert. Otherwise it gives the
 * object that is being filled, which is unknown if another `@Type` has replaced the field's own.
 */
export function takeVisit(field: Field, { obj, options }: TransformFnParams): Visit['target'] | false {
  const visit = visits.get(obj as object);
  const isCurrent = visit?.field.key === field.key && (visit.convertedIn ?? options) === options;
  if (!isCurrent) return undefined;
  if (visit.field !== field || visit.convertedIn) return false;
  const { target } = visit;
  visit.target = undefined;
  visit.convertedIn = options;
  return target;
}
