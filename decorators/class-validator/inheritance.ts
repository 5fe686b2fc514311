// class-validator has two habits that let bad input through. If a subclass adds any rule to a property, it drops all
// the inherited rules of that property. And it never drops an inherited `@IsOptional()`.
import { shared } from '../../src/adapter-kit.js';
import { fieldsAt, ownFields } from '../metadata.js';
import type { Class, Rule } from './rules.js';

/** Marks the rules that `@IsEnumField` registers, as their only constraint. */
export const ENUM_CHECK = shared('enum check', Object.freeze({}));

/** The `type` of the rules of `@IsOptional()` and `@ValidateIf()`. */
const CONDITION = 'conditionalValidation';

/** The rules of a class, with both habits corrected for its enum fields. `rulesOf` is class-validator's own lookup. */
export function rulesWithInheritedChecks(type: Class, rulesOf: (type: Class) => Rule[]): Rule[] {
  let rules = rulesOf(type);
  const parent = Object.getPrototypeOf(type) as Class;
  if (!parent?.prototype) return rules;
  // Looked up once for all the fields. Once for each would multiply the work at every ancestor.
  let inherited: Rule[] | undefined;
  for (const key of fieldsAt(type.prototype).keys()) {
    if (!rules.some((rule) => isEnumCheck(rule, key))) {
      inherited ??= rulesWithInheritedChecks(parent, rulesOf);
      rules = [...rules, ...inherited.filter((rule) => isEnumCheck(rule, key))];
    }
    rules = withoutOverriddenConditions(rules, key);
  }
  return rules;
}

function isEnumCheck(rule: Rule, key: string): boolean {
  return rule.propertyName === key && rule.constraints?.[0] === ENUM_CHECK;
}

/** If a subclass declares both the field and its validator again, an ancestor's `@IsOptional()` no longer applies. */
function withoutOverriddenConditions(rules: Rule[], key: string): Rule[] {
  const declarers = rules
    .filter((rule) => isEnumCheck(rule, key))
    .map((rule) => rule.target.prototype)
    .filter((prototype) => ownFields(prototype).has(key));
  return rules.filter(({ propertyName, type, target }) => {
    if (propertyName !== key || type !== CONDITION) return true;
    return !declarers.some((prototype) => prototype instanceof target && prototype.constructor !== target);
  });
}
