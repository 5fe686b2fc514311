import 'reflect-metadata';
import { instanceToInstance, instanceToPlain, plainToInstance } from 'class-transformer';
import { EnumSet, jsonCodec } from 'enumerion';
import { EnumField, enumReplacer, shapeOf } from 'enumerion/decorators';
import { Access, OrderStatus, PAID, PENDING, Priority } from '../../support/enums.js';
import { thrown } from '../../support/thrown.js';

class Filter {
  @EnumField(OrderStatus, { each: 'enumSet', case: 'lower' }) statuses!: EnumSet<OrderStatus>;
  @EnumField(Priority, { each: 'enumSet' }) priorities!: EnumSet<Priority>;
  @EnumField(Access, { flags: true }) access!: Access;
  @EnumField(Access, { flags: true, each: true }) grants!: Access[];
}

const plain = { statuses: ['pending', 'paid'], priorities: [], access: ['Read', 'Write'], grants: [[], ['Read']] };
const held = { statuses: EnumSet.of(PAID, PENDING), priorities: EnumSet.noneOf(Priority), access: 3, grants: [0, 1] };

test('enum sets and flags round-trip through class-transformer and the replacer', () => {
  const filter = plainToInstance(Filter, plain);
  for (const dto of [filter, instanceToInstance(filter), plainToInstance(Filter, held)]) expect(dto).toEqual(held);
  expect(instanceToPlain(filter)).toEqual(plain);
  expect(JSON.stringify(filter, enumReplacer)).toBe(JSON.stringify(plain));
});

test('an enum set holds no masks, and needs its decorator', () => {
  expect(() => EnumField(Access, { each: 'enumSet', flags: true })(Filter.prototype, 'x')).toThrow(
    'an EnumSet holds single members, not masks',
  );
  expect(() => plainToInstance(Filter, { other: held.statuses })).toThrow('add @EnumField');
});

describe('shapeOf', () => {
  class Search {
    @EnumField(Priority) priority?: Priority;
    filters!: Filter[];
  }
  const searches = jsonCodec<Search>(shapeOf(Search, { filters: shapeOf(Filter) }));

  test('converts as the decorators do, nested shapes too', () => {
    const text = JSON.stringify({ priority: 'LOW', filters: [plain] });
    expect(searches.parse(text)).toEqual({ priority: 0, filters: [held] });
    expect(searches.stringify({ priority: 0, filters: [held] })).toBe(text);
  });

  test('leaves an undefined field alone', () => {
    expect(searches.decode({ priority: undefined })).toStrictEqual({ priority: undefined });
  });

  test('reports the full path', () => {
    expect(thrown(() => searches.decode({ filters: [{ statuses: ['paid', 'x'] }] })).path).toBe(
      'filters[0].statuses[1]',
    );
    expect(thrown(() => searches.encode({ filters: [{ ...held, access: 8 as Access }] })).path).toBe(
      'filters[0].access',
    );
  });
});
