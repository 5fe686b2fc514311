import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import {
  Args,
  Field,
  GraphQLSchemaBuilderModule,
  GraphQLSchemaFactory,
  ObjectType,
  Query,
  registerEnumType,
  Resolver,
  TypeMetadataStorage,
} from '@nestjs/graphql';
import { EnumDefinitionFactory } from '@nestjs/graphql/dist/schema-builder/factories/enum-definition.factory.js';

/** Builds a schema with one field and one argument, each declared with a type function and options. */
async function schemaOf(type: () => any, fieldOptions = {}, argumentOptions = {}): Promise<any> {
  @ObjectType()
  class Order {
    @Field(type, fieldOptions) status: unknown;
  }
  @Resolver()
  class Orders {
    @Query(() => Order) order(@Args('id', Object.assign(argumentOptions, { type: () => String })) id: string) {
      return id;
    }
  }
  const app = await NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, { logger: false });
  try {
    return await app.get(GraphQLSchemaFactory).create([Orders], { skipCheck: true });
  } finally {
    await app.close();
  }
}

/** Options that call `onRead` when NestJS reads them. */
const watchedOptions = (onRead: () => void) => ({
  get nullable() {
    onRead();
    return false;
  },
});

const addEnum = (ref: object) => TypeMetadataStorage.addEnumMetadata({ ref, name: 'Status', valuesMap: {} });

afterEach(() => {
  TypeMetadataStorage.clear();
  jest.restoreAllMocks();
});

describe('faults: when one is fixed, its workaround can go', () => {
  test('an enum that is registered inside a type function comes too late', async () => {
    const ref = { PAID: 'PAID' };
    await expect(schemaOf(() => (addEnum(ref), ref))).rejects.toThrow('Cannot determine a GraphQL output type');
  });

  test('registerEnumType only queues an enum, which is too late once the schema is being built', async () => {
    const ref = { PAID: 'PAID' };
    const options = watchedOptions(() => registerEnumType(ref, { name: 'Queued' }));
    await expect(schemaOf(() => ref, options)).rejects.toThrow('Cannot determine a GraphQL output type');
  });
});

describe('internals: when one changes, its workaround must change too', () => {
  test("a field's options are read late, but in time for addEnumMetadata", async () => {
    const ref = { PAID: 'PAID' };
    const onRead = jest.fn(() => addEnum(ref));
    const building = schemaOf(() => ref, watchedOptions(onRead));
    expect(onRead).not.toHaveBeenCalled();
    expect((await building).getType('Status').getValue('PAID').value).toBe('PAID');
  });

  test("so are an argument's options", async () => {
    const ref = { PAID: 'PAID' };
    const onRead = jest.fn(() => addEnum(ref));
    const building = schemaOf(() => ref, {}, watchedOptions(onRead));
    expect(onRead).not.toHaveBeenCalled();
    expect((await building).getType('Status').getValue('PAID').value).toBe('PAID');
  });

  // Version 14 drops values that are objects. Jest cannot load that version, so only the way around it is tested.
  test("an enum type has the values that EnumDefinitionFactory's getEnumValues returns", async () => {
    const ref = { PAID: 'PAID' };
    const member = { name: 'PAID' };
    const getEnumValues = jest.spyOn(EnumDefinitionFactory.prototype as any, 'getEnumValues');
    getEnumValues.mockImplementation((given) => (given === ref ? { PAID: member } : given));
    addEnum(ref);
    const schema = await schemaOf(() => ref);
    expect(schema.getType('Status').getValue('PAID').value).toBe(member);
  });
});
