import type { TransformFnParams } from 'class-transformer';
import { isPlainObject } from '../../src/inspect/plain-object.js';
import type { Field } from '../field.js';
import { adoptField, copyField, holdsMembers, isKeyed, readField, writeField } from '../field-value.js';
import { isPreRead } from '../pre-read.js';
import { isValidated, readOrLeave } from '../refusals.js';
import { fromUrl, isFromUrl } from '../url-text.js';
import { unload } from './carrier.js';
import { restoreDiscriminator } from './discriminator.js';
import { Parcel } from './parcel.js';
import type { ResponseOptions } from './whole-members.js';

type Holder = Record<string, unknown>;

/** `target` is the object that is being filled, where that is known. */
export function toPlain(field: Field, params: TransformFnParams, target: Holder | undefined): unknown {
  const source = params.obj as Holder;
  let value: unknown = params.value;
  if (!holdsMembers(field, value) && restoreDiscriminator(field, source)) value = source[field.key];
  const written = writeField(field, value);
  if ((params.options as ResponseOptions).keepMembers && !isKeyed(field)) return value;
  // class-transformer does not filter what stands for a `Map`, and goes on to convert its values.
  return target && field.each === 'record' && isPlainObject(written) ? new Parcel(written) : written;
}

export function toCopy(field: Field, params: TransformFnParams, target: Holder | undefined): unknown {
  const copy = copyField(field, (params.obj as Holder)[field.key]);
  // Under `@Expose({ name })`, class-transformer puts the result under the wire name alone.
  if (target && copy !== undefined) Reflect.set(target, field.key, copy);
  return copy;
}

export function toInstance(
  field: Field,
  params: TransformFnParams,
  target: Holder | undefined,
  owner: object,
): unknown {
  const { key } = field;
  const source = params.obj as Holder;
  // `@Expose()` visits an absent key, and would overwrite its default.
  if (params.value === undefined) return target?.[key];
  // `ignoreDecorators` hides the Carrier's property, but renames nothing.
  let input = params.options.ignoreDecorators ? source[key] : unload(params.value);

  // NestJS reads a response into its `type` before it writes it. That, an instance and a Map are no input from outside.
  const isResponse = (params.options as ResponseOptions).type !== undefined;
  const isHeld =
    (isResponse || !isPlainObject(source) || input instanceof Map || isPreRead(owner, key)) &&
    source[key] !== undefined;
  if (isHeld && holdsMembers(field, source[key])) return adoptField(field, source[key]);

  if (isFromUrl(source) && isValidated(key, owner, target)) {
    input = fromUrl(field, input);
    if (input === undefined) return target?.[key];
  }

  // Most input is one good member, for which the metadata need not be asked.
  const member = field.each ? undefined : field.mapping().read(input);
  if (member !== undefined) return member;
  const mayLeave = isResponse || isValidated(key, owner, target);
  return mayLeave ? readOrLeave(field, input, target) : readField(field, input);
}
