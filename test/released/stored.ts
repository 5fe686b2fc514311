// Each export lists cases: what is written, and a check that the stored data reads back as what it was.
import { deepStrictEqual as same } from 'node:assert';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { Enum, EnumMap, enumOf, EnumSet, jsonCodec, recordOf } from 'enumerion';
import { EnumField, enumReplacer } from 'enumerion/decorators';
import { toGraphQLEnum } from 'enumerion/graphql';
import { enumColumn } from 'enumerion/typeorm';

export type Cases = Record<string, { write(): unknown; read?(stored: any): void }>;

const CASES = ['lower', 'snake', 'kebab', 'camel', 'pascal', 'constant'] as const;
const AWKWARD = [
  'A',
  'a',
  'IN_PROGRESS',
  'InProgress',
  'inProgress',
  'in progress',
  'in-progress',
  'HTTPServer',
  'parseURL',
  'XMLHttpRequest',
  'utf16Text',
  'S3Bucket',
  'B2B',
  'V1_1',
  'V11',
  'V1_A_2',
  '2FA',
  '404',
  '1.5',
  'X_2_y',
  'A-',
  '-A',
  '_PRIVATE',
  'TRAILING_',
  'A__B',
  'A _-B',
  ' padded ',
  'A+',
  'C#',
  'a.b',
  'application/vnd.api+json',
  'en-GB',
  "it's",
  'say "hi"',
  'back\\slash',
  'two\nlines',
  'ÉTÉ__ÉLU',
  'e\u0301te\u0301 E\u0301lu',
  'Straße',
  'İstanbul',
  'ΟΔΟΣ_ΜΟΥ',
  'ǅungla',
  'ПриветМир',
  '日本_語',
  '𐐀𐐨_𐐀',
  '😀_ok',
  '__proto__',
  'constructor',
  '',
];

const Status: any = Enum.define(
  'Status',
  { NEW: { code: 1 }, ON_HOLD: { code: 2 }, DONE: { code: 2 ** 30 } },
  { value: 'code', aliases: { DONE: ['FINISHED'] } },
);
enum Level {
  LOW,
  VERY_HIGH = 7,
  BELOW = -1,
}
enum Channel {
  Email = 'email',
  TextMessage = 'sms',
}
enum Access {
  None = 0,
  Read = 1,
  Write = 2,
  Edit = 3,
  Pair = 12,
  Owner = 1 << 31,
}

const SOURCES: Record<string, any> = {
  Status,
  Kebab: Enum.define('Kebab', { NOT_BAD: { tag: 'nb' } }, { value: 'tag', wire: { case: 'kebab' } }),
  Coded: Enum.define('Coded', { ONE: { code: 1 } }, { value: 'code', wire: { as: 'value' } }),
  Level,
  Channel,
  Shared: { FIRST: 1, SECOND: 1, THIRD: 3 },
  Mixed: { A: 1.5, B: 'b' },
  Large: { A: 2 ** 31, B: 2 ** 52 },
  List: ['small', 'extra large'],
};
const OPTIONS: any[] = [{}, { as: 'value' }, { as: 'name', strict: true }, { as: 'name', case: 'camel' }];

function forEachCodec(make: (codec: any, source: any, options: any) => Cases[string]): Cases {
  const cases: Cases = {};
  for (const [name, source] of Object.entries(SOURCES)) {
    for (const options of OPTIONS)
      cases[`${name} ${JSON.stringify(options)}`] = make(enumOf(source, options), source, options);
  }
  return cases;
}

export const spellings: Cases = Object.fromEntries(
  AWKWARD.map((name) => {
    const codecs = CASES.map((spelling) => enumOf([name], { case: spelling, strict: true }));
    const write = () => codecs.map((codec) => codec.format(name));
    return [`"${name}"`, { write, read: (forms) => codecs.forEach((codec, i) => same(codec.parse(forms[i]), name)) }];
  }),
);

export const forms = forEachCodec((codec) => ({
  write: () => codec.values().map((member) => codec.format(member)),
  read: (stored) =>
    same(
      stored.map((form) => codec.parse(form)),
      [...codec.values()],
    ),
}));

export const schemas: Cases = {
  ...forEachCodec((codec) => ({ write: () => codec.jsonSchema() })),
  flags: { write: () => enumOf(Access, { flags: true, case: 'lower' }).jsonSchema() },
  mask: { write: () => enumOf(Access, { flags: true, as: 'value' }).jsonSchema() },
  graphql: {
    write: () =>
      toGraphQLEnum(enumOf(Status, { case: 'camel' }))
        .getValues()
        .map((value) => value.name),
  },
};

