// Where a validator will look at a field, refused input waits there for it, in place of an exception.
import 'reflect-metadata';
import { EnumError } from '../src/errors/enum-error.js';
import type { Field } from './field.js';
import { holdsMembers, readField, writeField } from './field-value.js';

interface Refusal {
  readonly input: unknown;
  readonly error: EnumError;
}

const VALIDATED = Symbol('enumerion:validated');

// Kept so that the validator need not refuse the same input again.
const refusals = new WeakMap<object, Map<string, Refusal>>();

export function declareValidator(prototype: object, key: string): void {
  Reflect.defineMetadata(VALIDATED, true, prototype, key);
}

/** Whether the class that declared the field, or that of the object being filled, validates it. */
export function isValidated(key: string, owner: object, target: object | undefined): boolean {
  return Reflect.hasMetadata(VALIDATED, owner, key) || (!!target && Reflect.hasMetadata(VALIDATED, target, key));
}

/** Reads input, and leaves what it refuses for the validator. */
export function readOrLeave(field: Field, input: unknown, target: object | undefined): unknown {
  const mapping = field.mapping();

  // Only the message will be shown, and capturing a stack would be the larger part of the work.
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  Reflect.set(Error, 'stackTraceLimit', undefined);
  try {
    if (field.each || input === null) return readField(field, input);
    return leaveRefused(field, input, mapping.refusal(input, { path: field.key }), target);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return leaveRefused(field, input, error, target);
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

/** What the field is to hold: the input, unless it would pass there for a member, as `1` does under `strict`. */
function leaveRefused(field: Field, input: unknown, error: EnumError, target: object | undefined): unknown {
  if (holdsMembers(field, input)) return error;
  if (target) {
    const byKey = refusals.get(target) ?? new Map<string, Refusal>();
    refusals.set(target, byKey.set(field.key, { input, error }));
  }
  return input;
}

/** Why a field's value is not valid, if it is not. */
export function problemWith(field: Field, holder: object, value: unknown): EnumError | undefined {
  if (value === undefined || value === null) return field.mapping().refusal(value, { path: field.key });
  if (holdsMembers(field, value)) return undefined;
  if (isRefusal(value)) return value;
  const earlier = refusals.get(holder)?.get(field.key);
  if (earlier?.input === value) return earlier.error;
  // Reading finds the item at fault. What reads well was never transformed, and writing says so.
  return refusalOf(() => readField(field, value)) ?? refusalOf(() => writeField(field, value));
}

/** True for an error that blames a value, and not a declaration. */
export function isRefusal(error: unknown): error is EnumError {
  return error instanceof EnumError && error.code !== 'INVALID_DEFINITION';
}

/** The error with which a conversion refuses its value, if it does. Any other error is thrown on. */
function refusalOf(convert: () => unknown): EnumError | undefined {
  try {
    convert();
    return undefined;
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}
