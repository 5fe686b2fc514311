import {
  changesSince,
  enrich,
  Enum,
  EnumMap,
  enumOf,
  EnumSet,
  jsonCodec,
  pathBetween,
  recordOf,
  snapshotOf,
  stateMachine,
  toDot,
  toMermaid,
  UnknownMemberError,
  UnitOfWork,
  unreachableFrom,
  Unrecognized,
  type EnumSource,
  type MemberOf,
} from 'enumerion';

export enum Level {
  LOW,
  HIGH,
}

export class Status extends Enum<typeof Status> {
  static readonly NEW = new Status('New');
  static readonly DONE = new Status('Done');
  static readonly DEFAULT = this.alias(this.NEW);
  static {
    this.seal({ transitions: { NEW: ['DONE'], DONE: [] } });
  }
  constructor(readonly label: string) {
    super();
  }
}

export const Day = Enum.define('Day', ['MON', 'TUE']);
export const Colour = Enum.define('Colour', { RED: { hex: '#f00' } }, { value: 'hex', coerce: 'wire' });
export const Levels = enrich('Level', Level, { LOW: { label: 'Low' }, HIGH: { label: 'High' } });
export const Plans = enrich('Plan', { Free: 'free' } as const, { Free: { price: 0 } }, { transitions: { Free: [] } });
export const enriched = [Plans.Free, Plans.Free.value, Plans.fromValue('free'), { ...Plans }] as const;

// Members, and what their methods and their classes return.
export const members = [Day.MON, Colour.RED, Levels.LOW, Status.DEFAULT] as const;
export const lookedUp = [Day.values(), Day.names(), Day.parse('mon'), Levels.fromValue(0), Status.names()] as const;
export const next = [Day.MON.nextStates(), Day.MON.transitionTo('TUE'), Levels.LOW.toJSON()] as const;
export const { parse, names, findBy } = Day;
export const { tryParse } = Status;
export const { isOneOf, match } = Day.MON;
export const spread = [{ ...Status.NEW }, { ...Day.MON }, { ...Levels.LOW }, { ...Status.DEFAULT }] as const;
export const spreadClass = { ...Day };

// Classes that have no name of their own.
export const Anonymous = class extends Enum {
  constructor() {
    super();
  }
};
export function labelled<C>() {
  abstract class Labelled extends Enum<C> {
    readonly label: string = '';
  }
  return Labelled;
}
export const withIcon = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends base {
    readonly icon: string = '';
  };
export const StatusWithIcon = withIcon(Status);

export const days = enumOf(Day);
export const levels = enumOf(Levels, { case: 'lower' });
export const open = enumOf(Colour, { open: true });
export const masks = enumOf(Level, { flags: true });
export const codecParts = [days.jsonSchema(), days['~standard'], open.parse(''), { ...days }] as const;

export const set = EnumSet.allOf(Day);
export const map = new EnumMap(Levels, [[Levels.LOW, 1]]);
export const iterators = [map.keys(), map.values(), map.entries(), set[Symbol.iterator]()] as const;

export const dictionary = recordOf(Day);
export const counts = recordOf({}, { keys: Day });
export const shape = { day: days, level: Level };
export const json = jsonCodec<{ day: MemberOf<typeof Day>; level: Level }>({ day: Day, level: Level });
export const exactJson = jsonCodec<{ day: MemberOf<typeof Day>; level: Level }, typeof shape>(shape);
export const encoded = [json.encode({ day: Day.MON, level: 0 }), exactJson.encode({ day: Day.MON, level: 0 })] as const;

export const machine = stateMachine(Day, { field: 'day', events: { sleep: { from: 'MON', to: 'TUE' } } });
export const guarded = stateMachine(Status, {
  field: 'status',
  events: {
    finish: {
      to: 'DONE',
      permit: (_: { status: Status }, user: { isAdmin: boolean }) => user.isAdmin,
      guard: (_: { status: Status }, hours: number) => hours > 0,
    },
  },
});
export const bound = guarded.with({ isAdmin: true });
export const actions = bound.available({ status: Status.NEW });
export const machineParts = [{ ...machine }, { ...guarded }] as const;
export const work = new UnitOfWork();
export const workParts = [{ ...work }, work.commit(), UnitOfWork.run(async (inner) => inner, work)] as const;
export const inUnit = [machine.within(work), guarded.within(work), bound.within(work)] as const;
export const boundLater = guarded.within(work).with({ isAdmin: true });
export const byTarget = stateMachine(Status, { field: 'status', guard: () => true, afterCommit: () => undefined });
export const withTransitions = stateMachine(['A', 'B'], { field: 'state', transitions: { A: ['B'], B: [] } });
export const transitionsParts = { ...withTransitions };
export const paths = [pathBetween(Day.MON, Day.TUE, machine), unreachableFrom(Status.NEW)] as const;
export const diagrams = [toDot(machine), toMermaid(Status)] as const;

export const snapshot = snapshotOf({ Day, machine });
export const snapshotParts = [snapshot.enums, snapshot.enums['Day']!.members] as const;
export const changes = changesSince(snapshot, { Day });

export const unrecognized = new Unrecognized('?');
export const errorParts = (error: UnknownMemberError) => ({ ...error });

// Generic wrappers, whose results the compiler cannot work out yet.
export const defineAny = <N extends string>(list: readonly N[]) => Enum.define('Any', list);
export const nameOf = <C>(member: Enum<C>) => member.name;
export const nextOf = <C>(member: Enum<C>) => member.nextStates();
export const codecFor = <S extends EnumSource>(source: S) => enumOf(source);
export const lowerCodecFor = <S extends EnumSource>(source: S) => enumOf(source, { case: 'lower' });
export const valueCodecFor = <S extends EnumSource>(source: S) => enumOf(source, { as: 'value', open: true });
export const keyedBy = <S extends EnumSource>(keys: S) => recordOf({}, { keys });
