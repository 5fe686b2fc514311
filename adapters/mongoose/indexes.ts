// Mongoose casts nothing in an index's `partialFilterExpression`. A member there that the path stores differently
// matches no document, so a unique index would let duplicates in. That is refused when the model is made.
import { definitionError, describe, isPlainObject } from '../../src/adapter-kit.js';
import { mongoose, type Fields, type Schema } from './internals.js';
import { converterOf } from './schema-type.js';

interface IndexedSchema extends Schema {
  indexes(): [fields: Fields, options?: { readonly partialFilterExpression?: Fields }][];
  on(event: 'init', listener: (model: Model) => void): void;
}

interface Model {
  readonly modelName: string;
  readonly schema: IndexedSchema;
  readonly db: Connection;
}

interface Connection {
  on(event: 'model', listener: (model: Model) => void): void;
}

const instance = mongoose as unknown as {
  readonly connections: readonly Connection[];
  plugin(plugin: (schema: IndexedSchema) => void): void;
};
const watched = new WeakSet<object>();

export function registerIndexCheck(): void {
  if (watched.has(instance)) return;
  watched.add(instance);
  instance.connections.forEach(watch);
  // A plugin is not applied to a discriminator, so this one serves only to find the connections that come later.
  instance.plugin((schema) => schema.on('init', (model) => watch(model.db)));
}

function watch(connection: Connection): void {
  if (watched.has(connection)) return;
  watched.add(connection);
  connection.on('model', ({ modelName, schema }) => {
    for (const [, options] of schema.indexes()) checkFilter(modelName, schema, options?.partialFilterExpression ?? {});
  });
}

function checkFilter(modelName: string, schema: Schema, filter: Fields): void {
  for (const [path, condition] of Object.entries(filter)) {
    if (path === '$and' || path === '$or') {
      for (const part of condition as Fields[]) checkFilter(modelName, schema, part);
      continue;
    }
    const column = converterOf(schema.path(path))?.column;
    for (const member of operandsOf(condition)) {
      if (!column?.mapping.ordinals.has(member)) continue;
      const stored = column.toStored(member);
      const isRight =
        typeof member === 'object' ? (member as { toJSON(): unknown }).toJSON() === stored : column.holds(member);
      if (isRight) continue;
      const problem = `an index's partialFilterExpression gives ${describe(member)} for "${path}", which Mongoose does not convert.`;
      throw definitionError(
        modelName,
        `${problem} Give the stored value, ${describe(stored)}, and build the index again.`,
      );
    }
  }
}

function operandsOf(condition: unknown): unknown[] {
  if (!isPlainObject(condition)) return [condition].flat();
  return Object.entries(condition).flatMap(([operator, operand]) =>
    ['$exists', '$type'].includes(operator) ? [] : operand,
  );
}
