// class-validator's own rules are written for arrays of strings. `each` does not look inside an EnumSet or a record,
// and a list of names never equals a member. So `@IsNotIn` would let through what it is there to refuse.
// It has no hook for this, so its lookup of rules is patched, for enum fields only.
// class-validator is optional and is not imported here. It keeps its storage on the global object.
import { definitionError, isPlainObject, shared, type Field } from '../src/adapter-kit.js';
import { EnumSet } from '../src/index.js';
import { fieldOf, fieldsAt, isForeignField } from './metadata.js';

interface Arguments {
  readonly object: object;
  readonly property: string;
  readonly targetName: string;
  readonly constraints: readonly unknown[];
}

interface Validator {
  validate(value: unknown, args: Arguments): unknown;
  defaultMessage?(args: Arguments): string;
}

interface Constraint {
  readonly target: object;
  readonly name: string;
  readonly async: boolean;
  readonly instance: Validator;
}

interface Rule {
  readonly propertyName: string;
  readonly name?: string;
  readonly each?: boolean;
  readonly constraintCls?: object;
}

interface Storage {
  getTargetValidationMetadatas(type: unknown, ...filters: unknown[]): Rule[];
  getTargetValidatorConstraints(target: object): Constraint[];
  addConstraintMetadata(constraint: Constraint): void;
}

/** The rules that compare the value with what their first argument gives. */
const COMPARING = ['isIn', 'isNotIn', 'equals', 'notEquals', 'arrayContains', 'arrayNotContains'];
/** The rules that refuse anything but an array. */
const FOR_ARRAYS = [
  'isArray',
  'arrayContains',
  'arrayNotContains',
  'arrayNotEmpty',
  'arrayMinSize',
  'arrayMaxSize',
  'arrayUnique',
];

const patched = shared('storages with patched rules', new WeakSet<Storage>());
/** An adapted rule's constraint class is listed too, because a mapped type copies the adapted rule. */
const adaptedClasses = shared('adapted constraint classes', new WeakSet<object>());
const adaptedRules = new WeakMap<Rule, Rule>();

/** Does nothing until the program has used a decorator of class-validator. */
export function patchValidatorRules(): void {
  const storage = (globalThis as { classValidatorMetadataStorage?: Storage }).classValidatorMetadataStorage;
  if (!storage || patched.has(storage)) return;
  patched.add(storage);
  const original = storage.getTargetValidationMetadatas.bind(storage);

  storage.getTargetValidationMetadatas = (type, ...filters) => {
    const rules = original(type, ...filters);
    if (typeof type !== 'function') return rules;
    const fields = fieldsAt(type.prototype as object);
    return rules.map((rule) => (fields.has(rule.propertyName) && needsAdapting(rule) ? adapt(rule, storage) : rule));
  };
}

function needsAdapting({ name = '', each, constraintCls }: Rule): boolean {
  if (!constraintCls || adaptedClasses.has(constraintCls)) return false;
  return !!each || COMPARING.includes(name) || FOR_ARRAYS.includes(name);
}

/** The same rule, with validators that call the original ones through `validate`. */
function adapt(rule: Rule, storage: Storage): Rule {
  const known = adaptedRules.get(rule);
  if (known) return known;
  class Adapted {}
  for (const constraint of storage.getTargetValidatorConstraints(rule.constraintCls!)) {
    const instance: Validator = {
      validate: (value, args) => validate(rule, constraint.instance, value, args),
      defaultMessage: (args) => constraint.instance.defaultMessage?.(args) ?? '',
    };
    storage.addConstraintMetadata({ target: Adapted, name: constraint.name, async: constraint.async, instance });
  }
  const adapted = { ...rule, constraintCls: Adapted };
  adaptedClasses.add(Adapted);
  adaptedRules.set(rule, adapted);
  return adapted;
}

function validate(rule: Rule, validator: Validator, value: unknown, given: Arguments): unknown {
  const { name = '', each } = rule;
  const field = fieldOf(given.object, given.property);
  // class-validator applies `each` to the values of a map, and those are not the field's members.
  if (!field || field.each === 'keys' || isForeignField(field)) return validator.validate(value, given);

  if (COMPARING.includes(name) && each) checkNotMask(field, given);
  const args = COMPARING.includes(name) ? { ...given, constraints: withMembers(field, given.constraints) } : given;
  if (!each) {
    const isSet = value instanceof Set || value instanceof EnumSet;
    return validator.validate(isSet && FOR_ARRAYS.includes(name) ? [...(value as Iterable<unknown>)] : value, args);
  }
  const results = itemsOf(field, value).map((item) => validator.validate(item, args));
  const isAsync = results.some((result) => typeof (result as Partial<Promise<unknown>> | null)?.then === 'function');
  return isAsync ? Promise.all(results).then((all) => all.every(Boolean)) : results.every(Boolean);
}

/** class-validator itself goes through an array or a `Set`, so any other value here is one item. */
function itemsOf(field: Field, value: unknown): unknown[] {
  if (value instanceof EnumSet) return [...(value as Iterable<unknown>)];
  return field.each === 'record' && isPlainObject(value) ? Object.values(value) : [value];
}

/** Replaces each name in a rule's first argument with its member. */
function withMembers(field: Field, [compared, ...rest]: readonly unknown[]): unknown[] {
  const { find, ordinals, byName } = field.mapping();
  const toMember = (item: unknown): unknown => (ordinals.has(item) ? item : (find(item) ?? byName.get(item) ?? item));
  return [Array.isArray(compared) ? compared.map(toMember) : toMember(compared), ...rest];
}

function checkNotMask(field: Field, { targetName, property }: Arguments): void {
  if (field.each || !field.mapping().options.flags) return;
  const problem = 'the field holds one mask, so a rule with each: true cannot see its flags.';
  throw definitionError(`${targetName}.${property}`, `${problem} Use the option only or except.`);
}
