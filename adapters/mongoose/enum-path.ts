import {
  checkChoice,
  createColumn,
  type CheckedOptions,
  type ColumnOptions,
  type ReadOf,
} from '../../src/adapter-kit.js';
import type { EnumSource, MemberOf, NameOf } from '../../src/index.js';
import { Converter } from './converter.js';
import { registerIndexCheck } from './indexes.js';
import { installPatches } from './patches.js';
import { EnumSchemaType } from './schema-type.js';

/** The options of {@link enumPath}. For any other option of a Mongoose path, spread the result. */
export interface EnumPathOptions<V = unknown, N extends string = string> extends ColumnOptions<V, N> {
  /**
   * A document must have a member here to be saved.
   *
   * @default false
   */
  readonly required?: boolean;
  /**
   * The member for a document that is created or loaded without one.
   *
   * @example
   * ```ts
   * enumPath(OrderStatus, { default: OrderStatus.PENDING });
   * ```
   */
  readonly default?: V | null;
}

/**
 * In effect this is `V`. Mongoose's types check an inferred document by reading it as a definition again. They would
 * take an array of members for an array of subdocuments, and then get every path of the schema wrong.
 * The second half of the union reads as a path of `V`, so that check passes.
 */
type InDocument<V> = V | (Extract<V, object> & { readonly type: () => never; readonly __typehint: V });

/** The definition of a path that holds the type `V`. Give it to a schema or to `@Prop`. */
export interface EnumPath<V> {
  /** A schema type. It is declared as what Mongoose's types require of a path of `V`. */
  readonly type: [V] extends [string]
    ? StringConstructor
    : [V] extends [number]
      ? NumberConstructor
      : StringConstructor & NumberConstructor;
  /** Tells `InferSchemaType` what the path holds. It exists only in the types. */
  readonly __typehint: InDocument<V>;
  /** The same, for `InferRawDocType`. */
  readonly __rawDocTypeHint: V;
  /** The same, for `InferHydratedDocType`. */
  readonly __hydratedDocTypeHint: V;
}

/**
 * Defines a Mongoose path that holds members in a document, and serialized values in MongoDB.
 * Filters and updates take members. They refuse an unknown value with a `CastError`, even without `runValidators`.
 *
 * The options of a `String` or `Number` path, such as `enum` and `lowercase`, are refused. So are `$regex`, and `$gt`
 * and the like unless the path stores numbers. The path cannot be an `_id`, a discriminator key or a `ref`, and its
 * values are not converted inside a `Union` type.
 *
 * The path has no `enumValues`, and `schema.toJSONSchema()` throws for it. Use `forms` of `columnOf` for the list.
 *
 * @throws `EnumDefinitionError` if the options are wrong, or a stored value would be ambiguous.
 * @example
 * ```ts
 * const definition = {
 *   status: enumPath(OrderStatus, { default: OrderStatus.PENDING }),
 *   history: [enumPath(OrderStatus)],
 * };
 * ```
 */
export function enumPath<
  const S extends EnumSource,
  const O extends EnumPathOptions<MemberOf<S>, NameOf<S>> = Record<never, never>,
>(
  source: S,
  options?: CheckedOptions<O, EnumPathOptions<MemberOf<S>, NameOf<S>>>,
): EnumPath<ReadOf<S, O>> & NoInfer<Pick<O, keyof O & ('required' | 'default')>>;
export function enumPath(source: unknown, options: EnumPathOptions = {}): unknown {
  const { required, default: initial, ...columnOptions } = options;
  checkChoice('enumPath', 'required', required ?? false, [true, false]);
  const converter = new Converter(createColumn(source, 'enumPath', columnOptions, ['required', 'default']));
  installPatches();
  EnumSchemaType.register();
  registerIndexCheck();
  return {
    type: EnumSchemaType,
    enumConverter: converter,
    ...(required !== undefined && { required }),
    ...(initial !== undefined && { default: converter.toMember(initial) }),
  };
}
