// Says whether a field may be absent, or null. Both the validation and the OpenAPI document ask here, so they agree.
// The decorators of class-validator and of Swagger have a say too, and may be applied before or after ours.
import 'reflect-metadata';
import { getMetadataStorage, IsOptional, ValidateIf, ValidationTypes } from 'class-validator';

type Rule = ReturnType<ReturnType<typeof getMetadataStorage>['getTargetValidationMetadatas']>[number];

/** Where Swagger keeps the options of a property. */
export const PROPERTY_OPTIONS = 'swagger/apiModelProperties';

export interface Presence {
  readonly mayBeAbsent: boolean;
  readonly mayBeNull: boolean;
}

/**
 * Applies the options of `@EnumProperty` to the validation. It returns what the document is to say, given those
 * options and any Swagger decorator that was applied before.
 */
export function declarePresence(prototype: object, key: string, optional: boolean, nullable: boolean): Presence {
  if (optional && nullable) IsOptional()(prototype, key);
  else if (optional) ValidateIf((_, value) => value !== undefined)(prototype, key);
  else if (nullable) ValidateIf((_, value) => value !== null)(prototype, key);

  const own = Reflect.getOwnMetadata(PROPERTY_OPTIONS, prototype, key) as Record<string, unknown> | undefined;
  // Swagger merges a parent's options into a class's own, so `required: false` may come from the parent.
  const isMarkedOptional = own?.required === false && !mayBeAbsent(Object.getPrototypeOf(prototype) as object, key);
  return { mayBeAbsent: optional || isMarkedOptional, mayBeNull: nullable || own?.nullable === true };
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
