import { definitionError } from '../errors/definition.js';
import { nameOf } from '../enum-info/enum-info.js';
import type { Mapping } from '../mapping/mapping.js';
import { describe } from '../messages/describe.js';

const indexes = new WeakMap<Mapping, ReadonlyMap<unknown, unknown>>();

/**
 * The members by their serialized value as text, for object keys and columns.
 * It throws if two members would be the same there, like `1` and `'1'`.
 */
export function membersByText(mapping: Mapping): ReadonlyMap<unknown, unknown> {
  let byText = indexes.get(mapping);
  if (!byText) {
    byText = indexByText(mapping);
    indexes.set(mapping, byText);
  }
  return byText;
}

function indexByText(mapping: Mapping): Map<unknown, unknown> {
  const byText = new Map<unknown, unknown>();
  for (const [i, value] of mapping.serialized.entries()) {
    const text = String(value);
    if (byText.has(text)) {
      const problem = `${nameOf(mapping, byText.get(text))} and ${mapping.names[i]} are both ${describe(text)} as text`;
      throw definitionError(mapping.name, `${problem}, which is all a key or column holds. Write names.`);
    }
    byText.set(text, mapping.members[i]);
  }
  return byText;
}
