import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { nameOf } from '../roster/roster.js';
import type { Mapping } from './mapping.js';

const known = new WeakMap<Mapping, ReadonlyMap<unknown, unknown>>();

/** Members by the text of their wire form, for places that hold only text: object keys and columns. */
export function textForms(mapping: Mapping): ReadonlyMap<unknown, unknown> {
  let byText = known.get(mapping);
  if (!byText) {
    byText = indexByText(mapping);
    known.set(mapping, byText);
  }
  return byText;
}

function indexByText(mapping: Mapping): Map<unknown, unknown> {
  const byText = new Map<unknown, unknown>();
  for (const [i, form] of mapping.forms.entries()) {
    const text = String(form);
    if (byText.has(text)) {
      const problem = `${nameOf(mapping, byText.get(text))} and ${mapping.names[i]} are both ${describe(text)} as text`;
      invalid(mapping.name, `${problem}, which is all a key or column holds. Write names.`);
    }
    byText.set(text, mapping.members[i]);
  }
  return byText;
}
