import { addSwaggerHook } from '../drivers/swagger-hook.js';
import { checkChoice, checkKeyed, checkOptionNames, definitionError } from '../errors/definition.js';
import { createMapping, type Mapping } from '../mapping/mapping.js';
import { optionNames } from '../mapping/options.js';
import { mappings } from '../mapping/registry.js';
import { labels } from '../messages/describe.js';
import { classInfo, memberFields } from './class-info.js';
import { copyOptions, freezeDeep } from './freeze.js';
import type { EnumConstructor } from './instances.js';
import { bindLookups } from './lookups.js';
import type { SealOptions } from './types.js';

/** Finishes an `Enum` class. The whole definition is checked first, so that a faulty one changes nothing. */
export function seal(
  type: EnumConstructor,
  base: EnumConstructor,
  options: SealOptions = {},
  secondNames: readonly string[] = [],
): void {
  const { name = declaredName(type) } = options;
  checkOptions(name, options);
  if (mappings.has(type)) {
    throw definitionError(name, 'seal() was called a second time. Call it once, below the last member.');
  }
  const mapping = createMapping(classInfo(type, base, name, options, secondNames), copyOptions(options.wire));

  nameMembers(mapping);
  freezeDeep([...(mapping.members as object[]), mapping]);
  lockFields(type, mapping);
  mappings.set(type, mapping);
  bindLookups(type, base, mapping);
  addSwaggerHook(type);
  // Redefining fields puts the class in V8's slow dictionary mode. Using it once as a prototype undoes that.
  Object.create(type);
}

const OWN_OPTIONS = ['value', 'aliases', 'transitions', 'wire', 'coerce', 'name'];

function checkOptions(name: string, options: SealOptions): void {
  const wireOptions = optionNames('seal');
  const misplaced = Object.keys(options).find((key) => wireOptions.includes(key) && !OWN_OPTIONS.includes(key));
  if (misplaced) {
    throw definitionError(
      name,
      `there is no option "${misplaced}" outside "wire". Write { wire: { ${misplaced}: … } }.`,
    );
  }
  checkOptionNames(name, options, OWN_OPTIONS);
  if (options.coerce !== undefined) checkChoice(name, 'coerce', options.coerce, ['wire']);
  checkKeyed(name, 'the option "wire"', options.wire, wireOptions);
  checkOptionNames(name, options.wire, wireOptions);
}

/** esbuild renames a class that refers to itself: `class Status` becomes `var Status = class _Status`. */
function declaredName(type: EnumConstructor): string {
  return type.name.replace(/^_(?=\p{Lu})/u, '');
}

function nameMembers(mapping: Mapping): void {
  for (const [ordinal, member] of (mapping.members as object[]).entries()) {
    const name = mapping.names[ordinal];
    Object.defineProperties(member, {
      name: { value: name, enumerable: true },
      ordinal: { value: ordinal, enumerable: true },
    });
    labels.set(member, `${mapping.name}.${name}`);
    mappings.set(member, mapping);
  }
}

function lockFields(type: EnumConstructor, mapping: Mapping): void {
  for (const key of memberFields(type, mapping.ordinals)) {
    Object.defineProperty(type, key, { writable: false, configurable: false });
  }
}
