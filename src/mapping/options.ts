import { checkChoice, definitionError } from '../errors/definition.js';
import { describe } from '../messages/describe.js';
import { cases, type NameCase } from './name-case.js';

/** A function type whose parameter is bivariant, so that one enum's options are assignable to `WireOptions`. */
type Callback<Argument, Result> = { call(argument: Argument): Result }['call'];

/**
 * How an enum is serialized and parsed. `enumOf`, the decorators and the adapters all take these options.
 *
 * An option that is left out is inherited from `seal({ wire })`, or from the codec that is given as the enum.
 * An option that is `undefined` is not inherited, but is reset to its default. So `{ as: undefined }` writes names,
 * and `{ strict: undefined }` is lenient. Only `aliases`, `only`, `except` and `name` cannot be reset.
 *
 * @typeParam V - The type of the members.
 * @typeParam N - The union of their names.
 * @category Types
 */
export interface WireOptions<V = unknown, N extends string = string> {
  /**
   * Whether a member is written as its name or as its declared value. The ordinal is never written.
   * A string enum is written by its key too, so choose `'value'` if you already store its values.
   * A `bigint` is written as decimal text, and is read from a number only if that is small enough to be exact.
   *
   * @default 'name'
   * @example
   * ```ts
   * enumOf(OrderStatus, { as: 'value' }).format(OrderStatus.PAID); // 20
   * ```
   */
  readonly as?: 'name' | 'value';
  /**
   * Turns a declared name into the name that is written. `case` is applied to the result.
   *
   * @example
   * ```ts
   * enumOf(Priority, { rename: (name) => `PRIORITY_${name}` });
   * ```
   */
  readonly rename?: Callback<N, string>;
  /**
   * The style in which names are written. Without it, a name is written as it is declared.
   * `camel` and `pascal` keep digits apart, so `V1_1` becomes `v1_1` in `camel`.
   *
   * @example
   * ```ts
   * enumOf(['IN_PROGRESS'], { case: 'kebab' }).format('IN_PROGRESS');
   * // 'in-progress'
   * ```
   */
  readonly case?: NameCase;
  /**
   * Other spellings to accept for a member, such as its old name. They are never written.
   * They add to the aliases that the enum already has.
   *
   * @example
   * ```ts
   * enumOf(Priority, { aliases: { HIGH: ['urgent'] } });
   * ```
   */
  readonly aliases?: { readonly [K in N]?: readonly string[] };
  /**
   * Turns off lenient, case-insensitive parsing. Input must then be exactly a serialized value, an alias,
   * or a member of an `Enum` class.
   *
   * @default false
   * @example
   * ```ts
   * enumOf(Priority, { strict: true }).tryParse('high'); // undefined
   * ```
   */
  readonly strict?: boolean;
  /**
   * The member, or its name, that an unknown string or number is read as. Without it, such input is an error.
   * An object, a list, a boolean or `null` is still an error, and so is text that could mean two members.
   *
   * @example
   * ```ts
   * enumOf(Priority, { fallback: 'NORMAL' }).parse('?'); // Priority.NORMAL
   * ```
   */
  readonly fallback?: V | N;
  /**
   * Reads an unknown string or number as an `Unrecognized`, which is written back unchanged.
   * Use it for an enum that someone else may add members to.
   *
   * An object, a list, a boolean or `null` is still an error, and so is text of over 1,024 characters.
   * The schema of an open enum allows any string or number, so it cannot show what `except` rejects.
   *
   * If you keep the options in a variable, check them with `satisfies WireOptions`. With the annotation
   * `: WireOptions`, the compiler no longer sees `open`, and leaves `Unrecognized` out of the result's type.
   *
   * @default false
   * @example
   * ```ts
   * const options = { open: true } satisfies WireOptions;
   * enumOf(OrderStatus, options).parse('LOST'); // an Unrecognized
   * ```
   */
  readonly open?: boolean;
  /**
   * Allows only these members. The others are not read, written or listed, even with `fallback` or `open`.
   * A codec that is made from this one can leave out more members, but cannot bring any back.
   *
   * @example
   * ```ts
   * enumOf(OrderStatus, { only: ['SHIPPED', 'CANCELLED'] });
   * ```
   */
  readonly only?: readonly N[];
  /**
   * Allows every member but these.
   *
   * @example
   * ```ts
   * enumOf(OrderStatus, { except: ['CANCELLED'] });
   * ```
   */
  readonly except?: readonly N[];
  /**
   * Treats the values of a TypeScript enum as bits. A bit mask is then written as a list of names.
   *
   * The name of a member with several bits is written only if some of those bits have no name of their own.
   * Bit 31 is accepted as `1 << 31` and as `2 ** 31`, and is returned in the way that the enum declares it.
   * JavaScript's `|` cuts a number to 32 bits, so to combine wider numbers, pass a list of them to `parse`.
   *
   * @default false
   * @example
   * ```ts
   * enum Access { Read = 1, Write = 2 }
   * enumOf(Access, { flags: true }).format(Access.Read | Access.Write);
   * // ['Read', 'Write']
   * ```
   */
  readonly flags?: boolean;
  /**
   * What messages and schemas call the enum. Give it for a TypeScript enum, which has no name at run time.
   *
   * @default The name of the `Enum` class, or else 'enum member'
   * @example
   * ```ts
   * enumOf(Priority, { name: 'Priority' });
   * ```
   */
  readonly name?: string;
  /**
   * A description of each member for OpenAPI and GraphQL. Give an object keyed by name, or a function of the member.
   *
   * @example
   * ```ts
   * enumOf(OrderStatus, { descriptions: (status) => status.label });
   * ```
   */
  readonly descriptions?: { readonly [K in N]?: string } | Callback<V, string | undefined>;
  /**
   * Marks members as deprecated in OpenAPI and GraphQL, each with a reason. They are still read and written.
   *
   * @example
   * ```ts
   * enumOf(Priority, { deprecated: { LOW: 'Use NORMAL.' } });
   * ```
   */
  readonly deprecated?: { readonly [K in N]?: string };
}

