import 'reflect-metadata';
import { Reflector } from '@nestjs/core';
import { TypeMetadataStorage } from '@nestjs/graphql';
import { PartialType } from '@nestjs/swagger';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { IsNotEmpty, validateSync } from 'class-validator';
import { Enum, jsonCodec } from 'enumerion';
import { IsEnumField } from 'enumerion/class-validator';
import { EnumField, enumFieldsOf, enumReplacer, shapeOf } from 'enumerion/decorators';
import { EnumProperty, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { registerEnum } from 'enumerion/nestjs-graphql';
import { loadCopy } from '../../support/copies.js';
import { OrderStatus, Priority, Swapped } from '../../support/enums.js';
import { schemasOf } from '../../support/openapi.js';

// A second installation of the library has the same peers as the first, so they must not be loaded again.
for (const peer of [
  '@nestjs/common',
  '@nestjs/graphql',
  '@nestjs/graphql/dist/schema-builder/factories/enum-definition.factory.js',
  '@nestjs/swagger',
  'class-transformer',
  'class-transformer/cjs/ClassTransformer.js',
  'class-transformer/cjs/storage.js',
  'class-transformer/cjs/TransformOperationExecutor.js',
  'class-validator',
  'reflect-metadata',
  'rxjs',
]) {
  const loaded = jest.requireActual(peer);
  jest.doMock(peer, () => loaded);
}

function dto(decorators: any[], Parent: any = class {}): any {
  class Dto extends Parent {}
  for (const decorate of decorators) decorate(Dto.prototype, 'f');
  return Dto;
}
const holding = (Dto, f: unknown) => Object.assign(new Dto(), { f });
const serialize = (response: object) =>
  JSON.stringify(new EnumSerializerInterceptor(new Reflector()).serialize(response, {}));

describe('a second copy of the same version', () => {
  const theirs = { ...loadCopy('enumerion/decorators'), ...loadCopy('enumerion/nestjs') };

  test('is really another copy', () => {
    expect(theirs.EnumField).not.toBe(EnumField);
  });

  test('declares fields that this copy lists and writes', () => {
    const Dto = dto([theirs.EnumProperty(Priority)]);
    expect(enumFieldsOf(Dto)).toHaveLength(1);
    expect(JSON.stringify(holding(Dto, 1), enumReplacer)).toBe('{"f":"NORMAL"}');
    expect(JSON.stringify(holding(PartialType(Dto), 1), enumReplacer)).toBe('{"f":"NORMAL"}');
    expect(jsonCodec<any>(shapeOf<any>(Dto)).stringify({ f: 1 })).toBe('{"f":"NORMAL"}');
  });

  test('declares a field on a class that this copy has already looked at', () => {
    const Dto = dto([]);
    expect(enumFieldsOf(Dto)).toHaveLength(0);
    theirs.EnumField(Priority)(Dto.prototype, 'f');
    expect(enumFieldsOf(Dto)).toHaveLength(1);
  });

  test('has standard decorators that this copy finds before the first instance', () => {
    const metadata = {};
    const Dto = Object.defineProperty(class {}, (Symbol as any).metadata, { value: metadata });
    theirs.EnumField(Priority)(undefined, { kind: 'field', name: 'f', metadata, addInitializer() {} });
    expect(enumFieldsOf(Dto)).toHaveLength(1);
  });

  test('has a field that a subclass declares again, and that is converted once', () => {
    const Child = dto([EnumField(Swapped, { case: 'lower' })], dto([theirs.EnumField(Swapped)]));
    expect(plainToInstance<any, object>(Child, { f: 'a' }).f).toBe(Swapped.A);
    expect(instanceToPlain(holding(Child, Swapped.A))).toEqual({ f: 'a' });
  });

  test("has a field that this copy's validator reports on", () => {
    const Dto = dto([theirs.EnumField(Priority), IsEnumField()]);
    const [error] = validateSync(plainToInstance(Dto, { f: 'NOPE' }));
    expect(error!.constraints!.isEnumField).toContain('"NOPE" is not');
  });

  test('has a check that a subclass keeps, and an optional field that a subclass makes required', () => {
    const Parent = dto([theirs.EnumProperty(Priority, { optional: true })]);
    expect(validateSync(plainToInstance(dto([IsNotEmpty()], Parent), { f: 'NOPE' }))).toHaveLength(1);
    expect(validateSync(plainToInstance(dto([EnumProperty(Priority)], Parent), {}))).toHaveLength(1);
  });

  test('never gives another list a schema name that this copy has used', async () => {
    const ours = dto([EnumProperty(['S', 'M'], { name: 'Size' })]);
    const other = class Other extends dto([theirs.EnumProperty(['XL'], { name: 'Size' })]) {};
    const schemas = await schemasOf(ours, other);
    expect(schemas.Size.enum).toEqual(['S', 'M']);
    expect(schemas.Size2.enum).toEqual(['XL']);
  });

  test('has an Enum class that Swagger lists, though that copy never loads the adapter', async () => {
    const Tide = loadCopy().Enum.define('Tide', ['EBB']);
    expect(await schemasOf(Tide)).toEqual({ Tide: { type: 'string', enum: ['EBB'] } });
  });

  test('registers the same GraphQL type as this copy', () => {
    expect(loadCopy('enumerion/nestjs-graphql').registerEnum(OrderStatus)).toBe(registerEnum(OrderStatus));
    expect(TypeMetadataStorage.getEnumsMetadata()).toHaveLength(1);
  });
});

describe.each([
  ['the same version', undefined],
  ['another version', 'another version'],
])('the serializer, given what a copy of %s made,', (_, version) => {
  test('sends no field of a member', () => {
    const theirs = loadCopy('enumerion', version);
    const Plan = theirs.Enum.define('Plan', { PRO: { margin: 0.4 } });
    const response = {
      member: Plan.PRO,
      set: theirs.EnumSet.of(Plan.PRO),
      map: new theirs.EnumMap(Plan, [[Plan.PRO, Plan.PRO]]),
      unknown: new theirs.Unrecognized('X'),
    };
    expect(theirs.Enum).not.toBe(Enum);
    expect(serialize(response)).toBe('{"member":"PRO","set":["PRO"],"map":{"PRO":"PRO"},"unknown":"X"}');
  });

  test('sends no number of a TypeScript enum', () => {
    const Dto = dto([loadCopy('enumerion/nestjs', version).EnumProperty(Priority)]);
    expect(serialize(holding(Dto, 1))).toBe('{"f":"NORMAL"}');
  });
});

describe('a field from another version', () => {
  const Dto = dto([loadCopy('enumerion/nestjs', 'another version').EnumProperty(Priority)]);

  test.each<[string, () => unknown]>(
    Object.entries({
      'the replacer': () => JSON.stringify(holding(Dto, 1), enumReplacer),
      'the replacer, in a subclass': () => JSON.stringify(holding(dto([], Dto), 1), enumReplacer),
      'the replacer, in a mapped type': () => JSON.stringify(holding(PartialType(Dto), 1), enumReplacer),
      enumFieldsOf: () => enumFieldsOf(Dto),
      shapeOf: () => jsonCodec<any>(shapeOf<any>(Dto)),
      'a second declaration': () => dto([EnumField(Priority)], Dto),
    }),
  )('is refused by %s', (_, use) => {
    expect(use).toThrow('.f: this field was declared with another version of Enumerion');
  });

  test('is still read and validated, in a subclass with fields of this version', () => {
    class Child extends Dto {
      @EnumProperty(OrderStatus) status!: OrderStatus;
    }
    expect(validateSync(plainToInstance(Child, { f: 'LOW', status: 'PAID' }))).toHaveLength(0);
    expect(validateSync(plainToInstance(Child, { f: 'NOPE', status: 'NOPE' }))).toHaveLength(2);
  });
});
