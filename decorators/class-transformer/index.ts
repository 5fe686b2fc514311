// Only this folder imports class-transformer, and the rest of the library imports only this file from the folder.
import './supported.js';
import { Transform, TransformationType, Type, type TransformFnParams } from 'class-transformer';
import { isPlainObject, type Field } from '../../src/adapter-kit.js';
import { InputWrapper, unwrapForUserTransforms } from './input-wrapper.js';
import { toCopy, toInstance, toPlain } from './directions.js';
import { fieldsByTransform } from './mapped-types.js';
import { RecordWrapper } from './record-wrapper.js';
import { beginVisit, takeVisit } from './visit.js';

export { patchDiscriminators } from './discriminator.js';
export { copiedFields, copiedForeignKeys } from './mapped-types.js';
export { isOwnTransformer, keepMembersInInput, toPlainResponse } from './keep-members.js';

/** Makes class-transformer convert a field in all three directions. It calls `onInput` before it reads a value. */
export function registerTransformer(prototype: object, field: Field, onInput: () => void): void {
  const typesSeen = new WeakSet<object>();
  // `@Type` is applied to a stand-in for the prototype. On the real one it would read `design:type`,
  // and class-transformer would then call the enum's constructor when the input is an array.
  Type((place) => {
    if (!place) return InputWrapper;
    beginVisit(field, place);
    const type = (place.newObject as object).constructor;
    if (!typesSeen.has(type)) {
      unwrapForUserTransforms(type, field.key);
      typesSeen.add(type);
    }
    if (!field.isKeyed || !isPlainObject(place.newObject)) return InputWrapper;
    // Without a type, each value of a map is serialized by the decorators of its own class.
    return field.each === 'record' ? RecordWrapper : (undefined as never);
  })({ constructor: prototype.constructor }, field.key);

  function transform(params: TransformFnParams): unknown {
    const target = takeVisit(field, params);
    if (target === false) return params.value;
    if (params.type === TransformationType.CLASS_TO_PLAIN) return toPlain(field, params, target);
    if (params.type === TransformationType.CLASS_TO_CLASS) return toCopy(field, params, target);
    onInput();
    return toInstance(field, params, target, prototype);
  }
  fieldsByTransform.set(transform, field);
  Transform(transform)(prototype, field.key);
}
