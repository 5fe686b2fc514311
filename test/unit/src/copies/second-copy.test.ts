import * as ours from 'enumerion';
import { columnOf, constraintSql } from 'enumerion/sql';
import { loadCopy } from '../../../support/copies.js';
import { thrown } from '../../../support/thrown.js';

const { Enum, enumOf, EnumMap, EnumSet, jsonCodec, snapshotOf, stateMachine, toMermaid, Unrecognized } = ours;

describe('a second copy of the same version', () => {
  const theirs: typeof ours = loadCopy();
  const Day = theirs.Enum.define('Day', ['MON', 'TUE']);
  const definition = { field: 'day', events: { next: { from: 'MON', to: 'TUE' } } } as const;

  test('is really another copy', () => {
    expect(theirs.Enum).not.toBe(Enum);
  });

  test('has enums and codecs that this copy reads and writes', () => {
    expect(enumOf(Day).parse('mon')).toBe(Day.MON);
    expect(enumOf(theirs.enumOf(Day, { case: 'lower' })).format(Day.TUE)).toBe('tue');
    expect(columnOf(Day).toStored(Day.MON)).toBe('MON');
    expect(jsonCodec<any>(theirs.recordOf(Day)).parse('{"a":"TUE"}')).toEqual({ a: Day.TUE });
  });

  test("has instances that pass this copy's instanceof", () => {
    expect(Day.MON).toBeInstanceOf(Enum);
    expect(theirs.EnumSet.of(Day.MON)).toBeInstanceOf(EnumSet);
    expect(new theirs.EnumMap(Day)).toBeInstanceOf(EnumMap);
    expect(new theirs.Unrecognized('x')).toBeInstanceOf(Unrecognized);
  });

  test.each(Object.keys(ours).filter((name) => name.endsWith('Error')))(
    'throws a %s that this copy catches',
    (name) => {
      const error = Object.create(theirs[name].prototype);
      expect(error).toBeInstanceOf(ours[name]);
      expect(error).toBeInstanceOf(ours.EnumError);
    },
  );

  test('does not widen instanceof for subclasses, or for anything else', () => {
    class Mine extends ours.EnumError {}
    expect(thrown(() => Day.parse('x'))).not.toBeInstanceOf(Mine);
    expect(thrown(() => Day.parse('x'))).not.toBeInstanceOf(ours.EnumDefinitionError);
    expect(Day.MON).not.toBeInstanceOf(Enum.define('Other', ['MON']));
    expect(Enum.prototype).not.toBeInstanceOf(Enum);
    expect(Object.create(null) instanceof Enum).toBe(false);
    expect((null as any) instanceof Enum).toBe(false);
  });

  test("has sets that combine with this copy's, for a TypeScript enum too", () => {
    expect(EnumSet.of(Day.MON).union(theirs.EnumSet.of(Day.TUE)).equals(theirs.EnumSet.allOf(Day))).toBe(true);
    const Size = { S: 1, L: 2 };
    expect(EnumSet.allOf(Size).equals(theirs.EnumSet.allOf(Size))).toBe(true);
  });

  test('has an Unrecognized that this copy writes', () => {
    expect(enumOf(Day, { open: true }).format(new theirs.Unrecognized('FUN'))).toBe('FUN');
  });

  test('has machines that this copy can draw, record and enforce', () => {
    const flow = theirs.stateMachine(Day, definition);
    expect(toMermaid(flow)).toContain('s0 --> s1 : next');
    expect(snapshotOf({ flow })).toEqual(theirs.snapshotOf({ flow }));
    expect(constraintSql(Day, { dialect: 'sqlite', table: 't', column: 'c' }).up.join()).toContain('cannot become');
  });

  test("locks a subject against this copy's machines", async () => {
    const subject = { day: Day.MON };
    const first = theirs.stateMachine(Day, definition).fire(subject, 'next');
    await expect(stateMachine(Day, definition).fire(subject, 'next')).rejects.toThrow(ours.TransitionConflictError);
    expect(await first).toBe(Day.TUE);
  });
});

