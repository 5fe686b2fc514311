// Discriminators on unusual classes and input. discriminator.test.ts has the usual ones.
import 'reflect-metadata';
import { Expose, instanceToInstance, instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { EnumField } from 'enumerion/decorators';
import { EnumProperty } from 'enumerion/nestjs';
import { Priority, Swapped } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

/** A class whose property `item` is one of the subtypes, chosen by its `kind`. */
function holderOf(base: unknown, subtypes: [name: unknown, value: unknown][], ...decorators: PropertyDecorator[]): any {
  class Holder {}
  const discriminator: any = { property: 'kind', subTypes: subtypes.map(([name, value]) => ({ name, value })) };
  decorators.push(Type(() => base as never, { keepDiscriminatorProperty: true, discriminator }));
  for (const decorate of decorators) decorate(Holder.prototype, 'item');
  return Holder;
}
const read = (Holder: any, item: unknown) => plainToInstance<any, object>(Holder, { item }).item;
const write = (Holder: any, item: unknown) => instanceToPlain(Object.assign(new Holder(), { item })).item;

class Task {
  @EnumProperty(Priority, { fallback: 'LOW' }) kind: unknown;
}
class Chore extends Task {}
class Alarm extends Task {}
const subtypes: [string, unknown][] = [
  ['LOW', Chore],
  ['VERY_HIGH', Alarm],
];

test.each([{}, { kind: null }])('%j is the base class, although the fallback has a subtype', (item) => {
  expect(read(holderOf(Task, subtypes), item).constructor).toBe(Task);
});

test('null stays null', () => {
  expect(read(holderOf(Task, subtypes), null)).toBeNull();
});

test('each of several subtypes is written with its own member', () => {
  const Holder = holderOf(Task, subtypes);
  expect(write(Holder, read(Holder, { kind: 'low' }))).toEqual({ kind: 'LOW' });
  expect(write(Holder, read(Holder, { kind: 'very_high' }))).toEqual({ kind: 'VERY_HIGH' });
});

describe('a list inside a list', () => {
  const Holder = holderOf(Task, subtypes);

  test('gets the subtype, so that its rules run', () => {
    expect(read(Holder, [[[{ kind: 'very_high' }]]])[0][0][0]).toBeInstanceOf(Alarm);
  });

  test('is refused if it mixes subtypes', () => {
    const error = thrown(() => read(Holder, [[{ kind: 'LOW' }, { kind: 'VERY_HIGH' }]]));
    expect(error.code).toBe('MALFORMED_INPUT');
    expect(error.message).toContain('Send one flat list');
  });
});

describe.each([
  ['names', ['LOW', 'VERY_HIGH']],
  ['members', [Priority.LOW, Priority.VERY_HIGH]],
])('a class that is listed under two %s', (_, names) => {
  const Holder = holderOf(
    Task,
    names.map((name) => [name, Chore]),
  );
  const urgent = () => read(Holder, { kind: 'very_high' });

  test('keeps its member when it is written', () => {
    const item = urgent();
    expect(write(Holder, item)).toEqual({ kind: 'VERY_HIGH' });
    expect(item.kind).toBe(Priority.VERY_HIGH);
  });

  test('keeps its member when a list of it is copied', () => {
    const item = urgent();
    const copy = instanceToInstance(Object.assign(new Holder(), { item: [item] }));
    expect(copy.item[0].kind).toBe(Priority.VERY_HIGH);
    expect(item.kind).toBe(Priority.VERY_HIGH);
  });

  test('is written with the member that it is given later', () => {
    const item = urgent();
    write(Holder, item);
    item.kind = Priority.LOW;
    expect(instanceToPlain(item)).toEqual({ kind: 'LOW' });
  });
});

test.each([
  ["another subtype's name", Chore, 'VERY_HIGH'],
  ["a subtype's name, in the base class", Task, 'LOW'],
])('a field that holds %s in place of a member is refused', (_, type, kind) => {
  holderOf(Task, subtypes);
  expect(thrown(() => instanceToPlain(Object.assign(new type(), { kind }))).code).toBe('CORRUPT_VALUE');
});

test.each([
  ['has no enum field', class {}],
  ['is not given', undefined],
])("the subtype's own enum field is used if the base class %s", (_, base) => {
  class Alert {
    @EnumField(Priority) kind: unknown;
  }
  expect(read(holderOf(base, [['VERY_HIGH', Alert]]), { kind: 'very_high' })).toBeInstanceOf(Alert);
});

describe('a subtype whose name is no member', () => {
  class Job {
    @EnumProperty(Priority) kind: unknown;
  }
  class Odd extends Job {}
  const Holder = holderOf(Job, [['ODD', Odd]]);

  test('is not chosen for other unknown input', () => {
    expect(read(Holder, { kind: 'junk' }).constructor).toBe(Job);
  });

  test('is refused when it is written', () => {
    expect(thrown(() => write(Holder, new Odd())).code).toBe('CORRUPT_VALUE');
  });
});

describe("where a member is spelled like another member's name", () => {
  class Pair {
    @EnumField(Swapped, { case: 'lower' }) kind: unknown;
  }
  class First extends Pair {}
  class Second extends Pair {}
  const Holder = holderOf(Pair, [
    ['a', First],
    ['b', Second],
  ]);

  test('JSON is read as a name', () => {
    expect(read(Holder, { kind: 'A' })).toBeInstanceOf(First);
  });

  test("a class instance holds the member, which is the program's own", () => {
    expect(read(Holder, Object.assign(new Pair(), { kind: Swapped.A }))).toBeInstanceOf(First);
  });

  test('a class instance that holds no member is read as input', () => {
    expect(read(holderOf(Task, subtypes), Object.assign(new Task(), { kind: 'very_high' }))).toBeInstanceOf(Alarm);
  });
});

test('two subtypes under the two keys of a property are malformed input', () => {
  const Holder = holderOf(Task, subtypes, Expose({ name: 'task' }));
  const input = { item: { kind: 'low' }, task: { kind: 'very_high' } };
  expect(thrown(() => plainToInstance(Holder, input)).code).toBe('MALFORMED_INPUT');
});

test('one subtype under both keys is accepted, however it is spelled', () => {
  const Holder = holderOf(Task, subtypes, Expose({ name: 'task' }));
  const input = { item: { kind: 'LOW' }, task: { kind: 'low' } };
  expect(plainToInstance<any, object>(Holder, input).item).toBeInstanceOf(Chore);
});
