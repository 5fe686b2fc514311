// The one door to class-transformer. Its workarounds stay in this folder, and nothing else imports them.
import { Transform, TransformationType, Type, type TransformFnParams } from 'class-transformer';
import { isPlainObject } from '../../src/inspect/plain-object.js';
import type { Field } from '../field.js';
import { copyField, isRefusal, readField, refusalOf, writeField } from '../field-value.js';
import { hasValidator } from '../metadata.js';
import { Carrier, unload } from './carrier.js';
import { Parcel } from './parcel.js';
import { beginVisit, currentVisit } from './visit.js';

type Holder = Record<string, unknown>;

/** Makes class-transformer convert a field in all three directions. */
export function registerTransformer(prototype: object, field: Field): void {
  // On a stand-in, since on the prototype `@Type` records `design:type` and would construct the enum for an array.
  Type((options) => {
    beginVisit(field, options);
    return field.each === 'record' && isPlainObject(options?.newObject) ? Parcel : Carrier;
  })({ constructor: prototype.constructor }, field.key);

  Transform((params: TransformFnParams): unknown => {
    const visit = currentVisit(params.obj, field.key);
    if (visit && visit.nearest !== field) return params.value;
    if (params.type === TransformationType.CLASS_TO_PLAIN) return toPlain(field, params, visit?.target);
    if (params.type === TransformationType.CLASS_TO_CLASS) return toCopy(field, params, visit?.target);
    return toInstance(prototype, field, params, visit?.target);
  })(prototype, field.key);
}

function toPlain(field: Field, params: TransformFnParams, target: Holder | undefined): unknown {
  const plain = writeField(field, params.value);
  return target && isPlainObject(plain) ? new Parcel(plain) : plain;
}

function toCopy(field: Field, params: TransformFnParams, target: Holder | undefined): unknown {
  const copy = copyField((params.obj as Holder)[field.key]);
  // Under `@Expose({ name })`, class-transformer puts the result under the wire name alone.
  if (target && copy !== undefined) Reflect.set(target, field.key, copy);
  return copy;
}

function toInstance(prototype: object, field: Field, params: TransformFnParams, target: Holder | undefined): unknown {
  const { key } = field;
  // `@Expose()` visits an absent key, and would overwrite its default.
  if (params.value === undefined) return target?.[key];
  // `ignoreDecorators` hides the Carrier's property, but renames nothing.
  const input = params.options.ignoreDecorators ? (params.obj as Holder)[key] : unload(params.value);
  try {
    return readField(field, input);
  } catch (error) {
    const validated = hasValidator(prototype, key) || (target && hasValidator(target, key));
    if (!validated || !isRefusal(error)) throw error;
    // Refused input stays in the field, unless it would pass there for a member, as `1` does under `strict`.
    return refusalOf(() => writeField(field, input)) ? input : error;
  }
}
