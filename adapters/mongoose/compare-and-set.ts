import {
  beginWrite,
  checkChoice,
  checkWriteOptions,
  definitionError,
  describe,
  joinedHandleOf,
  type ConditionalWrite,
} from '../../src/adapter-kit.js';
import { EnumError, type Step } from '../../src/index.js';
import { mongoose, type Document, type Fields, type Model, type Schema, type SchemaType } from './internals.js';
import { fieldsOf, loadValue, raiseVersion } from './loaded-values.js';
import { locate, parentsOf, valueAt } from './paths.js';
import { converterOf } from './schema-type.js';
import { checkFirstTry, isSession, recordTransaction, sessionFor, watchTransaction } from './sessions.js';

/** A path of the document `D`, or a path into one of its objects: `'payment.status'`. */
type PathOf<D> = (keyof D & string) | `${keyof D & string}.${string}`;

/** Values for some paths of `D`. An array or a subdocument may be given as plain data. */
type ValuesOf<D> = {
  readonly [P in PathOf<D>]?: P extends keyof D ? PlainValue<D[P]> | undefined : unknown;
};

type PlainValue<V> = V extends { toObject(): unknown } | ReadonlyMap<string, unknown> ? object : V;

/** The options of {@link compareAndSet}, for the document `D` and the context `C`. */
export interface CompareAndSetOptions<D, C = unknown> {
  /**
   * Gives the session of the current transaction.
   *
   * @default The session from `transaction` that the machine's context holds, or else the one that `save()` would use
   * @example
   * ```ts
   * type Context = { session: ClientSession };
   * compareAndSet(OrderModel, 'status', {
   *   session: (step: { context: Context }) => step.context.session,
   * });
   * ```
   */
  readonly session?: (step: Step<D, unknown, C>) => Record<'inTransaction', () => boolean> | null | undefined;
  /**
   * Gives more paths to write in the same update. They are then assigned to the document.
   *
   * @example
   * ```ts
   * compareAndSet(OrderModel, 'status', {
   *   set: ({ to }) => (to === OrderStatus.CANCELLED ? { total: 0 } : {}),
   * });
   * ```
   */
  readonly set?: (step: Step<D, unknown, C>) => ValuesOf<D> | undefined;
  /**
   * If the schema has `optimisticConcurrency`, MongoDB must still hold the document's version.
   * Otherwise a guard could pass on stale data.
   *
   * @default true
   */
  readonly checkVersion?: boolean;
}

/**
 * Optimistic locking for a machine's `commit`. It sends one `findOneAndUpdate` that matches the `_id` and the state
 * being left, so if two processes race, only one makes the transition. A later `save()` does not write the state again.
 *
 * It runs the schema's `findOneAndUpdate` middleware with a lean result, and not its `save` middleware. As in any
 * update, validators do not run on the values of `set`.
 *
 * @throws `EnumDefinitionError` if the schema lacks the path, or the path is in an array or a map.
 * @throws `EnumError` when it runs, if the subject is not a saved document of the model, or lacks its `_id` or version.
 * @example
 * ```ts
 * const flow = stateMachine(OrderStatus, {
 *   field: 'status',
 *   events: { pay: { to: 'PAID' } },
 *   commit: compareAndSet(OrderModel, 'status'),
 * });
 * ```
 */
export function compareAndSet<D extends object, C = unknown>(
  model: { readonly modelName: string; new (): D },
  field: NoInfer<PathOf<D>>,
  options?: CompareAndSetOptions<NoInfer<D>, C>,
): (step: Step<D, unknown, C>) => Promise<boolean>;
export function compareAndSet(
  given: object,
  field: string,
  options: CompareAndSetOptions<never, never> = {},
): (step: Step<never, unknown, never>) => Promise<boolean> {
  const model = modelOf(given);
  const { schema } = model;
  const place = `compareAndSet on ${model.modelName}.${field}`;
  checkWriteOptions(place, options, ['session', 'checkVersion']);
  const { session: findSession, set, checkVersion = true } = options;
  checkChoice(place, 'checkVersion', checkVersion, [true, false]);
  if (findSession !== undefined && typeof findSession !== 'function') {
    throw definitionError(place, 'the option "session" must be a function. Write (step) => step.context.session.');
  }
  const stateType = stateTypeOf(schema, field, place);
  // Without `optimisticConcurrency`, Mongoose's version counts only the changes to arrays.
  const versionKey = schema.options.optimisticConcurrency ? schema.options.versionKey || undefined : undefined;
  const reserved = [field, ...parentsOf(field), '_id', ...(versionKey ? [versionKey] : [])];

  return async (step) => {
    const document = savedDocument(step.subject, model, field, place);
    const given = findSession ? findSession(step) : [joinedHandleOf(step)].find(isSession);
    const session = sessionFor(document, model, given, place);
    const write = beginWrite(step, {
      place,
      isAsync: true,
      isInTransaction: session?.inTransaction() ?? false,
      handle: session,
      watch: () => watchTransaction(session!),
      set,
      reserved,
    });
    const setPaths = Object.keys(write.values);
    for (const path of setPaths) checkWholePath(schema, path, field, place);
    checkFirstTry(write, session, place);

    const filter = {
      ...shardFilter(document, field),
      _id: document._doc._id,
      ...stateFilter(document, field, stateType, step.from),
      ...(versionKey && checkVersion && versionFilter(write, document, versionKey, place)),
    };
    const update = { $set: { ...write.values, [field]: step.to }, ...(versionKey && { $inc: { [versionKey]: 1 } }) };
    // The values are read back, because setters, timestamps and middleware decide what is stored.
    const { updatedAt } = schema.$timestamps ?? {};
    const reloaded = [field, ...setPaths, ...(updatedAt && document.isSelected(updatedAt) ? [updatedAt] : [])];
    const projection = Object.fromEntries(['_id', ...reloaded].map((path) => [path, 1]));

    // Mongoose marks a default that it has filled in. A later `save()` would write it over another process's new state.
    if (document.$isDefault(field)) document.unmarkModified(field);
    const stored = await model.findOneAndUpdate(filter, update, { ...QUERY_OPTIONS, projection, session });
    if (!stored) return false;

    write.matched();
    recordTransaction(write, session);
    const { shardval = {} } = document.$__;
    for (const path of reloaded) {
      loadValue(write, document, path, castStored(document, path, stored));
      // A later `save()` looks for the document under these values.
      if (Object.hasOwn(shardval, path)) write.assign(shardval, path, valueAt(stored, path));
    }
    if (versionKey && document.isSelected(versionKey)) raiseVersion(write, document, versionKey);
    return true;
  };
}

