// Mongoose has one value for a path, which it both shows to the program and sends to MongoDB. A document must hold
// the member, and the member cannot know how this path stores it. So the methods that prepare a write are wrapped.
// They change nothing for a schema without `enumPath`.
import { definitionError, shared } from '../../src/adapter-kit.js';
import { mongoose, type Document, type Query } from './internals.js';
import { converterOf } from './schema-type.js';
import { convertFields, convertUpdate, enumPathsOf, mapItems } from './stored-values.js';

const patched = shared('patched Mongoose', new WeakSet<object>());

export function installPatches(): void {
  if (patched.has(mongoose.Document)) return;
  checkWrappable(mongoose.Document.prototype, ['$toObject', '$__hasOnlyPrimitiveValues', '$__delta']);
  checkWrappable(mongoose.Query.prototype, ['__distinct']);
  patched.add(mongoose.Document);
  convertWholeDocuments(mongoose.Document.prototype);
  convertChanges(mongoose.Document.prototype);
  convertDistinctValues(mongoose.Query.prototype);
}

/** If a later Mongoose renamed one of these methods, some values would be stored without conversion. */
function checkWrappable(prototype: object, names: readonly string[]): void {
  const missing = names.find((name) => !(name in prototype));
  if (!missing) return;
  const problem = `mongoose ${mongoose.version} has no method ${missing}, which this adapter needs.`;
  throw definitionError('enumPath', `${problem} Upgrade Enumerion, or install a supported version of mongoose.`);
}

/** For inserts and replacements, and for the subdocuments in an update. */
function convertWholeDocuments(prototype: Document): void {
  const { $toObject, $__hasOnlyPrimitiveValues } = prototype;
  prototype.$toObject = function (options, isJson) {
    const fields = $toObject.call(this, options, isJson);
    // These are the options that Mongoose gives whenever the result is for MongoDB.
    const isForStorage = options?.depopulate === true && options.transform === false && options.getters === false;
    if (isForStorage) convertFields(this.$__schema, fields);
    return fields;
  };
  // Mongoose inserts such a document without `$toObject`, and the members of a TypeScript enum are primitive.
  prototype.$__hasOnlyPrimitiveValues = function () {
    return $__hasOnlyPrimitiveValues.call(this) && !enumPathsOf(this.$__schema).length;
  };
}

/** For `save()` on a document that is already stored. */
function convertChanges(prototype: Document): void {
  const { $__delta } = prototype;
  prototype.$__delta = function (...options) {
    const delta = $__delta.apply(this, options);
    if (delta?.[1]) convertUpdate(this, delta[1]);
    return delta;
  };
}

/** Mongoose's types promise members from `distinct`, but it casts nothing. */
function convertDistinctValues(prototype: Query): void {
  const { __distinct } = prototype;
  prototype.__distinct = async function () {
    const values = await __distinct.call(this);
    const converter = converterOf(this.model.schema.path(this._distinct));
    if (!converter) return values;
    // A member and its alias are two values to MongoDB.
    return [...new Set(values.map((value) => mapItems(value, (raw) => converter.fromStored(raw))))];
  };
}
