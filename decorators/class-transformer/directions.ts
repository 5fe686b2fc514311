import type { TransformFnParams } from 'class-transformer';
import { isPlainObject, type Field } from '../../src/adapter-kit.js';
import { fromUrl, originOf } from '../origin.js';
import { isValidated, readOrKeep, refusesNull } from '../rejected-input.js';
import { unwrapInput } from './input-wrapper.js';
import { withMembersWritten } from './map-values.js';
import { RecordWrapper } from './record-wrapper.js';
import { restoreDiscriminator } from './subtype-names.js';
import type { ResponseOptions } from './keep-members.js';

type Holder = Record<string, unknown>;

// One function for each of class-transformer's directions. `target` is the object being filled, if that is known.

export function toPlain(field: Field, params: TransformFnParams, target: Holder | undefined): unknown {
  const source = params.obj as Holder;
  const value: unknown = restoreDiscriminator(field, source) ? source[field.key] : params.value;
  const written = field.write(value);
  if ((params.options as ResponseOptions).keepMembers && !field.isKeyed) return value;
  // `each: 'keys'` needs no wrapper, because class-transformer does not filter the output for a `Map`.
  if (field.each === 'keys') return withMembersWritten(written);
  return target && field.each === 'record' && isPlainObject(written) ? new RecordWrapper(written) : written;
}

export function toCopy(field: Field, params: TransformFnParams, target: Holder | undefined): unknown {
  const source = params.obj as Holder;
  restoreDiscriminator(field, source);
  const copy = field.copy(source[field.key]);
  // Under `@Expose({ name })`, class-transformer puts the result only under the exposed name.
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
  // The InputWrapper does not work under `ignoreDecorators`. No key is renamed there, so the source has the input.
  let input = params.options.ignoreDecorators ? source[key] : unwrapInput(params.value);

  const isResponse = (params.options as ResponseOptions).type !== undefined;
  // The error takes the place of `null`, for which an `@IsOptional()` would skip the validator.
  if (input === null && !isResponse && refusesNull(field)) return field.inputError(input);
  const origin = originOf(field, source, source[key], isResponse);
  if (origin === 'program') return field.adopt(source[key]);
  if (origin === 'url' && isValidated(key, owner, target)) {
    input = fromUrl(field, input);
    if (input === undefined) return target?.[key];
  }

  // The fast path: most input is one valid member, so there is no need to look for a validator.
  const member = field.each ? undefined : field.mapping().read(input);
  if (member !== undefined) return member;
  const isCheckedLater = isResponse || isValidated(key, owner, target);
  return isCheckedLater ? readOrKeep(field, input) : field.read(input);
}
