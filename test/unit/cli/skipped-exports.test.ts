import { Enum, enumOf, jsonCodec, stateMachine } from 'enumerion';
import { columnOf } from 'enumerion/sql';
import { skippedExports } from '../../../cli/skipped-exports.js';
import { Channel, OrderStatus, Priority } from '../../support/enums.js';

const skipped = (others: object, tracked = {}) => skippedExports({ ...others, ...tracked }, tracked);
const NOTHING = { names: [], warnings: [] };

test.each<[string, object, string]>([
  ['a TypeScript enum', { Priority }, 'Priority is not checked, because it has no codec. Export enumOf(Priority)'],
  ['a constant object', { Role: { Admin: 'admin' } }, 'Role is not checked'],
  ['a list of strings', { ROLES: ['admin'] }, 'ROLES is not checked'],
  ['a column', { status: columnOf(OrderStatus) }, 'status is not checked, because it is a column'],
  ['a class in a namespace', { all: { OrderStatus } }, 'all.OrderStatus is not checked, because it is inside all'],
  ['a class in a list', { all: [OrderStatus] }, 'all.0 is not checked, because it is inside all'],
  ['an enum in two namespaces', { a: { b: { Channel } } }, 'a.b.Channel is not checked'],
])('%s is named', (_, exports, warning) => {
  expect(skipped(exports)).toEqual({ names: Object.keys(exports), warnings: [expect.stringContaining(warning)] });
});

test('an enum is named if its codec has only some of its members', () => {
  expect(skipped({ Priority }, { some: enumOf(Priority, { except: ['LOW'] }) }).names).toEqual(['Priority']);
});

test('an enum is named if a larger one has all its members', () => {
  expect(skipped({ Small: ['A'] }, { large: enumOf(['A', 'B']) }).names).toEqual(['Small']);
});

test('an enum that has a codec or a machine is not named', () => {
  const STATES = ['A', 'B'] as const;
  const flow = stateMachine(STATES, { field: 'state', events: { go: { to: 'B' } } });
  const tracked = { priority: enumOf(Priority, { as: 'value' }), flow, OrderStatus };
  expect(skipped({ Priority, STATES, all: { OrderStatus, Priority } }, tracked)).toEqual(NOTHING);
});

test('what might hold an enum is named, with no advice', () => {
  const circular: any = {};
  circular.self = { circular };
  const exports = {
    Dto: class {},
    tickets: jsonCodec<{ level: Priority }>({ level: Priority }),
    registry: new Map([['status', OrderStatus]]),
    deep: { a: { b: { c: { OrderStatus } } } },
    throwing: {
      get url() {
        throw new Error('Not set.');
      },
    },
  };
  expect(skipped({ ...exports, circular })).toEqual({ names: Object.keys(exports), warnings: [] });
});

test('what holds no enum is not named', () => {
  abstract class Base extends Enum {}
  const exports = { limit: 5, none: null, first: OrderStatus.PAID, Base, empty: {}, rows: [{ id: 1, name: 'a' }] };
  expect(skipped(exports)).toEqual(NOTHING);
});
