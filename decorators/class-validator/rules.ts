// class-validator's own rules are written for arrays of strings. `each` does not look inside an EnumSet or a record,
// and a list of names never equals a member. So `@IsNotIn` would let through what it is there to refuse.
import { definitionError, isPlainObject, isThenable, shared, type Field } from '../../src/adapter-kit.js';
import { EnumSet, Unrecognized } from '../../src/index.js';
import { fieldOf, isForeignField } from '../metadata.js';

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

export type Class = (abstract new () => object) & { readonly prototype: object };

export interface Rule {
  readonly type: string;
  readonly target: Class;
  readonly constraints?: readonly unknown[];
  readonly propertyName: string;
  readonly each?: boolean;
  readonly constraintCls?: object;
}

export interface Storage {
  getTargetValidationMetadatas: (this: Storage, type: unknown, ...filters: unknown[]) => Rule[];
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
/** The rule that counts an object's own properties. An `EnumMap` has some, even when it is empty. */
const NOT_EMPTY_OBJECT = 'isNotEmptyObject';
const ADAPTED = new Set([...COMPARING, ...FOR_ARRAYS, NOT_EMPTY_OBJECT]);

/** An adapted rule's constraint class is listed too, because a mapped type copies the adapted rule. */
const adaptedClasses = shared('adapted constraint classes', new WeakSet<object>());
const adaptedRules = new WeakMap<Rule, Rule>();

/** The rule to apply in place of this one, on an enum field. */
export function adaptedToMembers(rule: Rule, storage: Storage): Rule {
  return needsAdapting(rule, storage) ? adapt(rule, storage) : rule;
}

function needsAdapting({ each, constraintCls }: Rule, storage: Storage): boolean {
  if (!constraintCls || adaptedClasses.has(constraintCls)) return false;
  // The name is taken from the constraint, because in version 0.13 the rule has none.
  return !!each || storage.getTargetValidatorConstraints(constraintCls).some(({ name }) => ADAPTED.has(name));
}

/** The same rule, with validators that call the original ones through `validate`. */
function adapt(rule: Rule, storage: Storage): Rule {
  const known = adaptedRules.get(rule);
  if (known) return known;
  class Adapted {}
  for (const constraint of storage.getTargetValidatorConstraints(rule.constraintCls!)) {
    const instance: Validator = {
      validate: (value, args) => validate(rule, constraint, value, args),
      defaultMessage: (args) => constraint.instance.defaultMessage?.(args) ?? '',
    };
    storage.addConstraintMetadata({ target: Adapted, name: constraint.name, async: constraint.async, instance });
  }
  const adapted = { ...rule, constraintCls: Adapted };
  adaptedClasses.add(Adapted);
  adaptedRules.set(rule, adapted);
  return adapted;
}

function validate({ each }: Rule, { name, instance }: Constraint, value: unknown, args: Arguments): unknown {
  const field = fieldOf(args.object, args.property);
  if (!field || isForeignField(field)) return instance.validate(value, args);
  // class-validator applies `each` to the values of a map, and those are not the field's members.
  if (field.each === 'keys') {
    const isCounted = name === NOT_EMPTY_OBJECT && !each && value instanceof Map;
    return instance.validate(isCounted ? { ...[...value.values()] } : value, args);
  }

  const isComparing = COMPARING.includes(name);
  const check = (held: unknown): unknown =>
    instance.validate(held, isComparing ? { ...args, constraints: withMembers(field, args.constraints, held) } : args);
  if (!each) return check(FOR_ARRAYS.includes(name) ? asArray(value) : value);

  if (isComparing) checkNotMask(field, args);
  const results = itemsOf(field, value).map(check);
  const isAsync = results.some(isThenable);
  return isAsync ? Promise.all(results).then((all) => all.every(Boolean)) : results.every(Boolean);
}

/** class-validator itself goes through an array or a `Set`, so any other value here is one item. */
function itemsOf(field: Field, value: unknown): unknown[] {
  if (value instanceof EnumSet) return [...(value as Iterable<unknown>)];
  return field.each === 'record' && isPlainObject(value) ? Object.values(value) : [value];
}

/** A list or a set as an array in which equal unknown values are one object, because the rules compare with `===`. */
function asArray(value: unknown): unknown {
  if (!(Array.isArray(value) || value instanceof Set || value instanceof EnumSet)) return value;
  const items = [...(value as Iterable<unknown>)];
  const unknown = unknownValuesIn(items);
  return items.map((item) => (item instanceof Unrecognized ? unknown.get(item.input) : item));
}

function unknownValuesIn(items: unknown[]): Map<unknown, Unrecognized> {
  return new Map(items.filter((item) => item instanceof Unrecognized).map((item) => [item.input, item]));
}

/** Replaces each item of a rule's first argument with the member that it names, or the unknown value that is held. */
function withMembers(field: Field, [compared, ...rest]: readonly unknown[], held: unknown): unknown[] {
  const { find, ordinals, byName, members, values } = field.mapping();
  const unknown = unknownValuesIn([held].flat());
  function toMember(item: unknown): unknown {
    if (ordinals.has(item)) return item;
    // Under `strict`, `find` knows neither the name nor the value, but the program may still use them.
    return unknown.get(item) ?? find(item) ?? byName.get(item) ?? members[values.indexOf(item)] ?? item;
  }
  return [Array.isArray(compared) ? compared.map(toMember) : toMember(compared), ...rest];
}

function checkNotMask(field: Field, { targetName, property }: Arguments): void {
  if (field.each || !field.mapping().options.flags) return;
  const problem = 'the field holds one mask, so a rule with each: true cannot see its flags.';
  throw definitionError(`${targetName}.${property}`, `${problem} Use the option only or except.`);
}