const QUERY_OPTIONS = { lean: true, returnDocument: 'after', overwriteImmutable: true };

function modelOf(given: unknown): Model {
  if (typeof given === 'function' && given.prototype instanceof mongoose.Document) return given as Model;
  const problem = `${describe(given)} is not a model from the installed Mongoose.`;
  throw definitionError('compareAndSet', `${problem} Pass what mongoose.model() returns.`);
}

function savedDocument(subject: unknown, model: Model, field: string, place: string): Document {
  const subjectError = (problem: string): EnumError => new EnumError('INVALID_ARGUMENT', `${place}: ${problem}`);
  if (!(subject instanceof model)) {
    throw subjectError('the subject is not a document of this model. Load it from the model, without lean().');
  }
  if (subject.$isNew) throw subjectError('the document is not stored yet. Save it first.');
  // Without an _id, the filter could match other documents.
  if ((subject._doc._id ?? null) === null) throw subjectError('the document has no _id. Select that path.');
  const unsaved = parentsOf(field).find((path) => subject.isDirectModified(path) || subject.$isDefault(path));
  if (unsaved) throw subjectError(`a later save() would write all of ${unsaved}, with the state. Save it first.`);
  return subject;
}

/** Mongoose would silently leave an unknown path out of the update. */
function checkWholePath(schema: Schema, path: string, field: string, place: string): void {
  if (Object.hasOwn(schema.paths, path)) return;
  // The subdocument that holds the state is sure to exist. Another may not, and the update would make a partial one.
  const isBesideState = parentsOf(path).at(-1) === parentsOf(field).at(-1);
  if (isBesideState && schema.path(path)) return;
  const remedy = "Name a nested path in full, as in 'address.city'. Give an array, a map or a subdocument whole.";
  throw definitionError(place, `set gives ${describe(path)}, which is not a path of the schema. ${remedy}`);
}

function stateTypeOf(schema: Schema, field: string, place: string): SchemaType {
  const type = schema.path(field);
  if (!type) throw definitionError(place, 'the schema has no such path. Declare it with enumPath.');
  // An item may have moved since the document was loaded, so the update could change another item.
  if ([...parentsOf(field), field].some((path) => schema.path(path)?.getEmbeddedSchemaType())) {
    throw definitionError(place, 'the state cannot be in an array or a map. Give it a path of its own.');
  }
  return type;
}

/** A sharded collection needs the shard key to find the document. The state has a filter of its own. */
function shardFilter(document: Document, field: string): Fields {
  const known = Object.entries(document.$__.shardval ?? {});
  return Object.fromEntries(known.filter(([path]) => path !== field && document.isSelected(path)));
}

function stateFilter(document: Document, field: string, type: SchemaType, state: unknown): Fields {
  // MongoDB may still hold the alias that the state was read through.
  const spellings = converterOf(type)?.spellingsOf(state) ?? [state];
  const isStored = { [field]: mongoose.trusted({ $in: spellings }) };
  // A document without the path is read as having the default.
  if (type.getDefault(document) !== state) return isStored;
  return { $or: [isStored, { [field]: mongoose.trusted({ $exists: false }) }] };
}

function versionFilter(write: ConditionalWrite, document: Document, versionKey: string, place: string): Fields {
  // A document that another program inserted has no version, and null matches that.
  if (document.isSelected(versionKey)) return { [versionKey]: write.read(fieldsOf(document), versionKey) ?? null };
  const problem = `the document has no ${versionKey}, so a change to it would go unseen.`;
  throw new EnumError('INVALID_ARGUMENT', `${place}: ${problem} Select that path, or pass { checkVersion: false }.`);
}

/** Casts one path of what MongoDB returned, as loading the document would. */
function castStored(document: Document, fullPath: string, stored: Fields): unknown {
  const raw = valueAt(stored, fullPath);
  const { owner, path } = locate(document, fullPath);
  return raw === undefined || raw === null ? raw : owner.$__schema.path(path)!.cast(raw, owner, true);
}
