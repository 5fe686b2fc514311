// The one door to class-transformer. Its workarounds stay in this folder, and nothing else imports them.
import { Transform, TransformationType, Type, type TransformFnParams } from 'class-transformer';
import { isPlainObject } from '../../src/inspect/plain-object.js';
import type { Field } from '../field.js';
import { isKeyed } from '../field-value.js';
import { Carrier } from './carrier.js';
import { toCopy, toInstance, toPlain } from './directions.js';
import { fieldsByTransform } from './mapped-types.js';
import { Parcel } from './parcel.js';
import { beginVisit, currentVisit } from './visit.js';

export { copiedFields } from './mapped-types.js';
export { spareMembersInInput, toPlainResponse } from './whole-members.js';

/** Makes class-transformer convert a field in all three directions. */
export function registerTransformer(prototype: object, field: Field): void {
  // On a stand-in, since on the prototype `@Type` records `design:type` and would construct the enum for an array.
  Type((place) => {
    beginVisit(field, place);
    if (!isKeyed(field) || !isPlainObject(place?.newObject)) return Carrier;
    // With no type, each value of a map is written as its own class says.
    return field.each === 'record' ? Parcel : (undefined as never);
  })({ constructor: prototype.constructor }, field.key);

  function transform(params: TransformFnParams): unknown {
    const visit = currentVisit(params.obj, field.key);
    if (visit) {
      if (visit.due !== field) return params.value;
      visit.due = undefined;
    }
    const target = visit?.place?.newObject as Record<string, unknown> | undefined;
    if (params.type === TransformationType.CLASS_TO_PLAIN) return toPlain(field, params, target);
    if (params.type === TransformationType.CLASS_TO_CLASS) return toCopy(field, params, target);
    return toInstance(field, params, target, prototype);
  }
  fieldsByTransform.set(transform, field);
  Transform(transform)(prototype, field.key);
}
