import {
  beginWrite,
  checkWriteOptions,
  codecOf,
  createColumn,
  definitionError,
  describe,
  mappingOfMember,
  type StoredColumn,
} from '../../src/adapter-kit.js';
import type { Step } from '../../src/index.js';
import { keyPart, missingVersionError, nextVersion } from '../sql/updated-rows.js';
import { clientOf, dialectOf, isTransaction, type Client, type Model, type Row } from './client.js';
import { checkRelationMode } from './relation-mode.js';
import { checkPrecision, uniqueFilter, updateAndRead, updateReturning } from './updates.js';

/** The properties of a client that are models. */
type ModelName<Client> = {
  [K in keyof Client & string]: Client[K] extends { readonly fields: object; updateMany: unknown } ? K : never;
}[keyof Client & string];

type FieldOf<M> = M extends { readonly fields: infer Fields } ? keyof Fields & string : never;

type DataOf<M> = M extends { updateMany(args: infer Args): unknown }
  ? Args extends { data: infer Data }
    ? Data
    : never
  : never;

type ValuesOf<M> = { readonly [F in FieldOf<M>]?: ValueIn<DataOf<M>, F> | undefined };

type ValueIn<Data, F> = Data extends unknown ? Data[F & keyof Data] : never;

/**
 * The condition always holds. The compiler puts off a generic call whose declared result is a function, and would then
 * settle a machine's context from its other hooks before it had seen this one.
 */
type Commit<T, V, C> = [C] extends [unknown] ? (step: Step<T, V, C>) => Promise<boolean> : never;

/** The options of {@link compareAndSet}, for the model `M`, the context `C`, the subject `T` and the state `V`. */
export interface CompareAndSetOptions<M, C = unknown, T = object, V = unknown> {
  /**
   * Gives more fields to write in the same `UPDATE`, as values or as operations such as `{ increment: 1 }`.
   * What is stored is then assigned to the subject.
   */
  readonly set?: (step: Step<T, V, C>) => ValuesOf<M> | undefined;
  /**
   * Names the version field. The row must still have the subject's version, so that a guard cannot pass on stale data.
   * The `UPDATE` adds 1 to a number, and sets a `DateTime` to the present.
   *
   * @default false
   */
  readonly checkVersion?: FieldOf<M> | false;
  /**
   * The fields of the primary key, in the order of `@@id`. An `@@id` that has a `name` is not supported.
   *
   * @default ['id']
   */
  readonly key?: readonly FieldOf<M>[];
  /** More fields to copy from the updated row to the subject, such as one with `@updatedAt`. */
  readonly reload?: readonly FieldOf<M>[];
  /**
   * A `columnOf` from `enumerion/sql`, for a text column with other options, or with old spellings to match.
   *
   * @default A plain enum is stored as it is, and a member of an `Enum` class as its serialized value
   */
  readonly column?: {
    /** Gives the value to write. */
    readonly toStored: (member: never) => unknown;
    /** Gives the values that the row may hold for a member. */
    readonly spellingsOf: (member: never) => readonly unknown[];
  };
}

/**
 * Optimistic locking for a machine's `commit`. It sends one `UPDATE … WHERE key = … AND field = from`,
 * so if two processes race, only one makes the transition.
 * `client` may be a function that returns the current transaction's client from the step's context.
 *
 * @throws `EnumError` when it runs, if the model lacks a field, or the subject lacks its key or version.
 * @example
 * ```ts
 * const flow = stateMachine(OrderStatus, {
 *   field: 'status',
 *   events: { pay: { to: 'PAID' } },
 *   commit: compareAndSet(prisma, 'order', 'status'),
 * });
 * ```
 */
