import { invalid } from '../../src/errors/definition.js';
import { describe } from '../../src/inspect/describe.js';
import { UNNAMED } from '../../src/roster/native.js';
import type { Mapping } from '../../src/wire/mapping.js';
import { notesOf } from '../../src/wire/notes.js';

/** One value of a GraphQL enum type. */
export interface ValueConfig {
  readonly value: unknown;
  readonly description?: string;
  readonly deprecationReason?: string;
}

/** What a GraphQL enum type is made of, for graphql-js and NestJS alike. `place` is the call that asks. */
export function enumConfigOf(mapping: Mapping, place: string): { name: string; values: Record<string, ValueConfig> } {
  const { name, names, members, forms, options } = mapping;
  if (options.flags) invalid(place, 'GraphQL has no bit masks. Drop flags, and use a list of the type.');
  if (options.open) invalid(place, 'a GraphQL enum is closed. Drop open, or use a String.');
  if (name === UNNAMED) {
    invalid(place, 'a native enum has no name at run time, and a GraphQL type needs one. Pass { name }.');
  }

  const values = notesOf(mapping).map(({ description, deprecation }, i): [string, ValueConfig] => [
    spellable(forms[i]!, place, `Rename ${names[i]}, or pass enumOf(source, { as: 'name', case: 'constant' })`),
    {
      value: members[i],
      ...(description !== undefined && { description }),
      ...(deprecation !== undefined && { deprecationReason: deprecation }),
    },
  ]);
  return { name: spellable(name, place, 'Pass another { name }'), values: Object.fromEntries(values) };
}

function spellable(name: string | number, place: string, remedy: string): string {
  if (typeof name === 'string' && /^(?!__|(true|false|null)$)[A-Za-z_]\w*$/.test(name)) return name;
  return invalid(place, `GraphQL cannot spell ${describe(name)}. ${remedy}.`);
}
