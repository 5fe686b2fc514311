import { enumPath } from 'enumerion/mongoose';
import { OrderStatus, PAID, PENDING, Priority } from '../../../support/enums.js';
import { schemaOf, useDatabase } from './database.js';

const { modelOf } = useDatabase('indexes');
const lower = () => enumPath(OrderStatus, { case: 'lower' });
const indexed = (definition: object, partialFilterExpression: object) =>
  schemaOf({ code: Number, ...definition }).index({ code: 1 }, { unique: true, partialFilterExpression });

test.each<[string, () => object, string]>([
  ['a member', () => indexed({ status: lower() }, { status: PAID }), '"paid"'],
  ['an operand', () => indexed({ status: lower() }, { $or: [{ status: { $in: ['paid', PENDING] } }] }), '"pending"'],
  ["a TypeScript enum's number", () => indexed({ level: enumPath(Priority) }, { level: Priority.LOW }), '"LOW"'],
  ['an item of a list', () => indexed({ seen: [lower()] }, { seen: PAID }), '"paid"'],
  ["a subdocument's path", () => indexed({ lines: [{ status: lower() }] }, { 'lines.status': PAID }), '"paid"'],
  ["a subdocument's index", () => ({ line: indexed({ status: lower() }, { status: PAID }) }), '"paid"'],
  [
    "a path's own index",
    () => ({ status: lower(), code: { type: Number, index: { partialFilterExpression: { status: PAID } } } }),
    '"paid"',
  ],
])('a partial index that would match nothing is refused: %s', async (_, schema, stored) => {
  await expect(modelOf(schema())).rejects.toMatchObject({
    code: 'INVALID_DEFINITION',
    message: expect.stringContaining(`Give the stored value, ${stored},`),
  });
});

test.each([
  ['its own path', {}, () => ({ status: lower() })],
  ["its base's path", { status: lower() }, () => ({})],
])("a discriminator's partial index on %s is refused", async (title, base, own) => {
  const Base = await modelOf(base);
  expect(() => Base.discriminator(title, indexed(own(), { status: PAID }))).toThrow('Give the stored value, "paid",');
});

test.each([
  ['the stored value', lower(), 'paid'],
  ['a member that is stored as it is sent', enumPath(OrderStatus), PAID],
  ['a test that is no member', lower(), { $exists: true }],
])('a partial index with %s refuses a duplicate', async (_, status, condition) => {
  const model = await modelOf(indexed({ status }, { status: condition }));
  await model.create({ code: 1, status: PAID });
  await expect(model.create({ code: 1, status: PAID })).rejects.toMatchObject({ code: 11000 });
});
