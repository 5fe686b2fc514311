import { checkKeys } from '../errors/checks.js';
import { describe, labels } from '../errors/describe.js';
import { invalid } from '../errors/enum-error.js';
import { wires } from '../wire/registry.js';
import { declared, notMember, type Table } from '../wire/table.js';
import { createWire } from '../wire/wire.js';
import { freezeDeep } from './freeze.js';
import type { SealOptions } from './types.js';

interface Class {
  readonly name: string;
  readonly prototype: object;
  fromName(name: string): unknown;
}

// Instances in the order they were built. Field order would not do: integer keys sort first.
const built = new WeakMap<object, object[]>();

/** Notes a new instance under each class between its own and `base`, since any of them may be the enum. */
export function enrol(member: object, type: Class, base: Class): void {
  for (; type !== base; type = Object.getPrototypeOf(type) as Class) {
    if (wires.has(type)) invalid(type.name, 'new after seal(); use a member, or add @EnumField');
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
  const values = built.get(type) ?? invalid(name, 'no members before seal(); call it after the members');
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
    byName.set(names[i] ?? invalid(name, `instance ${i + 1} has no name; give it a static field`), member);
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

  const index = Object.create(null) as Record<string, unknown>;
  values.forEach((member, i) => {
    index[names[i]!] = member;
    Object.defineProperties(member, {
      name: { value: names[i], enumerable: true },
      ordinal: { value: i, enumerable: true },
    });
    labels.set(member, `${name}.${names[i]}`);
    wires.set(member, wire);
  });
  freezeDeep([...values, wire]);
  for (const [key] of fields) Object.defineProperty(type, key, { writable: false, configurable: false });
  wires.set(type, wire);

  // A method that all enums share must first find out whose it is, which costs as much as the lookup itself.
  if (type.fromName === base.fromName) {
    Object.defineProperty(type, 'fromName', {
      value: (key: string) => (typeof key === 'string' && index[key]) || notMember(wire, key),
      writable: true,
    });
  }
  // V8 keeps a class with redefined fields as a slow dictionary, until it has served as a prototype.
  Object.create(type);
}
