import 'reflect-metadata';
import { Reflector } from '@nestjs/core';
import { instanceToInstance, instanceToPlain } from 'class-transformer';
import { EnumMap, EnumSet, jsonCodec, Unrecognized } from 'enumerion';
import { EnumField, enumReplacer, shapeOf } from 'enumerion/decorators';
import { EnumSerializerInterceptor } from 'enumerion/nestjs';
import { Day, OrderStatus, PAID, Priority } from '../../support/enums.js';
import fc from '../../support/fast-check.js';

const members = fc.constantFrom(...OrderStatus.values());
const keys = fc.constantFrom('a', 'b', 'name', 'ordinal', '0');
const mapsOf = (values: fc.Arbitrary<unknown>) =>
  fc.array(fc.tuple(members, values), { maxLength: 3 }).map((entries) => new EnumMap(OrderStatus, entries));

/** Members and their collections, in lists, objects and maps of any depth. */
const { nested } = fc.letrec((tie) => ({
  nested: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      members,
      fc.subarray([...Day.values()]).map((days) => EnumSet.from(Day, days)),
      fc.subarray([Priority.LOW, Priority.NORMAL]).map((priorities) => EnumSet.from(Priority, priorities)),
      fc.constantFrom(new Unrecognized('LOST'), null, 1, 'text'),
    ),
    fc.array(tie('nested'), { maxLength: 3 }),
    fc.dictionary(keys, tie('nested'), { maxKeys: 3 }),
    mapsOf(tie('nested')),
  ),
}));

class Line {
  @EnumField(OrderStatus) one!: OrderStatus;
  @EnumField(OrderStatus, { each: true }) list!: OrderStatus[];
  @EnumField(OrderStatus, { each: 'enumSet' }) enumSet!: EnumSet<OrderStatus>;
  @EnumField(OrderStatus, { each: 'record' }) record!: Record<string, OrderStatus>;
  @EnumField(OrderStatus, { each: 'keys' }) map!: EnumMap<OrderStatus, unknown>;
  lines?: Line[];
}

const { line } = fc.letrec((tie) => {
  const fields = (values: fc.Arbitrary<unknown>, lines: fc.Arbitrary<unknown>) =>
    fc
      .record({
        one: members,
        list: fc.array(members, { maxLength: 3 }),
        enumSet: fc.array(members).map((all) => EnumSet.from(OrderStatus, all)),
        record: fc.dictionary(keys, members),
        map: mapsOf(values),
        lines,
      })
      .map((data) => Object.assign(new Line(), data));
  const lines = fc.array(tie('line'), { maxLength: 2 });
  return { line: fc.oneof({ maxDepth: 2 }, fields(nested, fc.constant([])), fields(lines, lines)) };
});

test('every way of writing gives the JSON that JSON.stringify gives', () => {
  const shape: any = shapeOf<any>(Line, { lines: () => shape });
  const codec = jsonCodec<any>(shape);
  const serializer = new EnumSerializerInterceptor(new Reflector());
  fc.assert(
    fc.property(line, (dto) => {
      const expected = JSON.stringify(dto);
      expect(JSON.stringify(dto, enumReplacer)).toBe(expected);
      expect(codec.stringify(dto)).toBe(expected);
      expect(instanceToPlain(dto)).toEqual(JSON.parse(expected));
      expect(JSON.stringify(instanceToPlain(instanceToInstance(dto)))).toBe(expected);
      expect(JSON.stringify(serializer.serialize(dto, {}))).toBe(expected);
    }),
  );
});

test('the serializer also agrees outside a decorated field', () => {
  const serializer = new EnumSerializerInterceptor(new Reflector());
  fc.assert(
    fc.property(nested, (value) => {
      expect(JSON.stringify(serializer.serialize({ value }, {}))).toBe(JSON.stringify({ value }));
    }),
  );
});

describe("the values of each: 'keys'", () => {
  const holding = (value: unknown) => Object.assign(new Line(), { map: new EnumMap(OrderStatus, [[PAID, value]]) });

  test('may be a Set or a Map of members', () => {
    expect(instanceToPlain(holding(new Set([PAID]))).map).toEqual({ PAID: ['PAID'] });
    expect(instanceToPlain(holding(new Map([['a', PAID]]))).map).toEqual({ PAID: { a: 'PAID' } });
  });

  test('may contain themselves, under enableCircularCheck', () => {
    const loop: any = { status: PAID };
    loop.self = loop;
    expect(instanceToPlain(holding(loop), { enableCircularCheck: true }).map).toEqual({ PAID: { status: 'PAID' } });
  });
});
