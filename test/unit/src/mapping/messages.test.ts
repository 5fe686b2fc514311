// Error messages for input that is nearly right. A list of accepted names would only confuse the reader there.
import { Enum, enumOf, EnumMap, EnumSet, jsonCodec, recordOf, stateMachine } from 'enumerion';
import { loadCopy } from '../../../support/copies.js';
import { Access, Day, OrderStatus, PAID, Priority } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

const name: any = 'PAID';
const flow = stateMachine(OrderStatus, { field: 'status', events: { ship: { from: 'PAID', to: 'SHIPPED' } } });

function secondInstallation() {
  const library = loadCopy('enumerion', 'another version');
  return { ...library, Twin: library.Enum.define('Day', ['MON']) };
}

test.each<() => unknown>([
  () => enumOf(OrderStatus).format(name),
  () => enumOf(OrderStatus).nameOf(name),
  () => EnumSet.from(OrderStatus, [name]),
  () => new EnumMap(OrderStatus).set(name, 1),
  () => PAID.compareTo(name),
  () => flow.fireSync({ status: name }, 'ship'),
])('a name where the member belongs: %s', (call) => {
  expect(call).toThrow(
    '"PAID" is the name of an OrderStatus, where the member itself belongs. Get the member with fromName()',
  );
});

test.each<[string, () => unknown]>([
  ['20 is a spelling of OrderStatus.PAID, where the member', () => enumOf(OrderStatus).format(20 as any)],
  ['OrderStatus.PAID is a member where its name belongs. Pass "PAID"', () => OrderStatus.fromName(PAID as any)],
  [
    'in the "to" of event "a" is a member where its name belongs',
    () => stateMachine(Day, { field: 'a', events: { a: { from: 'MON', to: Day.TUE as any } } }),
  ],
  ['"20" is a string, but an OrderStatus is read from a number here. Pass 20.', () => OrderStatus.fromValue('20')],
  ['"1" is a string', () => enumOf(Priority, { as: 'value', strict: true }).parse('1')],
  ['1 is a number, but an enum member is read from a string', () => enumOf(['1'], { strict: true }).parse(1)],
  ['21 is not the value of any OrderStatus. Accepted: 10, 20, 30, 90.', () => OrderStatus.fromValue(21)],
  ['7 is not an ordinal of Day. Pass a whole number from 0 to 2.', () => Day.fromOrdinal(7)],
  ['20n is not', () => OrderStatus.parse(20n)],
  [
    '"Read" is not how these flags are written. Send a list.',
    () => enumOf(Access, { flags: true, strict: true }).parse('Read'),
  ],
  ['This is a copy of OrderStatus.PAID', () => OrderStatus.parse({ ...PAID })],
  ['a list is not an OrderStatus. Send one member', () => OrderStatus.parse(['PAID'])],
  ['the class Foo does not extend Enum', () => enumOf(class Foo {} as any)],
  ['the enum is defined twice', () => Day.parse(Enum.define('Day', ['MON']).MON)],
  ['the enum is defined twice', () => enumOf(Day).format(Enum.define('Day', ['MON']).MON as any)],
  ['Other.MON is not a Day', () => Day.parse(Enum.define('Other', ['MON']).MON)],
  ['the library is installed twice', () => enumOf(secondInstallation().Twin)],
  ['the library is installed twice', () => Day.parse(secondInstallation().Twin.MON)],
  ['the library is installed twice', () => EnumSet.of(secondInstallation().Twin.MON)],
  ['the library is installed twice', () => enumOf(secondInstallation().enumOf(['A']))],
])('says: %s', (message, call) => {
  expect(thrown(call).message).toContain(message);
});

test('the error for a member below seal() says to declare it above', () => {
  const { message } = thrown(() => {
    class Late extends Enum {
      static readonly A = new Late();
      static {
        this.seal();
      }
      static readonly B = new Late();
    }
    return Late;
  });
  expect(message).toContain('Late: a member was built after seal(). Declare every member above seal().');
});

test('a path quotes every key that is not an identifier, and a function is shown as "a function"', () => {
  const codec = jsonCodec<any, any>(recordOf(['A']));
  for (const key of ['a b', '1a', 'a-']) expect(() => codec.decode({ [key]: 'x' })).toThrow(`["${key}"]: "x"`);
  expect(() => enumOf(['A']).parse(() => 'secret')).toThrow('a function is not');
});

test('an object that only shares a name is not called a copy', () => {
  expect(() => OrderStatus.parse({ name: 'PAID' })).toThrow('an object is not an OrderStatus');
});

test.each([
  [['', 'oats'], 'Accepted: "", oats.'],
  [[''], 'Accepted: "".'],
  [[' ', 'oat milk', 'soy '], 'Accepted: " ", oat milk, "soy ".'],
  [['oats, soy', 'rice'], 'Accepted: "oats, soy", rice.'],
])('a list quotes an item that could not be seen or told apart: %j', (names, message) => {
  expect(() => enumOf(names).parse('cow')).toThrow(message);
});