/**
 * Every wire option, and whether `seal({ wire })` and a column take it. A codec or a field takes them all.
 * The checks at run time and the option types are both derived from this table.
 *
 * `seal()` does not take an option that would stop the class from reading or writing one of its own members.
 * A column takes only the options that decide what is stored.
 */
const OPTIONS = {
  as: { seal: true, column: true },
  rename: { seal: true, column: true },
  case: { seal: true, column: true },
  aliases: { seal: true, column: true },
  strict: { seal: true, column: false },
  fallback: { seal: true, column: false },
  flags: { seal: false, column: false },
  name: { seal: true, column: false },
  descriptions: { seal: true, column: false },
  deprecated: { seal: true, column: false },
  open: { seal: false, column: true },
  only: { seal: false, column: true },
  except: { seal: false, column: true },
} as const satisfies Record<keyof WireOptions, Record<Layer, boolean>>;

type Layer = 'seal' | 'column';

/** The names of the options that a layer takes. */
export type OptionName<L extends Layer> = {
  [K in keyof typeof OPTIONS]: (typeof OPTIONS)[K][L] extends true ? K : never;
}[keyof typeof OPTIONS];

/** The names of the options that a layer takes, or of all options. */
export function optionNames(layer?: Layer): string[] {
  return Object.entries(OPTIONS)
    .filter(([, layers]) => !layer || layers[layer])
    .map(([name]) => name);
}

export function checkWireOptions(enumName: string, options: WireOptions): void {
  if (options.as !== undefined) checkChoice(enumName, 'as', options.as, ['name', 'value']);
  if (options.case) checkChoice(enumName, 'case', options.case, Object.keys(cases));
  if (options.rename) checkRename(enumName, options.rename);
}

export function checkRename(enumName: string, rename: unknown): void {
  if (typeof rename === 'function') return;
  throw definitionError(enumName, `rename is ${describe(rename)}. Give a function, as in (name) => 'STATUS_' + name.`);
}