export const flags: Cases = {};
for (const options of [{}, { case: 'snake' }, { as: 'value' }, { strict: true }] as any[]) {
  for (const [name, source, masks] of [
    ['signed', Access, [0, 1, 2, 3, 12, 13, 15, 1 << 31, (1 << 31) | 3]],
    ['unsigned', { Low: 1, TopBit: 2 ** 31 }, [0, 1, 2 ** 31, 2 ** 31 + 1]],
    ['all', { One: 1, Two: 2, All: -1 }, [0, 3, -1]],
  ] as any[]) {
    const codec: any = enumOf(source, { ...options, flags: true });
    flags[`${name} ${JSON.stringify(options)}`] = {
      write: () => masks.map((mask) => codec.format(mask)),
      read: (stored) =>
        same(
          stored.map((form) => codec.parse(form)),
          masks,
        ),
    };
  }
}

export const masks: Cases = Object.fromEntries(
  Object.entries<any>({
    Status,
    signed: { A: 1, B: 1 << 31 },
    unsigned: { A: 1, B: 2 ** 31 },
    wide: { A: 2, B: 2 ** 32, C: 2 ** 52 },
  }).map(([name, source]) => {
    const members = [...EnumSet.allOf(source)];
    const subsets = Array.from({ length: 2 ** members.length }, (_, bits) => members.filter((_, i) => bits & (1 << i)));
    const write = () => subsets.map((subset) => EnumSet.from(source, subset).toMask());
    return [
      name,
      {
        write,
        read: (stored) =>
          same(
            stored.map((mask) => [...EnumSet.fromMask(source, mask)]),
            subsets,
          ),
      },
    ];
  }),
);

export const collections = forEachCodec((codec) => {
  const entries = codec.values().map((member, i) => [member, i]);
  return {
    write: () => ({ set: EnumSet.allOf(codec), map: new EnumMap(codec, entries) }),
    read({ set, map }) {
      same(
        set.map((form) => codec.parse(form)),
        [...codec.values()],
      );
      same([...EnumMap.fromJSON(codec, map)], entries);
    },
  };
});

export const columns: Cases = {
  ...forEachCodec((codec, source, { as, case: spelling }) => {
    const options = { ...(as && { as }), ...(spelling && { case: spelling }), default: codec.values()[0] };
    const both: any[] = [enumColumn(source, options), enumColumn(source, { ...options, native: true, nullable: true })];
    return {
      write: () =>
        both.map(({ transformer, ...column }) => ({
          ...column,
          stored: codec.values().map((member) => transformer.to(member)),
        })),
      read: (written) =>
        both.forEach(({ transformer }, i) =>
          same(
            written[i].stored.map((raw) => transformer.from(raw)),
            [...codec.values()],
          ),
        ),
    };
  }),
  'older spellings': {
    write: () => ['FINISHED', 'sms', null],
    read([alias, value, nothing]) {
      const from = (source, raw) => (enumColumn(source).transformer as any).from(raw);
      same(
        [from(Status, alias), from(Channel, value), from(Status, nothing)],
        [Status.DONE, Channel.TextMessage, null],
      );
    },
  },
};

class Dto {}
const fields: [string, any, any, unknown][] = [
  ['one', Status, {}, Status.ON_HOLD],
  ['list', Level, { each: true, case: 'kebab' }, [Level.VERY_HIGH, Level.LOW]],
  ['set', Channel, { each: 'set', as: 'value' }, new Set([Channel.TextMessage])],
  ['record', Level, { each: 'record' }, { a: Level.BELOW }],
  ['access', Access, { flags: true }, Access.Edit],
  ['nothing', Level, {}, null],
];
for (const [key, source, options] of fields) (EnumField(source, options) as PropertyDecorator)(Dto.prototype, key);
const dto = Object.assign(new Dto(), Object.fromEntries(fields.map(([key, , , value]) => [key, value])));
const tickets: any = jsonCodec({ status: Status, history: { level: Level }, channels: recordOf(Channel) } as any);
const ticket = { status: Status.NEW, history: [{ level: Level.BELOW }], channels: { a: Channel.Email } };

export const documents: Cases = {
  instanceToPlain: { write: () => instanceToPlain(dto), read: (plain) => same(plainToInstance(Dto, plain), dto) },
  enumReplacer: {
    write: () => JSON.stringify(dto, enumReplacer),
    read: (text) => same(plainToInstance(Dto, JSON.parse(text)), dto),
  },
  jsonCodec: { write: () => tickets.stringify(ticket), read: (text) => same(tickets.parse(text), ticket) },
  members: { write: () => ['Status', 'Kebab', 'Coded'].map((name) => SOURCES[name].values()) },
};
