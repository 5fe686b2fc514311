import { changesSince, enrich, Enum, EnumDefinitionError, enumOf, snapshotOf, stateMachine } from 'enumerion';
import { columnOf } from 'enumerion/sql';
import { Swapped } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

enum Channel {
  InApp = 'in_app',
  Email = 'email',
}
const labels = { Email: { label: 'E-mail' }, InApp: { label: 'In app' } };
const Channels = enrich('Channel', Channel, labels);

test('each member has its data and the original value, in the order of the original', () => {
  expect(Channels.names()).toEqual(['InApp', 'Email']);
  expect(Channels.fromValue(Channel.Email).label).toBe('E-mail');
  expect(Channels.Email.value).toBe(Channel.Email);
  expect(Channels.Email).toBeInstanceOf(Enum);
});

test('a member is written, stored and converted as the original is', () => {
  expect(JSON.stringify(Channels.InApp)).toBe('"in_app"');
  expect(`${Channels.InApp}`).toBe('in_app');
  expect(columnOf(Channels).toStored(Channels.InApp)).toBe('in_app');
  const before = snapshotOf({ Channel: enumOf(Channel, { as: 'value' }) });
  expect(changesSince(before, { Channel: Channels })).toEqual([]);
});

test('it changes neither the original nor the data', () => {
  expect(Channel).toEqual({ InApp: 'in_app', Email: 'email' });
  expect(labels.Email).toEqual({ label: 'E-mail' });
  expect(Object.isFrozen(labels.Email)).toBe(false);
});

test('a numeric enum and a generated object work too', () => {
  enum Level {
    LOW = 5,
    HIGH = 2,
  }
  expect(Number(enrich('Level', Level, { LOW: {}, HIGH: {} }).LOW)).toBe(5);
  expect(enrich('Role', { ADMIN: 'ADMIN' } as const, { ADMIN: { rank: 9 } }).parse('admin').rank).toBe(9);
});

test("a value wins over another member's name", () => {
  expect(enrich('Swapped', Swapped, { A: {}, B: {} }).parse('B').value).toBe(Swapped.A);
});

test('a getter in the data sees the member', () => {
  const Size = enrich(
    'Size',
    { S: 's' },
    {
      S: {
        get path() {
          return `/${(this as any).value}`;
        },
      },
    },
  );
  expect(Size.S.path).toBe('/s');
});

test('it takes the options of Enum.define', () => {
  const Steps = enrich('Channel', Channel, labels, {
    transitions: { InApp: ['Email'], Email: [] },
    aliases: { Email: ['mail'] },
    wire: { strict: true },
  });
  const subject = { channel: Steps.InApp };
  stateMachine(Steps, { field: 'channel', events: { escalate: { to: 'Email' } } }).fireSync(subject, 'escalate');
  expect(JSON.stringify(subject)).toBe('{"channel":"email"}');
  expect(Steps.parse('mail')).toBe(Steps.Email);
  expect(Steps.tryParse('Email')).toBeUndefined();
  expect(`${enrich('Channel', Channel, labels, { wire: { as: 'name' } }).InApp}`).toBe('InApp');
});

describe('keys that share a value', () => {
  const Level = { LOW: 0, NORMAL: 1, DEFAULT: 1 };
  const data = { LOW: { tags: [] }, NORMAL: { tags: ['usual'] }, DEFAULT: { tags: ['usual'] } };

  test('are one member, named after the first', () => {
    const Levels = enrich('Level', Level, data, { transitions: { LOW: ['DEFAULT'], NORMAL: [], DEFAULT: [] } });
    expect(Levels.names()).toEqual(['LOW', 'NORMAL']);
    expect(Levels.DEFAULT).toBe(Levels.NORMAL);
    expect(Levels.fromName('DEFAULT')).toBe(Levels.NORMAL);
    expect(Levels.LOW.nextStates()).toEqual([Levels.NORMAL]);
  });

  test('must have the same data and transitions', () => {
    expect(() => enrich('Level', Level, { ...data, DEFAULT: { tags: ['other'] } })).toThrow(
      'Level: NORMAL and DEFAULT have the same value, so they are one member. Give them the same data.',
    );
    expect(() => enrich('Level', Level, data, { transitions: { LOW: [], NORMAL: [], DEFAULT: ['LOW'] } })).toThrow(
      'Give them the same transitions.',
    );
  });
});

test.each(
  [
    ['there is no data for InApp', Channel, { Email: {} }],
    ['"Fax" in the data is not the name of a member', Channel, { ...labels, Fax: {} }],
    ['the data is undefined', Channel, undefined],
    ['the data of Email is "E-mail"', Channel, { InApp: {}, Email: 'E-mail' }],
    ['has a field "value"', Channel, { InApp: {}, Email: { value: 1 } }],
    ['the enum is undefined', undefined, {}],
    ['"values" is a reserved word', { values: 1 }, { values: {} }],
    ['"length" is a reserved word', { A: 1, length: 1 }, { A: {}, length: {} }],
    ['Give it a string or a finite number', { A: 1n }, { A: {} }],
    ['there is no option "as"', Channel, labels, { as: 'name' }],
  ].map(([message, source, data, options]) => [message as string, source, data, options]),
)('a definition error says: %s', (message, source, data, options) => {
  const error = thrown(() => (enrich as any)('Channel', source, data, options));
  expect(error).toBeInstanceOf(EnumDefinitionError);
  expect(error.message).toContain(message);
});
