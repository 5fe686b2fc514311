// Says whether a field may be absent, or null. Both the validation and the OpenAPI document ask here, so they agree.
// The decorators of class-validator and of Swagger have a say too, and may be applied before or after ours.
import 'reflect-metadata';
import { getMetadataStorage, IsOptional, ValidationTypes } from 'class-validator';

type Rule = ReturnType<ReturnType<typeof getMetadataStorage>['getTargetValidationMetadatas']>[number];

/** Where Swagger keeps the options of a property. */
export const PROPERTY_OPTIONS = 'swagger/apiModelProperties';

export interface Presence {
  readonly mayBeAbsent: boolean;
  readonly mayBeNull: boolean;
}

/** What a declaration says, with a Swagger decorator that was applied before it. `optional` is its own option. */
export function declaredPresence(prototype: object, key: string, optional: boolean): Presence {
  const own = Reflect.getOwnMetadata(PROPERTY_OPTIONS, prototype, key) as Record<string, unknown> | undefined;
  // Swagger merges a parent's options into a class's own, so `required: false` may come from the parent.
  const isMarkedOptional = own?.required === false && !mayBeAbsent(Object.getPrototypeOf(prototype) as object, key);
  return { mayBeAbsent: optional || isMarkedOptional, mayBeNull: optional || own?.nullable === true };
}

/** Whether the document says that a property may be left out, as it does under `@ApiPropertyOptional()`. */
export function mayBeAbsent(object: object, key: string): boolean {
  return (
    (Reflect.getMetadata(PROPERTY_OPTIONS, object, key) as Record<string, unknown> | undefined)?.required === false
  );
}

/** Whether `@IsOptional()` lets a property be absent or null, whatever the validation groups are. */
export function isOptional(prototype: object, key: string): boolean {
  return conditionsOf(prototype, key).some((rule) =>
    rule.name ? rule.name === 'isOptional' : isUnnamedOptional(rule),
  );
}

let optionalCondition: string | undefined;

/** In early versions, the rule has no name, and only the source text of its condition tells it from `@ValidateIf`. */
function isUnnamedOptional(rule: Rule): boolean {
  if (optionalCondition === undefined) {
    class Probe {}
    IsOptional()(Probe.prototype, 'probe');
    optionalCondition = String(conditionsOf(Probe.prototype, 'probe')[0]!.constraints[0]);
  }
  return String(rule.constraints[0]) === optionalCondition;
}

function conditionsOf(prototype: object, key: string): Rule[] {
  const [always, strictGroups] = [false, true];
  return getMetadataStorage()
    .getTargetValidationMetadatas(prototype.constructor, '', always, strictGroups)
    .filter((rule) => rule.propertyName === key && rule.type === ValidationTypes.CONDITIONAL_VALIDATION);
}
