import { checkKeys, checkOneOf } from '../errors/checks.js';
import { describe } from '../errors/describe.js';
import { invalid } from '../errors/enum-error.js';
import { MAX_TEXT, UnknownMemberError } from '../errors/unknown-member-error.js';
import type { WireOptions } from './options.js';
import { cases, fold, foldings } from './spelling.js';
import { declared, type Table } from './table.js';

export type Form = string | number;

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

function isForm(value: unknown): value is Form {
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
