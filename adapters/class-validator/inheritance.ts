// class-validator has two habits that let bad input through. If a subclass adds any rule to a property, it drops all
// the inherited rules of that property. And it never drops an inherited `@IsOptional()`.
// It has no hook for either, so its lookup of metadata is patched, for enum fields only.
// NestJS's mapped types copy rules through the same lookup, so they are fixed too.
import { getMetadataStorage, ValidationTypes, type MetadataStorage } from 'class-validator';
import { shared } from '../../src/adapter-kit.js';
import { fieldsAt, ownFields } from '../../decorators/metadata.js';

type Lookup = MetadataStorage['getTargetValidationMetadatas'];
type Rule = ReturnType<Lookup>[number];
type Type = Parameters<Lookup>[0];

/** Marks the rules that `@IsEnumField` registers, as their only constraint. */
export const ENUM_CHECK = shared('enum check', Object.freeze({}));

const patched = shared('patched validator storages', new WeakSet<MetadataStorage>());

export function patchInheritance(): void {
  const storage = getMetadataStorage();
  if (patched.has(storage)) return;
  patched.add(storage);
  const original = storage.getTargetValidationMetadatas.bind(storage);

  const lookUp: Lookup = (type, ...filters) => {
    let rules = original(type, ...filters);
    const parent = typeof type === 'function' ? (Object.getPrototypeOf(type) as Type) : undefined;
    if (!parent?.prototype) return rules;
    // Looked up once for all the fields. Once for each would multiply the work at every ancestor.
    let inherited: Rule[] | undefined;
    for (const key of fieldsAt(type.prototype as object).keys()) {
      if (!rules.some((rule) => isEnumCheck(rule, key))) {
        inherited ??= lookUp(parent, ...filters);
        rules = [...rules, ...inherited.filter((rule) => isEnumCheck(rule, key))];
      }
      rules = withoutOverriddenConditions(rules, key);
    }
    return rules;
  };
  storage.getTargetValidationMetadatas = lookUp;
}

function isEnumCheck(rule: Rule, key: string): boolean {
  return rule.propertyName === key && rule.constraints?.[0] === ENUM_CHECK;
}

/** If a subclass declares both the field and its validator again, an ancestor's `@IsOptional()` no longer applies. */
function withoutOverriddenConditions(rules: Rule[], key: string): Rule[] {
  const declarers = rules
    .filter((rule) => isEnumCheck(rule, key))
    .map((rule) => (rule.target as Type).prototype as object)
    .filter((prototype) => ownFields(prototype).has(key));
  return rules.filter(({ propertyName, type, target }) => {
    if (propertyName !== key || type !== ValidationTypes.CONDITIONAL_VALIDATION) return true;
    return !declarers.some((prototype) => prototype instanceof (target as Type) && prototype.constructor !== target);
  });
}
