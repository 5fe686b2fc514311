import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { nameOf } from '../roster/roster.js';
import type { Mapping } from './mapping.js';

/** Members by the text of their wire form, for places that hold only text: object keys, URLs and columns. */
export function textForms(mapping: Mapping): Map<unknown, unknown> {
  const byText = new Map<unknown, unknown>();
  for (const [i, form] of mapping.forms.entries()) {
    const text = String(form);
    if (byText.has(text)) {
      const rivals = `${nameOf(mapping, byText.get(text))} and ${mapping.names[i]}`;
      invalid(
        mapping.name,
        `${rivals} are both ${describe(text)} as text, which is all a key or column holds. Write names.`,
      );
    }
    byText.set(text, mapping.members[i]);
  }
  return byText;
}
