// Mongoose has one value for a path, which it both shows to the program and sends to MongoDB. A document must hold
// the member, and the member cannot know how this path stores it. So the methods that prepare a write are wrapped.
// They change nothing for a schema without `enumPath`.
import { checkMethods, patchMethod } from '../../decorators/patch.js';
import { mongoose, type Document, type Query } from './internals.js';
import { enumPathsOf } from './schema-contents.js';
import { converterOf } from './schema-type.js';
import { convertFields, convertUpdate, mapItems } from './stored-values.js';

export function installPatches(): void {
  checkMethods('mongoose', mongoose.Document.prototype, ['$toObject', '$__hasOnlyPrimitiveValues', '$__delta']);
  convertDistinctValues(mongoose.Query.prototype);
  convertWholeDocuments(mongoose.Document.prototype);
  convertChanges(mongoose.Document.prototype);
}

/** For inserts and replacements, and for the subdocuments in an update. */
function convertWholeDocuments(prototype: Document): void {
  patchMethod('Document.$toObject', prototype, '$toObject', (original) => {
    return function (options, isJson) {
      const fields = original.call(this, options, isJson);
      // These are the options that Mongoose gives whenever the result is for MongoDB.
      const isForStorage = options?.depopulate === true && options.transform === false && options.getters === false;
      if (isForStorage) convertFields(this.$__schema, fields);
      return fields;
    };
  });
  // Mongoose inserts such a document without `$toObject`, and the members of a TypeScript enum are primitive.
  patchMethod('Document.$__hasOnlyPrimitiveValues', prototype, '$__hasOnlyPrimitiveValues', (original) => {
    return function () {
      return original.call(this) && !enumPathsOf(this.$__schema).length;
    };
  });
}

/** For `save()` on a document that is already stored. */
function convertChanges(prototype: Document): void {
  patchMethod('Document.$__delta', prototype, '$__delta', (original) => {
    return function (...options) {
      const delta = original.apply(this, options);
      if (delta?.[1]) convertUpdate(this, delta[1]);
      return delta;
    };
  });
}

/** Mongoose's types promise members from `distinct`, but it casts nothing. */
function convertDistinctValues(prototype: Query): void {
  patchMethod('Query.__distinct', prototype, '__distinct', (original) => {
    return async function () {
      const values = await original.call(this);
      const converter = converterOf(this.model.schema.path(this._distinct));
      if (!converter) return values;
      // A member and its alias are two values to MongoDB.
      return [...new Set(values.map((value) => mapItems(value, (raw) => converter.fromStored(raw))))];
    };
  });
}
