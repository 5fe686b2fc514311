// class-transformer 0.5 rebuilds each object with `new value.constructor()` before a transform sees it, which throws
// for a member. Under `@Expose({ name })`, the transform cannot even find the original object.
// So class-transformer is told to build an InputWrapper instead, which keeps a reference to the original.
import 'reflect-metadata';
import { Exclude, Expose, Type, type TypeHelpOptions } from 'class-transformer';

const originals = new WeakMap<object, unknown>();

@Exclude()
export class InputWrapper {
  // For this property, class-transformer passes both the wrapper and the original to the `@Type` callback.
  // It then stops, because the property has no setter.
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
export function unwrapInput(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unwrapInput);
  return value instanceof InputWrapper ? value.original : value;
}
