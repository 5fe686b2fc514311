import { checkKeys, checkOneOf } from '../errors/checks.js';
import { describe } from '../errors/describe.js';
import { invalid } from '../errors/enum-error.js';
import { MAX_TEXT, UnknownMemberError, type UnknownMemberDetails } from '../errors/unknown-member-error.js';
import { cases, fold, foldings, type NameCase } from './spelling.js';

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

export type Form = string | number;

/** The members of any kind of enum. The lists run parallel, in declaration order. */
export interface Table {
  readonly name: string;
  readonly names: readonly string[];
  /** Also the enum's identity: every wire of one enum shares this array. */
  readonly values: readonly unknown[];
  /** The declared values, or empty where there are none. */
  readonly codes: readonly unknown[];
  /** Includes the second names of native members that share a value. */
  readonly byName: ReadonlyMap<unknown, unknown>;
  readonly ordinals: ReadonlyMap<unknown, number>;
  readonly aliases: readonly (readonly [name: string, spellings: unknown])[];
  readonly next?: readonly (readonly unknown[])[] | undefined;
  readonly options?: WireOptions;
}

/** The one implementation of reading and writing. No member is `undefined`, so that result means "none". */
export interface Wire extends Table {
  readonly options: WireOptions;
  readonly forms: readonly Form[];
  readonly read: (input: unknown) => unknown;
  readonly write: (value: unknown) => Form | Form[] | undefined;
  /** The error for input that `read` refused. */
  readonly refusal: (input: unknown, path?: string, hint?: string) => UnknownMemberError;
}

/** Lays options over a table, or over another wire and its options. */
export function createWire(table: Table, overrides?: WireOptions): Wire {
  const options = { ...table.options, ...overrides };
  const { name = table.name, as = 'name', case: spelling, strict, fallback } = options;
  const { names, values, codes, byName, ordinals } = table;
  checkKeys(name, options, ['as', 'case', 'aliases', 'strict', 'fallback', 'flags', 'name']);
  checkOneOf(name, as, ['name', 'value']);
  if (spelling) checkOneOf(name, spelling, Object.keys(cases));

  const spell = spelling ? cases[spelling] : String;
  const forms = Object.freeze(as === 'name' ? names.map(spell) : codes) as readonly Form[];
  const aliases = [...table.aliases, ...Object.entries(overrides?.aliases ?? {})];
  const otherwise =
    fallback === undefined || ordinals.has(fallback) ? fallback : declared({ ...table, name }, fallback);

  // Filled in the order of the reading rules, so that the first claim to a key wins.
  const exact = new Map<unknown, unknown>();
  const offer = (member: unknown, key: unknown): unknown => exact.get(key) ?? exact.set(key, member).get(key);
  const claim = (member: unknown, key: unknown): void => {
    if (!isForm(key) || offer(member, key) !== member) {
      invalid(name, `${names[ordinals.get(member)!]} is spelt ${describe(key)}; give it a unique string or number`);
    }
  };
  values.forEach((member, i) => {
    if (typeof member === 'object') offer(member, member);
    claim(member, forms[i]);
  });
  if (as === 'name') byName.forEach((member, key) => claim(member, spell(key as string)));
  if (!strict) byName.forEach(offer);
  for (const [key, list] of aliases) for (const alias of [list].flat()) claim(declared(table, key), alias);
  if (!strict) {
    codes.forEach((code, i) => offer(values[i], code));
    codes.forEach((code, i) => isForm(code) && offer(values[i], String(code)));
  }

  // Built on the first inexact input, from the members alone.
  let loose: Map<string, Set<unknown>> | undefined;
  const fits = (input: unknown): unknown[] =>
    !strict && typeof input === 'string' && input.length <= MAX_TEXT
      ? [...((loose ??= foldAll(exact)).get(fold(input)) ?? [])]
      : [];

  return {
    ...table,
    name,
    options,
    aliases,
    forms,
    read(input) {
      const member = exact.get(input);
      if (member !== undefined || !isForm(input)) return member;
      const [found = otherwise, rival] = fits(input);
      return rival === undefined ? found : undefined;
    },
    write: (member) => forms[ordinals.get(member)!],
    refusal(input, path, hint) {
      const rivals = fits(input).map((member) => names[ordinals.get(member)!]);
      if (rivals.length > 1) hint = ` It fits ${rivals.join(' and ')}.`;
      return new UnknownMemberError(name, input, forms, { path, hint });
    },
  };
}

export function isForm(value: unknown): value is Form {
  return typeof value === 'string' || Number.isFinite(value);
}

function foldAll(exact: Map<unknown, unknown>): Map<string, Set<unknown>> {
  const loose = new Map<string, Set<unknown>>();
  exact.forEach((member, spelling) => {
    if (typeof spelling !== 'string') return;
    for (const key of foldings(spelling)) loose.set(key, new Set(loose.get(key)).add(member));
  });
  return loose;
}

/** The member that a definition names. */
export function declared(table: Table, name: unknown): unknown {
  return table.byName.get(name) ?? checkOneOf(table.name, name, table.names);
}

export function raise(error: Error): never {
  throw error;
}

/** Refuses a value where only a member itself, or its exact name, will do. */
export function notMember(table: Table, value: unknown, details?: UnknownMemberDetails): never {
  throw new UnknownMemberError(table.name, value, table.names, details);
}

/** Refuses a value that the program holds: its own fault, not a client's. */
export function corrupt(table: Table, value: unknown, path?: string): never {
  notMember(table, value, { path, code: 'CORRUPT_VALUE' });
}
