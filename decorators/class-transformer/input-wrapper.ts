// class-transformer 0.5 rebuilds each object with `new value.constructor()` before a transform sees it, which throws
// for a member. Under `@Expose({ name })`, the transform cannot even find the original object.
// So class-transformer is told to build an InputWrapper instead, which keeps a reference to the original.
import 'reflect-metadata';
import { Exclude, Expose, Transform, Type, type TransformFnParams, type TypeHelpOptions } from 'class-transformer';
import { storage } from './internals.js';
import { fieldsByTransform } from './mapped-types.js';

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

const unwrapFirst = ({ value }: TransformFnParams): unknown => unwrapInput(value);

/**
 * Gives the input itself to a user's `@Transform` that runs before the field's own. The transforms of the farthest
 * ancestor run first, and of those the newest. So call this when the class is first used, and has all its decorators.
 */
export function unwrapForUserTransforms(type: object, key: string): void {
  let farthest: object | undefined;
  let hasUserTransform = false;
  for (let owner: object | null = type; owner; owner = Object.getPrototypeOf(owner) as object | null) {
    const transforms = storage._transformMetadatas.get(owner)?.get(key);
    if (!transforms) continue;
    farthest = transforms.at(-1)?.transformFn === unwrapFirst ? undefined : owner;
    hasUserTransform ||= transforms.some(({ transformFn }) => !fieldsByTransform.has(transformFn));
  }
  if (!farthest || !hasUserTransform) return;
  const standIn: object = { constructor: farthest };
  Transform(unwrapFirst, { toClassOnly: true })(standIn, key);
}
