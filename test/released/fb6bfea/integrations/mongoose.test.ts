import { readFileSync } from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import mongoose from 'mongoose';
import { root, typeErrors } from '../../../support/compile.js';
import { DOCUMENT, storedSchema, transitions } from './program.js';

const golden = JSON.parse(readFileSync(join(__dirname, '../golden/mongoose.json'), 'utf8'));

const connection = mongoose.createConnection();
beforeAll(async () => {
  const url = process.env.TEST_MONGODB_URL;
  // Without a URL, the driver could reach a developer's own server.
  if (!url) throw new Error('TEST_MONGODB_URL is not set. Run this test with npm run test:integrations.');
  // The driver would load `os` with `import()`, which fails inside Jest.
  await connection.openUri(url, { dbName: 'released', runtimeAdapters: { os }, serverSelectionTimeoutMS: 5000 });
  await connection.dropDatabase();
});
afterAll(() => connection.close());

test('the released program still compiles', () => {
  const paths = {
    enumerion: [join(root, 'src/index.ts')],
    'enumerion/mongoose': [join(root, 'adapters/mongoose/index.ts')],
    mongoose: [join(root, 'test/integrations/node_modules/mongoose/types/index.d.ts')],
  };
  expect(typeErrors([join(__dirname, 'program.ts')], {}, { types: ['node'], paths })).toEqual([]);
});

test('the released program still runs', () => transitions(connection));

test('a document is written as it was', async () => {
  const model = connection.model('Written', storedSchema());
  await new model(DOCUMENT).save();
  expect(await model.collection.findOne()).toEqual(golden);
});

test('a stored document reads back', async () => {
  const model = connection.model('Read', storedSchema());
  await model.collection.insertOne({ ...golden });
  const document = await model.findOne().orFail();
  expect(document.toObject({ flattenMaps: true })).toEqual(DOCUMENT);
});
