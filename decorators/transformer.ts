import { Transform, TransformationType, Type, type TransformFnParams, type TypeHelpOptions } from 'class-transformer';
import { isPlainObject } from '../src/errors/checks.js';
import { Carrier, unload } from './carrier.js';
import { copyField, isRefusal, readField, refusalOf, writeField } from './field-value.js';
import type { Field } from './field.js';
import { hasValidator } from './metadata.js';
import { Parcel } from './parcel.js';

type Holder = Record<string, unknown>;

// class-transformer runs the transforms of every ancestor, but just before them only the nearest type callback.
// So that callback tells the transforms whose turn it is, and which object is being filled.
let nearest: Field | undefined;
let visit: TypeHelpOptions | undefined;

/** Makes class-transformer convert a field in all three directions. */
export function registerTransformer(prototype: object, field: Field): void {
  const { key } = field;

  // On a stand-in, since on the prototype `@Type` records `design:type` and would construct the enum for an array.
  Type((options) => {
    nearest = field;
    visit = options;
    return field.each === 'record' && isPlainObject(options?.newObject) ? Parcel : Carrier;
  })({ constructor: prototype.constructor }, key);

  Transform((params: TransformFnParams): unknown => {
    const source = params.obj as Holder;
    const value: unknown = params.value;
    const target = visit?.object === source && visit.property === key ? (visit.newObject as Holder) : undefined;
    if (target && nearest !== field) return value;

    if (params.type === TransformationType.CLASS_TO_PLAIN) {
      const plain = writeField(field, value);
      return target && isPlainObject(plain) ? new Parcel(plain) : plain;
    }
    if (params.type === TransformationType.CLASS_TO_CLASS) {
      const copy = copyField(source[key]);
      // Under `@Expose({ name })`, class-transformer puts the result under the wire name alone.
      if (target && copy !== undefined) Reflect.set(target, key, copy);
      return copy;
    }
    // `@Expose()` visits an absent key, and would overwrite its default.
    if (value === undefined) return target?.[key];
    // `ignoreDecorators` hides the Carrier's property, but renames nothing.
    const input = params.options.ignoreDecorators ? source[key] : unload(value);
    try {
      return readField(field, input);
    } catch (error) {
      const validated = hasValidator(prototype, key) || (target && hasValidator(target, key));
      if (!validated || !isRefusal(error)) throw error;
      // Refused input stays in the field, unless it would pass there for a member, as `1` does under `strict`.
      return refusalOf(() => writeField(field, input)) ? input : error;
    }
  })(prototype, key);
}
