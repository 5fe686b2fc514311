import type { UnknownMemberDetails, UnknownMemberError } from '../errors/unknown-member-error.js';
import { declaredMember, type Roster } from '../roster/roster.js';
import { indexExactly } from './exact-index.js';
import { formsOf, isForm, type Form } from './form.js';
import { refuseInput } from './input-refusal.js';
import { indexLoosely, type LooseIndex } from './loose-index.js';
import { checkWireOptions, type WireOptions } from './options.js';

/**
 * A roster under wire options: the one implementation of reading and writing, which every layer asks.
 * No member is `undefined`, so that result means "none".
 */
export interface Mapping extends Roster {
  readonly options: WireOptions;
  readonly forms: readonly Form[];
  /** The member that input spells. The fallback plays no part. */
  readonly find: (input: unknown) => unknown;
  /** The members that input fits loosely. */
  readonly fits: LooseIndex;
  /** What input from outside is read as. */
  readonly read: (input: unknown) => unknown;
  readonly write: (member: unknown) => Form | Form[] | undefined;
  /** The error for input that `read` refused. */
  readonly refusal: (input: unknown, details?: UnknownMemberDetails) => UnknownMemberError;
  readonly subset?: Subset;
}

/** What a mapping under `only` or `except` knows of the members that it leaves out. */
export interface Subset {
  /** The same options over the whole enum. */
  readonly whole: Mapping;
  /** The members that `except` has named, here or in a codec below. */
  readonly excepted: readonly unknown[];
  /** Whether it was given a name of its own, which the whole enum does not have. */
  readonly isNamed: boolean;
  /** Whether a value is a member that is left out, or any spelling of one. */
  readonly bars: (value: unknown) => boolean;
  /** Whole sentences on such a value. */
  readonly explain: (value: unknown) => string | undefined;
}

/** Lays options over a roster, or over another mapping and its options. */
export function createMapping(base: Roster & { readonly options?: WireOptions }, overrides?: WireOptions): Mapping {
  const options = { ...base.options, ...overrides };
  // Aliases add up, where every other option replaces the one below it.
  const aliases = [...base.aliases, ...Object.entries(overrides?.aliases ?? {})];
  const roster = { ...base, name: options.name ?? base.name, aliases };
  checkWireOptions(roster.name, options);

  const forms = formsOf(roster, options);
  const formByMember = new Map(roster.members.map((member, i) => [member, forms[i]]));
  const fallback = fallbackOf(roster, options.fallback);
  const exact = indexExactly(roster, forms, options);
  const fits: LooseIndex = options.strict ? () => [] : indexLoosely(exact);

  function readLoosely(input: unknown, otherwise: unknown): unknown {
    if (!isForm(input)) return undefined;
    const matches = fits(input);
    if (matches.length === 0) return otherwise;
    return matches.length === 1 ? matches[0] : undefined;
  }

  return {
    ...roster,
    options,
    forms,
    fits,
    find: (input) => exact.get(input) ?? readLoosely(input, undefined),
    read: (input) => exact.get(input) ?? readLoosely(input, fallback),
    write: (member) => formByMember.get(member),
    refusal: (input, details) => refuseInput(roster, forms, input, fits(input), details),
  };
}

function fallbackOf(roster: Roster, fallback: unknown): unknown {
  if (fallback === undefined || roster.ordinals.has(fallback)) return fallback;
  return declaredMember(roster, fallback, 'the fallback');
}
