// One program for every compiler and runtime. Each export must also survive declaration emit.
import { instanceToInstance, instanceToPlain, plainToInstance } from 'class-transformer';
import { Enum, EnumError, EnumMap, enumOf, EnumSet, jsonCodec, recordOf, stateMachine, toDot } from 'enumerion';
import { EnumField, enumFieldsOf, enumReplacer, shapeOf } from 'enumerion/decorators';

export class Status extends Enum<typeof Status> {
  static readonly NEW = new Status(1);
  static readonly ON_HOLD = new Status(2);
  static readonly DONE = new Status(4);
  static readonly DEFAULT = this.alias(this.NEW);
  static {
    this.seal({ name: 'Status', value: 'bit', transitions: { NEW: ['ON_HOLD'], ON_HOLD: ['DONE'], DONE: [] } });
  }
  static readonly OPEN = EnumSet.of(this.NEW, this.ON_HOLD);

  private constructor(readonly bit: number) {
    super();
  }
}

export const Colour = Enum.define('Colour', { RED: { hex: '#f00' } });
export const red = Colour.RED;

export enum Level {
  LOW = 1,
  HIGH = 2,
}

export class Task {
  @EnumField(() => Status) status: Status = Status.DEFAULT;
  @EnumField(Level) level!: Level;
  @EnumField(Status, { each: 'record', case: 'kebab' }) steps!: Record<string, Status>;
}

export const levels = enumOf(Level, { flags: true });
export const dictionary = recordOf(Level);
export const boards = jsonCodec<{ levels: Record<string, Level> }>({ levels: dictionary });
export const taskShape = shapeOf(Task);
export const tasks = jsonCodec<Task>(taskShape);
export const counts = new EnumMap(Status, [[Status.DONE, 1]]);
export const flow = stateMachine(Status, {
  field: 'status',
  events: { hold: { from: 'NEW', to: 'ON_HOLD', guard: (task: Task, why: string) => why !== '' && task.level > 0 } },
});

function failure(call: () => unknown): string {
  try {
    return String(call());
  } catch (error) {
    return error instanceof EnumError ? `${error.name} ${error.message}` : 'another error';
  }
}

const fields = enumFieldsOf(Task).map((field) => field.property);
const task = plainToInstance(Task, { level: 'high', steps: { a: Status.ON_HOLD } }, { enableImplicitConversion: true });

console.log(
  JSON.stringify({
    names: Status.names(),
    fields,
    moved: flow.fireSync(task, 'hold', 'waiting') === Status.parse('on hold'),
    copied: instanceToInstance(task).status === Status.ON_HOLD,
    written: [instanceToPlain(task), JSON.parse(JSON.stringify(task, enumReplacer)), tasks.encode(task)],
    board: boards.parse('{"levels":{"a":"LOW"}}'),
    collections: [Status.OPEN, Status.OPEN.toMask(), counts, levels.format(Level.LOW | Level.HIGH), red.hex],
    arrow: toDot(flow).includes('s0 -> s1'),
    failures: [failure(() => Status.fromName('DON')), failure(() => Status.DONE.transitionTo('NEW'))],
  }),
);
