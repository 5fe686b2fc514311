import { checkKeys } from '../errors/checks.js';
import { describe, labels } from '../errors/describe.js';
import { invalid } from '../errors/enum-error.js';
import { wires } from '../wire/registry.js';
import { createWire, declared, type Table } from '../wire/wire.js';
import { freezeDeep } from './freeze.js';
import type { SealOptions } from './types.js';

interface Class {
  readonly name: string;
  readonly prototype: object;
}

// Instances in the order they were built. Field order would not do: integer keys sort first.
const built = new WeakMap<object, object[]>();

/** Notes a new instance under each class between its own and `base`, since any of them may be the enum. */
export function enrol(member: object, type: Class, base: Class): void {
  for (; type !== base; type = Object.getPrototypeOf(type) as Class) {
    if (wires.has(type)) invalid(type.name, 'new after seal(); use a member, or add @EnumField to the DTO field');
    if (!built.get(type)?.push(member)) built.set(type, [member]);
  }
}

export function hidesApi(owner: string, key: string): never {
  invalid(owner, `${describe(key)} hides the API; rename it`);
}

/** Checks the whole definition first, so that a faulty one changes nothing. */
export function seal(type: Class, base: Class, options: SealOptions = {}): void {
  const { name = type.name, value, transitions } = options;
  checkKeys(name, options, ['value', 'aliases', 'transitions', 'wire', 'name']);
  if (wires.has(type)) invalid(name, 'call seal() once');
  const values = built.get(type) ?? invalid(name, 'no members; call seal() after the members');
  const ordinals = new Map<unknown, number>(values.map((member, i) => [member, i]));

  const names: string[] = [];
  const fields = Object.entries(Object.getOwnPropertyDescriptors(type)).filter(([, field]) =>
    ordinals.has(field.value),
  );
  for (const [key, field] of fields) {
    if (Object.hasOwn(base, key)) hidesApi(name, key);
    names[ordinals.get(field.value)!] ??= key;
  }

  const codes: unknown[] = [];
  const byName = new Map<unknown, unknown>();
  values.forEach((member, i) => {
    byName.set(names[i] ?? invalid(name, `instance ${i + 1} has no static field; give it a unique one`), member);
    for (const key of Object.keys(member)) if (Object.hasOwn(base.prototype, key)) hidesApi(name, key);
    if (value) codes.push((member as Record<string, unknown>)[value]);
  });

  const table: Table = { name, names, values, codes, byName, ordinals, aliases: Object.entries(options.aliases ?? {}) };
  // Codes are sound exactly when they could serve as wire forms.
  if (value) createWire({ ...table, aliases: [] }, { as: 'value' });
  checkKeys(name, transitions, names);
  const next =
    transitions &&
    names.map((key) => {
      const targets: unknown = transitions[key];
      if (!Array.isArray(targets)) invalid(name, `give ${key} a list of transitions`);
      return targets.map((target) => declared(table, target));
    });
  const wire = createWire({ ...table, next }, options.wire);

  values.forEach((member, i) => {
    Object.defineProperties(member, {
      name: { value: names[i], enumerable: true },
      ordinal: { value: i, enumerable: true },
    });
    labels.set(member, `${name}.${names[i]}`);
    wires.set(member, wire);
  });
  freezeDeep([...values, values, names, next ?? []]);
  for (const [key] of fields) Object.defineProperty(type, key, { writable: false, configurable: false });
  wires.set(type, wire);
}
