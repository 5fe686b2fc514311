// class-transformer 0.5 rebuilds each object with `new value.constructor()` before a transform sees it, and under
// `@Expose({ name })` the transform cannot find the original. So it is told to build a Carrier, which remembers.
import 'reflect-metadata';
import { Exclude, Expose, Type, type TypeHelpOptions } from 'class-transformer';

const originals = new WeakMap<object, unknown>();

@Exclude()
export class Carrier {
  // Visiting this property shows the callback both objects. Having no setter stops the visit from going deeper.
  @Expose()
  @Type((visit?: TypeHelpOptions) => {
    originals.set(visit!.newObject as object, visit!.object);
    return Object;
  })
  get original(): unknown {
    return originals.get(this);
  }
}

/** The input as it was, except that sets have become arrays. */
export function unload(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unload);
  return value instanceof Carrier ? value.original : value;
}
