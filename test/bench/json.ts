import 'reflect-metadata';
import { instanceToPlain, plainToInstance, Transform } from 'class-transformer';
import { jsonCodec } from 'enumerion';
import { EnumField, enumReplacer } from 'enumerion/decorators';
import { compare } from './compare.js';
import { tables } from './fixtures.js';

/** For each table: a class with `@EnumField`, and one with a bare transform and plain metadata. */
const dtos = tables.map(({ shape, rows }) => {
  class Ours {}
  class Theirs {}
  for (const [key, native] of Object.entries(shape)) {
    EnumField(native)(Ours.prototype, key);
    // A numeric enum maps both ways, so one lookup serves both directions.
    Transform(({ value }) => native[value])(Theirs.prototype, key);
    Reflect.defineMetadata('enum', native, Theirs.prototype, key);
  }
  const fill = (type) => rows.map((row) => Object.assign(new type(), row));
  return { Ours, Theirs, ours: fill(Ours), theirs: fill(Theirs) };
});

export function json() {
  const codecs = tables.map(({ shape }) => jsonCodec(shape));
  compare('jsonCodec stringify', () => tables.map(({ rows }, i) => codecs[i]!.stringify(rows)), {
    'JSON.stringify': { target: 1.5, run: () => tables.map(({ plain }) => JSON.stringify(plain)) },
    'class-transformer': { target: 0.2, run: () => dtos.map(({ theirs }) => JSON.stringify(instanceToPlain(theirs))) },
  });
  const ours = () => tables.map(({ text }, i) => codecs[i]!.parse(text));
  const bare = () => tables.map(({ text }) => JSON.parse(text));
  // The bare call leaves names, so each side is checked against its own expected rows.
  const isRight = (results) =>
    [tables.map(({ rows }) => rows), tables.map(({ plain }) => plain)].map(
      (expected) => JSON.stringify(expected) === JSON.stringify(results),
    );
  if (`${isRight(ours())},${isRight(bare())}` !== 'true,false,false,true')
    throw new Error('jsonCodec parse: wrong rows');
  compare('jsonCodec parse', ours, { 'JSON.parse': { target: 1.4, run: bare } }, (results) => results.flat().length);
}

export function decorators() {
  function askEachKey(this: object, key: string, value: any) {
    const native = Reflect.getMetadata('enum', this, key);
    return native ? native[value] : value;
  }
  compare('enumReplacer', () => dtos.map(({ ours }) => JSON.stringify(ours, enumReplacer)), {
    'Reflect.getMetadata for each key': {
      target: 0.6,
      run: () => dtos.map(({ theirs }) => JSON.stringify(theirs, askEachKey)),
    },
  });
  compare(
    'plainToInstance',
    () => dtos.map(({ Ours }, i) => plainToInstance(Ours, tables[i]!.plain)),
    {
      'a bare @Transform': {
        target: 1.3,
        run: () => dtos.map(({ Theirs }, i) => plainToInstance(Theirs, tables[i]!.plain)),
      },
    },
    JSON.stringify,
  );
}