export function compareAndSet<Client extends object, M extends ModelName<Client>, C = unknown, T = object, V = unknown>(
  client: Client | ((step: Step<T, V, C>) => Client),
  model: M,
  field: NoInfer<FieldOf<Client[M]>>,
  options?: CompareAndSetOptions<NoInfer<Client[M]>, C, T, V>,
): Commit<NoInfer<T>, NoInfer<V>, C>;
export function compareAndSet(
  given: unknown,
  name: string,
  field: string,
  options: object = {},
): (step: Step) => Promise<boolean> {
  const place = `compareAndSet on ${name}.${field}`;
  const { set, checkVersion, key, reload, column } = readOptions(place, options);
  const versions = checkVersion === false ? [] : [checkVersion];
  const reserved = [field, ...key, ...versions];
  let isMysql: boolean | undefined;

  /** Whether the database is MySQL. If it is, this also checks that a conditional update is safe there. */
  async function detectMysql(client: Client, model: Model, keyValues: Row): Promise<boolean> {
    if ((await dialectOf(client)) !== 'mysql') return false;
    checkRelationMode(client, place);
    // MySQL gets an `updateMany`, which would accept a key that is not unique. `findUnique` refuses such a key.
    await model.findUnique({ where: uniqueFilter(keyValues), select: { [key[0]!]: true } });
    return true;
  }

  return async (step) => {
    const subject = step.subject as Row;
    const client = clientOf(typeof given === 'function' ? (given as (step: Step) => unknown)(step) : given, place);
    const model = modelOf(client, name, place);
    const write = beginWrite(step, {
      place,
      isAsync: true,
      isInTransaction: isTransaction(client),
      handle: client,
      connection: client,
      set,
      reserved,
    });
    const stale = [...Object.keys(write.values), ...reload, ...versions].filter((one) => one !== field);
    for (const one of [...reserved, ...stale]) checkField(model, one, place);

    const keyValues = Object.fromEntries(key.map((part) => [part, keyPart(subject, part, place)]));
    const version = Object.fromEntries(versions.map((one) => [one, write.read(subject, one)]));
    const raised = Object.fromEntries(versions.map((one) => [one, raisedVersion(version[one], one, place)]));
    const spellings = column ? column.spellingsOf(step.from) : [storedValueOf(step.from, place)];
    const to = column ? column.toStored(step.to) : storedValueOf(step.to, place);
    const update = {
      key: keyValues,
      conditions: { ...version, [field]: { in: spellings } },
      data: { ...write.values, ...raised, [field]: to },
      stale,
    };

    isMysql ??= await detectMysql(client, model, keyValues);
    const row = await (isMysql ? updateAndRead : updateReturning)(model, update);
    if (!row) {
      await checkPrecision(model, { ...keyValues, ...version }, place);
      return false;
    }
    write.matched();
    for (const one of stale) if (one in row) write.assign(subject, one, row[one]);
    // On MySQL outside a transaction, the reloaded version may come from a later change that the subject has not seen.
    for (const one of versions) if (!(raised[one] instanceof Date)) write.assign(subject, one, raised[one]);
    return true;
  };
}

interface Options {
  readonly set: ((step: Step) => unknown) | undefined;
  readonly checkVersion: string | false;
  readonly key: readonly string[];
  readonly reload: readonly string[];
  readonly column: Pick<StoredColumn, 'toStored' | 'spellingsOf'> | undefined;
}

function readOptions(place: string, options: object): Options {
  checkWriteOptions(place, options, ['checkVersion', 'key', 'reload', 'column']);
  const { set, checkVersion = false, key = ['id'], reload = [], column } = options as Partial<Options>;
  const check = (option: string, value: unknown, isValid: boolean, remedy: string): void => {
    if (!isValid) throw definitionError(place, `the option "${option}" cannot be ${describe(value)}. ${remedy}`);
  };
  const isVersion = checkVersion === false || typeof checkVersion === 'string';
  check('checkVersion', checkVersion, isVersion, "Name the field, as in checkVersion: 'version'.");
  check('key', key, Array.isArray(key) && key.length > 0, "List the key's fields, as in key: ['id'].");
  check('reload', reload, Array.isArray(reload), "List fields, as in reload: ['updatedAt'].");
  check('column', column, column === undefined || !!column?.spellingsOf, 'Give what columnOf returns.');
  return { set, checkVersion, key, reload, column };
}

function modelOf(client: Client, name: string, place: string): Model {
  const model = Reflect.get(client, name) as Model | undefined;
  if (typeof model?.updateMany === 'function') return model;
  throw definitionError(place, "the client has no such model. Give its property, as in 'orderItem' for OrderItem.");
}

function checkField(model: Model, name: string, place: string): void {
  if (model.fields[name]?.modelName) return;
  const remedy = 'Name a field that is not a relation. If the primary key is not id, list it in the option "key".';
  throw definitionError(place, `the model has no such field as ${describe(name)}. ${remedy}`);
}

function raisedVersion(version: unknown, field: string, place: string): unknown {
  if (version === undefined) throw missingVersionError(place, field);
  // Two transitions within one millisecond must still get different versions.
  if (version instanceof Date) return new Date(Math.max(Date.now(), version.getTime() + 1));
  if (version === null || typeof version === 'number' || typeof version === 'bigint') return nextVersion(version);
  throw definitionError(place, `the version ${field} is ${describe(version)}. Use an Int, a BigInt or a DateTime.`);
}

const columnsByEnum = new WeakMap<object, StoredColumn>();

/** Aliases are not matched, because Prisma refuses a filter with a value that its own enum lacks. */
function storedValueOf(state: unknown, place: string): unknown {
  if (typeof state !== 'object') return state;
  const mapping = mappingOfMember(state, place, 'the option "column"');
  if (!columnsByEnum.has(mapping)) columnsByEnum.set(mapping, createColumn(codecOf(mapping), place));
  return columnsByEnum.get(mapping)!.toStored(state);
}
