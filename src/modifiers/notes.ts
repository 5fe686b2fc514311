import { checkKeyed, definitionError } from '../errors/definition.js';
import { declaredMember } from '../enum-info/enum-info.js';
import { wholeEnum, type Mapping } from '../mapping/mapping.js';
import { describe } from '../messages/describe.js';

/** What the options `descriptions` and `deprecated` say about one member. */
export interface Note {
  readonly description: string | undefined;
  readonly deprecation: string | undefined;
}

/** The note for each member, in declaration order. It throws if either option is declared wrongly. */
export function notesOf(mapping: Mapping): Note[] {
  const descriptions = textsOf(mapping, 'descriptions');
  const deprecations = textsOf(mapping, 'deprecated');
  return descriptions.map((description, i) => ({ description, deprecation: deprecations[i] }));
}

function textsOf(mapping: Mapping, option: 'descriptions' | 'deprecated'): (string | undefined)[] {
  const given = mapping.options[option] ?? {};
  const whole = wholeEnum(mapping);
  checkKeyed(mapping.name, `the option "${option}"`, given, whole.names);
  const byMember = new Map(Object.entries(given).map(([name, text]) => [declaredMember(whole, name, option), text]));
  return mapping.members.map((member, i) => {
    const text: unknown = typeof given === 'function' ? given(member) : byMember.get(member);
    if (text === undefined || typeof text === 'string') return text;
    const problem = `the option "${option}" has ${describe(text)} for ${mapping.names[i]}.`;
    throw definitionError(mapping.name, `${problem} Give a string.`);
  });
}
