// For each adapter, work that passes through its patches and has no enum.
type Load = (name: string) => any;

interface Work {
  useAdapter(load: Load): unknown;
  prepare(load: Load, isGuest: boolean): (() => unknown) | Promise<() => unknown>;
}

const NAMES = ['A', 'B'];
const times = <T>(length: number, make: (i: number) => T) => Array.from({ length }, (_, i) => make(i));
const fields = (length: number, value: (i: number) => unknown) =>
  Object.fromEntries(times(length, (i) => [`f${i}`, value(i)]));

const useField = (load: Load) => load('enumerion/decorators').EnumField(NAMES)(class {}.prototype, 'status');
const useProperty = (load: Load) => load('enumerion/nestjs').EnumProperty(NAMES)(class {}.prototype, 'status');
const usePath = (load: Load) => new (load('mongoose').Schema)({ status: load('enumerion/mongoose').enumPath(NAMES) });

/** A document in which 100 paths have been changed since it was loaded. */
function changesOf(definition: object, stored: object, pathOf: (i: number) => string): Work {
  return {
    useAdapter: usePath,
    prepare(load) {
      const { model, Schema } = load('mongoose');
      const document = model('Wide', new Schema(definition)).hydrate(stored);
      for (let i = 0; i < 100; i++) document.set(pathOf(i), 1);
      return () => document.$getChanges();
    },
  };
}

const NUMBERS = fields(100, () => Number);
const ZEROS = fields(100, () => 0);

export const WORK: Record<string, Work> = {
  'plainToInstance of 2,000 items under a discriminator with 20 subtypes': {
    useAdapter: useField,
    prepare(load) {
      const { plainToInstance, Type } = load('class-transformer');
      class Item {}
      class List {}
      const subTypes = times(20, (i) => ({ name: `t${i}`, value: class extends Item {} }));
      Type(() => Item, { keepDiscriminatorProperty: true, discriminator: { property: 'kind', subTypes } })(
        List.prototype,
        'items',
      );
      const body = { items: times(2000, (i) => ({ kind: `t${i % 20}`, id: i })) };
      return () => plainToInstance(List, body);
    },
  },
  'plainToInstance and instanceToPlain, after a GraphQL enum': {
    useAdapter: (load) => load('enumerion/nestjs-graphql').registerEnum(NAMES, { name: 'Letter' }),
    prepare(load) {
      load('@nestjs/graphql');
      const { instanceToPlain, plainToInstance } = load('class-transformer');
      class Row {}
      const rows = times(200, () => fields(10, String));
      return () => instanceToPlain(plainToInstance(Row, rows));
    },
  },
  'validateSync of a subclass with two rules': {
    useAdapter: useProperty,
    prepare(load, isGuest) {
      const { IsInt, IsString, validateSync } = load('class-validator');
      // class-validator goes through every class that has a rule, so both sides must have as many.
      if (!isGuest) IsString()(class {}.prototype, 'status');
      class Parent {}
      class Child extends Parent {}
      IsInt()(Parent.prototype, 'id');
      IsString()(Child.prototype, 'name');
      const rows = times(200, (id) => Object.assign(new Child(), { id, name: 'a' }));
      return () => rows.map((row) => validateSync(row));
    },
  },
  "A response through EnumSerializerInterceptor, in place of NestJS's own": {
    useAdapter: useProperty,
    prepare(load, isGuest) {
      const Serializer = isGuest
        ? load('enumerion/nestjs').EnumSerializerInterceptor
        : load('@nestjs/common').ClassSerializerInterceptor;
      class Row {}
      const [serializer, rows] = [new Serializer({}), times(200, () => Object.assign(new Row(), fields(10, String)))];
      return () => serializer.serialize(rows, {});
    },
  },
  'A TypeORM query with an operator on a column that has a transformer': {
    useAdapter: (load) => load('enumerion/typeorm').enumColumn({ A: 1 }, { as: 'value' }),
    async prepare(load) {
      const { DataSource, EntitySchema, In } = load('typeorm');
      const transformer = { to: (value: unknown) => value, from: (value: unknown) => value };
      const Row = new EntitySchema({ name: 'row', columns: { id: { type: 'integer', primary: true, transformer } } });
      const db = await new DataSource({ type: 'sqljs', entities: [Row] }).initialize();
      return () =>
        db
          .createQueryBuilder(Row, 'row')
          .setFindOptions({ where: { id: In([1, 2]) } })
          .getQuery();
    },
  },
  "Mongoose's update for 100 changed paths": changesOf(NUMBERS, ZEROS, (i) => `f${i}`),
  "Mongoose's update for 100 changed paths of a subdocument": changesOf(
    { items: [NUMBERS] },
    { items: [ZEROS] },
    (i) => `items.0.f${i}`,
  ),
  "Mongoose's update for 100 changed subdocuments": changesOf(
    { items: [{ count: Number }] },
    { items: times(100, () => ({ count: 0 })) },
    (i) => `items.${i}.count`,
  ),
  'A new Mongoose document of 100 paths, as it is sent': {
    useAdapter: usePath,
    prepare(load) {
      const { model, Schema } = load('mongoose');
      const document = new (model('Wide', new Schema(fields(100, () => Number))))(fields(100, Number));
      return () => document.toBSON();
    },
  },
};
