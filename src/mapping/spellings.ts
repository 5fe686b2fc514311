// The one list of the ways to spell a member. Parsing, subsets, columns and snapshots each take the kinds they need.
import { definitionError } from '../errors/definition.js';
import { declaredMember, type EnumInfo } from '../enum-info/enum-info.js';
import { describe } from '../messages/describe.js';
import type { WireOptions } from './options.js';
import { isSerializable, writtenName, type SerializedValue } from './serialized.js';

/** One input that stands for a member. */
export interface Spelling<Member = unknown> {
  readonly kind: 'instance' | 'serialized' | 'written name' | 'declared name' | 'alias' | 'value' | 'value as text';
  readonly input: unknown;
  readonly member: Member;
}

/** Every spelling of every member, in order of precedence: if two have the same input, the earlier one wins. */
export function spellingsOf(info: EnumInfo, serialized: readonly SerializedValue[], options: WireOptions): Spelling[] {
  const { members, byName, values } = info;
  const spellings: Spelling[] = [];
  const add = (kind: Spelling['kind'], input: unknown, member: unknown): unknown =>
    spellings.push({ kind, input, member });

  for (const [i, member] of members.entries()) {
    if (typeof member === 'object') add('instance', member, member);
    add('serialized', serialized[i], member);
  }
  for (const [name, member] of byName) add('written name', writtenName(info, name as string, options), member);
  for (const [name, member] of byName) add('declared name', name, member);
  for (const [name, aliases] of info.aliases) {
    for (const alias of [aliases].flat()) {
      const member = declaredMember(info, name, 'the aliases');
      if (!isSerializable(alias)) {
        throw definitionError(info.name, `an alias of ${name} is ${describe(alias)}. Give a list of strings.`);
      }
      add('alias', alias, member);
    }
  }
  for (const [i, value] of values.entries()) add('value', value, members[i]);
  for (const [i, value] of values.entries()) if (isSerializable(value)) add('value as text', String(value), members[i]);
  return spellings;
}

/** Maps each input to the member of its first spelling. */
export function indexSpellings<Member>(spellings: readonly Spelling<Member>[]): Map<unknown, Member> {
  const index = new Map<unknown, Member>();
  for (const { input, member } of spellings) if (!index.has(input)) index.set(input, member);
  return index;
}
