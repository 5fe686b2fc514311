import { Enum, enrich, enumOf } from 'enumerion';

const held = (value: unknown) => Enum.define('Holder', { A: { value } }).A.value;

test.each([
  ['an object with a method', { send() {}, settings: {} }],
  ['a list of functions', [() => 1]],
  ['a compiled module of constants', Object.defineProperty({ settings: {} }, '__esModule', { value: true })],
  ['an ES module', Object.defineProperty(Object.create(null), Symbol.toStringTag, { value: 'Module' })],
  ["one of Node's modules", jest.requireActual('node:http')],
])('seal() does not freeze %s, or what it holds', (_, value) => {
  expect(held(value)).toBe(value);
  expect(Object.isFrozen(value)).toBe(false);
  expect(Object.isFrozen(value.settings ?? value.METHODS ?? {})).toBe(false);
});

test('seal() still freezes the data beside a module', () => {
  const { limits } = held({ gateway: { send() {} }, limits: { daily: 1 } }) as any;
  expect(Object.isFrozen(limits)).toBe(true);
});

describe.each([
  ['seal()', (options: any) => Enum.define('Day', ['MON'], options)],
  ['enrich', (options: any) => enrich('Day', { MON: 'mon' }, { MON: {} }, options)],
])('the options of %s', (_, make) => {
  const optionsOf = () => ({
    aliases: { MON: ['first'] },
    transitions: { MON: ['MON'] },
    wire: { descriptions: { MON: 'Monday' }, deprecated: { MON: 'Rest' }, aliases: { MON: ['one'] } },
  });
  const objectsIn = (value: any): object[] =>
    typeof value === 'object' ? [value, ...Object.values(value).flatMap(objectsIn)] : [];

  test('are not frozen', () => {
    const options = optionsOf();
    make(options);
    expect(objectsIn(options).filter(Object.isFrozen)).toEqual([]);
  });

  test('are copied, so that a later change does not reach the enum', () => {
    const options = optionsOf();
    const Day: any = make(options);
    options.aliases.MON.push('late');
    options.wire.aliases.MON.push('later');
    const codec = enumOf(Day, { case: 'lower' });
    expect(['first', 'one', 'late', 'later'].map(codec.tryParse)).toEqual([Day.MON, Day.MON, undefined, undefined]);
  });
});
