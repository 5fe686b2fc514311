import { definitionError, describe, notesOf, UNNAMED, type Mapping } from '../../src/adapter-kit.js';

/** One value of a GraphQL enum type. */
export interface ValueConfig {
  readonly value: unknown;
  readonly description?: string;
  readonly deprecationReason?: string;
}

/** The name and values of a GraphQL enum type, for graphql-js and for NestJS. `place` names the caller in errors. */
export function enumConfigOf(mapping: Mapping, place: string): { name: string; values: Record<string, ValueConfig> } {
  const { name, names, members, serialized, options } = mapping;
  if (options.flags) throw definitionError(place, 'GraphQL has no bit masks. Drop flags, and use a list of the type.');
  if (options.open) throw definitionError(place, 'a GraphQL enum is closed. Drop open, or use a String.');
  if (name === UNNAMED) {
    throw definitionError(
      place,
      'a TypeScript enum has no name at run time, and a GraphQL type needs one. Pass { name }.',
    );
  }

  const values = notesOf(mapping).map(({ description, deprecation }, i): [string, ValueConfig] => [
    checkedName(serialized[i]!, place, `Rename ${names[i]}, or pass enumOf(source, { as: 'name', case: 'constant' })`),
    {
      value: members[i],
      ...(description !== undefined && { description }),
      ...(deprecation !== undefined && { deprecationReason: deprecation }),
    },
  ]);
  return { name: checkedName(name, place, 'Pass another { name }'), values: Object.fromEntries(values) };
}

function checkedName(name: string | number, place: string, remedy: string): string {
  if (typeof name === 'string' && /^(?!__|(true|false|null)$)[A-Za-z_]\w*$/.test(name)) return name;
  throw definitionError(place, `GraphQL cannot spell ${describe(name)}. ${remedy}.`);
}
