// class-validator drops every inherited check of a property once a subclass adds any check to it, and never drops
// an inherited `@IsOptional()`. Both let bad input through, and it has no hook for either, so its one lookup of
// metadata is wrapped. Mapped types copy through the same lookup. Only enum fields are affected.
import { getMetadataStorage, ValidationTypes, type MetadataStorage } from 'class-validator';
import { fieldsAt, ownFields } from '../../decorators/metadata.js';

type Lookup = MetadataStorage['getTargetValidationMetadatas'];
type Rule = ReturnType<Lookup>[number];
type Type = Parameters<Lookup>[0];

/** Marks the rules that `@IsEnumField` registers, as their only constraint. */
export const ENUM_CHECK = Object.freeze({});

const mended = new WeakSet<MetadataStorage>();

export function mendInheritance(): void {
  const storage = getMetadataStorage();
  if (mended.has(storage)) return;
  mended.add(storage);
  const original = storage.getTargetValidationMetadatas.bind(storage);

  const lookUp: Lookup = (type, ...filters) => {
    let rules = original(type, ...filters);
    const parent = typeof type === 'function' ? (Object.getPrototypeOf(type) as Type) : undefined;
    if (!parent?.prototype) return rules;
    for (const key of fieldsAt(type.prototype as object).keys()) {
      if (!rules.some((rule) => isEnumCheck(rule, key))) {
        rules = [...rules, ...lookUp(parent, ...filters).filter((rule) => isEnumCheck(rule, key))];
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

/** A class that declares both the field and its check starts afresh: its ancestors' conditions no longer apply. */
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
