import { invalid } from '../errors/definition.js';
import { describe } from '../inspect/describe.js';
import { declaredMember } from '../roster/roster.js';
import type { Mapping } from './mapping.js';

/** What the options `descriptions` and `deprecated` say of one member. */
export interface Note {
  readonly description: string | undefined;
  readonly deprecation: string | undefined;
}

/** The note of each member, in declaration order. It also checks the two options. */
export function notesOf(mapping: Mapping): Note[] {
  const descriptions = textsOf(mapping, 'descriptions');
  const deprecations = textsOf(mapping, 'deprecated');
  return descriptions.map((description, i) => ({ description, deprecation: deprecations[i] }));
}

function textsOf(mapping: Mapping, option: 'descriptions' | 'deprecated'): (string | undefined)[] {
  const given = mapping.options[option] ?? {};
  const whole = mapping.subset?.whole ?? mapping;
  const byMember = new Map(Object.entries(given).map(([name, text]) => [declaredMember(whole, name, option), text]));
  return mapping.members.map((member, i) => {
    const text: unknown = typeof given === 'function' ? given(member) : byMember.get(member);
    if (text === undefined || typeof text === 'string') return text;
    return invalid(
      mapping.name,
      `the option "${option}" has ${describe(text)} for ${mapping.names[i]}. Give a string.`,
    );
  });
}
