import mongoose, { type Schema } from 'mongoose';
import os from 'node:os';

/** The driver would load `os` with `import()`, which fails inside Jest. */
export const CLIENT_OPTIONS = { runtimeAdapters: { os }, serverSelectionTimeoutMS: 5000 };

/** The URL of a database of its own on the test server. */
export function mongodbUrl(database: string): string {
  const url = process.env.TEST_MONGODB_URL;
  // Without a URL, the driver could reach a developer's own server.
  if (!url) throw new Error('TEST_MONGODB_URL is not set. Run this test with test/integrations/run.mjs.');
  return url.replace(/\/test(?=\?|$)/, `/${database}`);
}

/** Connects for the tests of one file. */
export function useDatabase(name: string) {
  const connection = mongoose.createConnection();
  beforeAll(() => connection.openUri(mongodbUrl(name), CLIENT_OPTIONS));
  afterAll(() => connection.close());
  let count = 0;

  /** A model with an empty collection. It is untyped, because the tests pass wrong types on purpose. */
  async function modelOf(definition: object, options: object = {}): Promise<any> {
    if (!connection.db) throw new Error('MongoDB is not connected.');
    const schema: Schema = definition instanceof mongoose.Schema ? definition : schemaOf(definition, options);
    const model = connection.model(`Order${++count}`, schema);
    await model.init();
    return model;
  }
  return { connection, modelOf };
}

export const schemaOf = (definition: object, options: object = {}): any =>
  new mongoose.Schema(definition as any, options as any);

/** What MongoDB holds, without the keys and versions. */
export const storedIn = (model: any): Promise<any[]> =>
  model.collection.find({}, { projection: { _id: 0, __v: 0 }, sort: { _id: 1 } }).toArray();

export const firstIn = async (model: any) => (await storedIn(model))[0];
