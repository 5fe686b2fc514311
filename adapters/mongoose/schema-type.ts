import { definitionError, shared } from '../../src/adapter-kit.js';
import type { Converter } from './converter.js';
import { mongoose, type Fields, type Schema, type SchemaType } from './internals.js';

const TYPE_NAME = 'Enumerion';
const COMPARISONS = ['$gt', '$gte', '$lt', '$lte'];
/** Mongoose applies these options only to its own `String` and `Number` types, and would silently ignore them here. */
const IGNORED_OPTIONS = ['enum', 'match', 'lowercase', 'uppercase', 'trim', 'min', 'max', 'minLength', 'maxLength'];

/** How many such paths have been made, through any copy of the library. A schema can gain one only if this grows. */
export const enumPaths = shared('Mongoose paths', { count: 0 });

/** Casts to a member for a document, and to a stored value for a filter or an update. */
export class EnumSchemaType extends mongoose.SchemaType {
  static readonly schemaName = TYPE_NAME;
  readonly #converter: Converter;

  /** Mongoose looks a custom type up by its name. */
  static register(): void {
    mongoose.Schema.Types[TYPE_NAME] = this;
  }

  constructor(path: string, options: Fields, _schemaOptions?: unknown, schema?: Schema) {
    super(path, options, TYPE_NAME, schema);
    checkDefinition(this);
    this.#converter = converterOf(this)!;
    enumPaths.count++;
  }

  override cast(value: unknown, owner?: unknown, isLoading?: boolean): unknown {
    if (!(owner instanceof mongoose.Document)) return this.#orCastError(value, () => this.#converter.toStored(value));
    if (!isLoading) return this.#orCastError(value, () => this.#converter.toMember(value));
    try {
      return this.#converter.fromStored(value);
    } catch (error) {
      // Mongoose catches this error and loads the document without the path. It does not catch the error of a listener.
      owner.ownerDocument().$once('init', () => {
        throw error;
      });
      throw error;
    }
  }

  override castForQuery(operator: string | null, value: unknown, query?: unknown): unknown {
    // Mongoose refuses these on a custom schema type. That is right for text, which would be compared alphabetically.
    const comparesNumbers = this.#converter.column.type === 'integer' && COMPARISONS.includes(operator ?? '');
    return super.castForQuery(comparesNumbers ? null : operator, value, query);
  }

  /** Gives a validator the member, also under `runValidators`, where the value is already converted. */
  override doValidate(value: unknown, ...rest: unknown[]): unknown {
    const isMember = this.#converter.column.mapping.ordinals.has(value);
    return super.doValidate(isMember ? value : this.#converter.fromStored(value), ...rest);
  }

  #orCastError(value: unknown, convert: () => unknown): unknown {
    try {
      return convert();
    } catch (error) {
      throw new mongoose.CastError(this.#converter.column.mapping.name, value, this.path, error, this);
    }
  }
}

/** The converter of a path that holds members, directly or in its arrays and maps. */
export function converterOf(type: SchemaType | undefined): Converter | undefined {
  if (!type) return undefined;
  const own = type.options.enumConverter as Converter | undefined;
  return own ?? converterOf(type.getEmbeddedSchemaType());
}

/** Mongoose compares keys and references with stored values itself, and would never find a member among them. */
function checkDefinition({ path, options }: SchemaType): void {
  const place = `enumPath at "${path}"`;
  const remedy = 'Use a String or Number path there.';
  if (options.$skipDiscriminatorCheck) throw definitionError(place, `it cannot be a discriminator key. ${remedy}`);
  if (path === '_id') throw definitionError(place, `it cannot be a document's _id. ${remedy}`);
  if (options.ref ?? options.refPath) throw definitionError(place, `it cannot refer to another document. ${remedy}`);
  const ignored = IGNORED_OPTIONS.find((name) => (options[name] ?? options[name.toLowerCase()] ?? false) !== false);
  if (ignored) {
    const instead = "Use enumPath's own options, such as only and case, or Mongoose's validate.";
    throw definitionError(place, `Mongoose would ignore the option "${ignored}". ${instead}`);
  }
  if (!options.enumConverter) {
    const spread = 'Spread the whole result, as in { ...enumPath(Status), index: true }, and keep the default typeKey.';
    throw definitionError(place, `the path has the type of enumPath but not its other options. ${spread}`);
  }
}
