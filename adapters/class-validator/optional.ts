// In early versions, the rule that `@IsOptional()` registers has no name, and looks like one of `@ValidateIf`.
// So it is recognised by the source text of its condition.
import { getMetadataStorage, IsOptional, ValidationTypes } from 'class-validator';

let optionalCondition: string | undefined;

/** Whether `@IsOptional()` applies to a field whatever the validation groups are. */
export function isOptional(prototype: object, key: string): boolean {
  optionalCondition ??= conditionOfProbe();
  return conditionsOf(prototype, key).includes(optionalCondition);
}

function conditionOfProbe(): string {
  class Probe {}
  IsOptional()(Probe.prototype, 'probe');
  return conditionsOf(Probe.prototype, 'probe')[0]!;
}

function conditionsOf(prototype: object, key: string): string[] {
  const [always, strictGroups] = [false, true];
  return getMetadataStorage()
    .getTargetValidationMetadatas(prototype.constructor, '', always, strictGroups)
    .filter((rule) => rule.propertyName === key && rule.type === ValidationTypes.CONDITIONAL_VALIDATION)
    .map((rule) => String(rule.constraints[0]));
}
