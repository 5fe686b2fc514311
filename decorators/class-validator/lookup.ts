// class-validator has no hook that could correct which rules apply to a field, or how they compare. So its lookup of
// a class's rules is patched. NestJS's mapped types copy rules through the same lookup, so they are corrected too.
// class-validator is optional and is not imported in this folder. It keeps its storage on the global object.
import { fieldsAt } from '../metadata.js';
import { patchMethod } from '../patch.js';
import { rulesWithInheritedChecks } from './inheritance.js';
import { adaptedToMembers, type Class, type Storage } from './rules.js';

/** Does nothing until the program has used a decorator of class-validator. */
export function patchValidatorLookup(): void {
  const storage = (globalThis as { classValidatorMetadataStorage?: Storage }).classValidatorMetadataStorage;
  if (!storage) return;
  patchMethod('MetadataStorage.getTargetValidationMetadatas', storage, 'getTargetValidationMetadatas', (original) => {
    return (type, ...filters) => {
      const fields = typeof type === 'function' ? fieldsAt(type.prototype as object) : undefined;
      if (!fields?.size) return original.call(storage, type, ...filters);
      const rules = rulesWithInheritedChecks(type as Class, (owner) => original.call(storage, owner, ...filters));
      return rules.map((rule) => (fields.has(rule.propertyName) ? adaptedToMembers(rule, storage) : rule));
    };
  });
}
