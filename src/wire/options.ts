import { checkChoice } from '../errors/definition.js';
import { cases, type NameCase } from '../text/spelling.js';

/** As a method, so that the options of one enum stay assignable to those of any enum. */
type Callback<Argument, Result> = { call(argument: Argument): Result }['call'];

/** How an enum is written and read. `V` is the type of its members, `N` of their names. */
export interface WireOptions<V = unknown, N extends string = string> {
  /** What is written: the name (the default) or the declared value. Never the ordinal. */
  readonly as?: 'name' | 'value';
  /** The written name for a declared one, before `case` is applied. */
  readonly rename?: Callback<N, string>;
  /** The spelling of written names. */
  readonly case?: NameCase;
  /** Other spellings, by name, that are read and never written. */
  readonly aliases?: { readonly [K in N]?: readonly string[] };
  /** Read only the exact wire form, aliases, and `Enum` members themselves. */
  readonly strict?: boolean;
  /** The result, as a member or its name, for an unknown string or number. */
  readonly fallback?: V | N;
  /** Read an unknown string or number as an `Unrecognized`, which is written back unchanged. */
  readonly open?: boolean;
  /** Take these members alone. The rest are neither read, written nor listed. */
  readonly only?: readonly N[];
  /** Take every member but these. */
  readonly except?: readonly N[];
  /** Treat a native enum as a bit mask, written as a list of names. */
  readonly flags?: boolean;
  /** What messages and schemas call the enum. A native enum has no name at run time. */
  readonly name?: string;
  /** What OpenAPI and GraphQL say of each member: by name, or as a function of the member. */
  readonly descriptions?: { readonly [K in N]?: string } | Callback<V, string | undefined>;
  /** Why a member should no longer be used, by name. It is still read and written. */
  readonly deprecated?: { readonly [K in N]?: string };
}

/** The options that `seal({ wire })` takes. The others would make a member's own `toJSON` or `parse` untrue. */
export const ENUM_OPTIONS = [
  'as',
  'rename',
  'case',
  'aliases',
  'strict',
  'fallback',
  'flags',
  'name',
  'descriptions',
  'deprecated',
];

export function checkWireOptions(name: string, options: WireOptions): void {
  if (options.as !== undefined) checkChoice(name, 'as', options.as, ['name', 'value']);
  if (options.case) checkChoice(name, 'case', options.case, Object.keys(cases));
}

/** The options `O` as written, which the compiler refuses if one is not among the `Known` or two contradict. */
export type Exactly<O, Known> = O & NoInfer<Known & Record<Exclude<keyof O, keyof Known>, never> & Objection<O>>;

/** No option can be such a sentence, so the compiler shows it. */
type Objection<O> = O extends { only: object; except: object }
  ? { except: 'give only or except, not both' }
  : O extends { only: readonly never[] }
    ? { only: 'list at least one member' }
    : O extends { open: true; fallback: NonNullable<unknown> }
      ? { fallback: 'give open or fallback, not both' }
      : O extends { open: true; flags: true; as: 'name' }
        ? { as: "open flags need as: 'value'" }
        : unknown;
