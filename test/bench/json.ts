import 'reflect-metadata';
import { instanceToPlain, plainToInstance, Transform } from 'class-transformer';
import { jsonCodec } from 'enumerion';
import { EnumField, enumReplacer, shapeOf } from 'enumerion/decorators';
import fastJson from 'fast-json-stringify';
import { deepStrictEqual } from 'node:assert';
import { z } from 'zod';
import { compare } from './compare.js';
import { constantTables, tables } from './fixtures.js';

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

const enumNames = (native: object) => Object.keys(native).filter((key) => isNaN(+key));

/** A Zod schema of the rows, with its own codec for each enum. */
function zodOf({ shape }: (typeof tables)[number]) {
  const codecOf = (native: any): any =>
    z.codec(z.enum(enumNames(native)), z.enum(native), {
      decode: (name) => native[name],
      encode: (value) => native[value],
    });
  const [first, second] = Object.entries(shape).map(([key, native]) => ({ [key]: codecOf(native) }));
  return z.array(
    z.object({ id: z.number(), title: z.string(), ...first, total: z.number(), ...second, gift: z.boolean() }),
  );
}

/** It converts nothing, so it is given rows that hold names already. */
function fastJsonOf({ plain }: (typeof tables)[number]) {
  const properties = Object.entries(plain[0]).map(([key, value]) => [key, { type: typeof value }]);
  return fastJson({ type: 'array', items: { type: 'object', properties: Object.fromEntries(properties) } });
}

export function json() {
  jsonOn('distinct text', tables);
  jsonOn('constant text', constantTables);
  jsonOnInstances();
}

function jsonOnInstances() {
  const codecs = dtos.map(({ Ours }) => jsonCodec<any>(shapeOf(Ours)));
  compare('jsonCodec stringify, shapeOf', () => dtos.map(({ ours }, i) => codecs[i]!.stringify(ours)), {
    'JSON.stringify': { target: 1.4, run: () => tables.map(({ plain }) => JSON.stringify(plain)) },
  });

  const ours = () => tables.map(({ text }, i) => codecs[i]!.parse(text));
  deepStrictEqual(
    ours(),
    tables.map(({ rows }) => rows),
  );
  const peers = { 'JSON.parse': { target: 1.4, run: () => tables.map(({ text }) => JSON.parse(text)) } };
  compare('jsonCodec parse, shapeOf', ours, peers, (results) => results.flat().length);
}

function jsonOn(kind: string, all: typeof tables) {
  const codecs = all.map(({ shape }) => jsonCodec(shape));
  const [zods, fasts] = [all.map(zodOf), all.map(fastJsonOf)];
  const transformed = () => dtos.map(({ theirs }) => JSON.stringify(instanceToPlain(theirs)));
  compare(`jsonCodec stringify, ${kind}`, () => all.map(({ rows }, i) => codecs[i]!.stringify(rows)), {
    'JSON.stringify': { target: 1.4, run: () => all.map(({ plain }) => JSON.stringify(plain)) },
    Zod: { target: 0.8, run: () => all.map(({ rows }, i) => JSON.stringify(zods[i]!.encode(rows))) },
    'fast-json-stringify': { run: () => all.map(({ plain }, i) => fasts[i]!(plain)) },
    ...(all === tables && { 'class-transformer': { target: 0.2, run: transformed } }),
  });

  const ours = () => all.map(({ text }, i) => codecs[i]!.parse(text));
  const bare = () => all.map(({ text }) => JSON.parse(text));
  const zod = () => all.map(({ text }, i) => zods[i]!.parse(JSON.parse(text)));
  // The bare call leaves names, so each side is checked against its own expected rows.
  const [rows, plain] = [all.map((table) => table.rows), all.map((table) => table.plain)];
  if (JSON.stringify([ours(), zod(), bare()]) !== JSON.stringify([rows, rows, plain])) {
    throw new Error('parse: wrong rows');
  }
  const peers = { 'JSON.parse': { target: 1.4, run: bare }, Zod: { target: 0.8, run: zod } };
  compare(`jsonCodec parse, ${kind}`, ours, peers, (results) => results.flat().length);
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
