import { checkOptionNames, invalid } from '../errors/definition.js';
import { labels } from '../inspect/describe.js';
import { createMapping, type Mapping } from '../wire/mapping.js';
import { ENUM_OPTIONS } from '../wire/options.js';
import { mappings } from '../wire/registry.js';
import { classRoster, memberFields } from './class-roster.js';
import type { Sealable } from './enrolment.js';
import { freezeDeep } from './freeze.js';
import { bindLookups } from './lookups.js';
import type { SealOptions } from './types.js';

/** Checks the whole definition first, so that a faulty one changes nothing. */
export function seal(type: Sealable, base: Sealable, options: SealOptions = {}): void {
  const { name = type.name } = options;
  checkOptionNames(name, options, ['value', 'aliases', 'transitions', 'wire', 'name']);
  checkOptionNames(name, options.wire, ENUM_OPTIONS);
  if (mappings.has(type)) invalid(name, 'seal() was called a second time. Call it once, below the last member.');
  const mapping = createMapping(classRoster(type, base, name, options), options.wire);

  nameMembers(mapping);
  freezeDeep([...(mapping.members as object[]), mapping]);
  lockFields(type, mapping);
  mappings.set(type, mapping);
  bindLookups(type, base, mapping);
  // V8 keeps a class with redefined fields as a slow dictionary, until it has served as a prototype.
  Object.create(type);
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

function lockFields(type: Sealable, mapping: Mapping): void {
  for (const key of memberFields(type, mapping.ordinals)) {
    Object.defineProperty(type, key, { writable: false, configurable: false });
  }
}
