// If a field has a validator, bad input does not throw. It stays in the field, so that the validator can report it.
import 'reflect-metadata';
import { shared, type Field } from '../src/adapter-kit.js';
import { EnumError } from '../src/index.js';

const VALIDATED = shared('validated key', Symbol('enumerion:validated'));

export function declareValidator(prototype: object, key: string): void {
  Reflect.defineMetadata(VALIDATED, true, prototype, key);
}

const notNull = shared('fields that refuse null', new WeakSet<Field>());

export function declareNotNull(field: Field): void {
  notNull.add(field);
}

export function refusesNull(field: Field): boolean {
  return notNull.has(field);
}

/** Whether the field has a validator, either in the class that declares it or in the class being filled. */
export function isValidated(key: string, owner: object, target: object | undefined): boolean {
  return Reflect.hasMetadata(VALIDATED, owner, key) || (!!target && Reflect.hasMetadata(VALIDATED, target, key));
}

/**
 * Parses input, or else returns it unchanged for the validator.
 * If the validator would take the bad input for a member, like `1` under `strict`, this returns the error instead.
 */
export function readOrKeep(field: Field, input: unknown): unknown {
  // This spares the cost of an exception in the usual case.
  if (!field.each && !field.holdsMembers(input)) return field.mapping().read(input) ?? input;
  try {
    return field.read(input);
  } catch (error) {
    if (!isValueError(error)) throw error;
    return field.holdsMembers(input) ? error : input;
  }
}

/** Says why a value is not valid for the field. */
export function validationMessage(field: Field, value: unknown): string {
  if (isValueError(value)) return value.message;
  const isMissing = value === undefined || value === null;
  if (isMissing || (!field.each && field.mapping().read(value) === undefined)) return field.inputMessage(value);
  // Reading finds the item at fault. If the value reads well, it was never transformed, and writing reports that.
  const error = errorFrom(() => field.read(value)) ?? errorFrom(() => field.write(value));
  return error!.message;
}

/** True for an error that is about a value, rather than about a declaration. */
export function isValueError(error: unknown): error is EnumError {
  return error instanceof EnumError && error.code !== 'INVALID_DEFINITION';
}

/** The error that a conversion throws about its value, if any. Other errors are rethrown. */
function errorFrom(convert: () => unknown): EnumError | undefined {
  try {
    convert();
    return undefined;
  } catch (error) {
    if (isValueError(error)) return error;
    throw error;
  }
}