describe('another version', () => {
  const theirs: typeof ours = loadCopy('enumerion', 'another version');

  test('throws errors that this one catches', () => {
    expect(thrown(() => theirs.enumOf(['A']).parse('x'))).toBeInstanceOf(ours.UnknownMemberError);
  });

  test("has sets that are never taken for this one's", () => {
    const set = EnumSet.allOf(['A']);
    expect(set.equals(theirs.EnumSet.allOf(['B']) as any)).toBe(false);
    expect(() => set.union(theirs.EnumSet.allOf(['B']) as any)).toThrow('a set of another enum');
  });
});

describe.each([
  ['its module ran twice', Enum, 'the enum is defined twice'],
  ['two versions each ran its module', loadCopy('enumerion', 'another version').Enum, 'the library is installed twice'],
])('a member of the same enum, when %s', (_, OtherEnum, explanation) => {
  const declare = (base): any => base.define('S', ['NEW', 'PAID'], { transitions: { NEW: ['PAID'], PAID: [] } });
  const S = declare(Enum);
  const Again = declare(OtherEnum);
  const flow: any = stateMachine(S, { field: 'state', events: { pay: { to: 'PAID' } } } as any);
  const map = new EnumMap<any, number>(S, [[S.PAID, 1]]);

  test.each<[string, () => unknown]>(
    Object.entries({
      isOneOf: () => S.PAID.isOneOf(Again.PAID),
      canTransitionTo: () => S.NEW.canTransitionTo(Again.PAID),
      transitionTo: () => S.NEW.transitionTo(Again.PAID),
      compareTo: () => S.NEW.compareTo(Again.PAID),
      parse: () => S.parse(Again.PAID),
      tryParse: () => S.tryParse(Again.PAID),
      "a codec's tryParse": () => enumOf(S).tryParse(Again.PAID),
      format: () => enumOf(S).format(Again.PAID),
      nameOf: () => enumOf(S).nameOf(Again.PAID),
      toStored: () => columnOf(S).toStored(Again.PAID),
      'EnumSet.has': () => EnumSet.of(S.PAID).has(Again.PAID),
      'EnumSet.with': () => EnumSet.of(S.PAID).with(Again.PAID),
      'EnumSet.without': () => EnumSet.of(S.PAID).without(Again.PAID),
      'EnumMap.get': () => map.get(Again.PAID),
      'EnumMap.has': () => map.has(Again.PAID),
      'EnumMap.delete': () => map.delete(Again.PAID),
      'EnumMap.set': () => map.set(Again.PAID, 2),
      pathBetween: () => ours.pathBetween(S.NEW, Again.PAID),
      eventsFrom: () => flow.eventsFrom(Again.NEW),
      fireSync: () => flow.fireSync({ state: Again.NEW }, 'pay'),
    }),
  )('is explained by %s', (_, call) => {
    expect(call).toThrow(explanation);
  });

  test('is not a member to the type guard', () => {
    expect(S.is(Again.PAID)).toBe(false);
  });
});

describe('after a hot reload', () => {
  const Old: any = Enum.define('S', ['NEW'], { transitions: { NEW: [] } });
  const New: any = Enum.define('S', ['NEW', 'ADDED'], { transitions: { NEW: ['ADDED'], ADDED: [] } });

  test('a member that the reload added is explained too', () => {
    expect(() => Old.NEW.canTransitionTo(New.ADDED)).toThrow('the enum is defined twice');
  });

  test('sets are not called unequal', () => {
    expect(() => EnumSet.noneOf(Old).equals(EnumSet.noneOf(New))).toThrow('the enum is defined twice');
  });

  test('findBy does not miss a property that holds a member', () => {
    const Task = Enum.define('Task', { FIRST: { start: Old.NEW } });
    expect(() => Task.findBy('start', New.NEW)).toThrow('the enum is defined twice');
    expect(Task.findBy('start', Enum.define('Other', ['NEW']).NEW)).toBeUndefined();
  });

  test('a member of an unrelated enum still gets a plain no', () => {
    const Other = Enum.define('Other', ['NEW']);
    expect(Old.NEW.isOneOf(Other.NEW)).toBe(false);
    expect(EnumSet.allOf(Old).has(Other.NEW)).toBe(false);
    expect(Old.tryParse(Other.NEW)).toBeUndefined();
  });
});

test('a proxy of a member knows which member it is', () => {
  const Day = Enum.define('Day', ['MON', 'TUE']);
  expect(new Proxy(Day.MON, {}).isOneOf('MON')).toBe(true);
  expect(new Proxy(Day.MON, {}).isOneOf(Day.TUE)).toBe(false);
});
