import { checkChoice, checkOptionNames } from '../errors/definition.js';
import { cases, type NameCase } from '../text/spelling.js';

/** How an enum is written and read. `V` is the type of its members, `N` of their names. */
export interface WireOptions<V = unknown, N extends string = string> {
  /** What is written: the name (the default) or the declared value. Never the ordinal. */
  readonly as?: 'name' | 'value';
  /** The spelling of written names. */
  readonly case?: NameCase;
  /** Other spellings, by name, that are read and never written. */
  readonly aliases?: { readonly [K in N]?: readonly string[] };
  /** Read only the exact wire form, aliases, and `Enum` members themselves. */
  readonly strict?: boolean;
  /** The result, as a member or its name, for an unknown string or number. */
  readonly fallback?: V | N;
  /** Treat a native enum as a bit mask, written as a list of names. */
  readonly flags?: boolean;
  /** What messages and schemas call the enum. A native enum has no name at run time. */
  readonly name?: string;
}

export function checkWireOptions(place: string, options: WireOptions): void {
  checkOptionNames(place, options, ['as', 'case', 'aliases', 'strict', 'fallback', 'flags', 'name']);
  if (options.as !== undefined) checkChoice(place, 'as', options.as, ['name', 'value']);
  if (options.case) checkChoice(place, 'case', options.case, Object.keys(cases));
}
