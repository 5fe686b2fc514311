import { describe } from '../errors/describe.js';
import { invalid } from '../errors/enum-error.js';
import type { Wire } from './wire.js';

/** Members by the text of their wire form, for places that hold only text: object keys, URLs and columns. */
export function textForms(wire: Wire): Map<unknown, unknown> {
  const members = new Map<unknown, unknown>();
  wire.forms.map(String).forEach((text, i) => {
    if (members.has(text)) invalid(wire.name, `two members are ${describe(text)} as text; write names instead`);
    members.set(text, wire.values[i]);
  });
  return members;
}
