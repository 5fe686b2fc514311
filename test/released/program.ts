// A user's program that touches every export of the first release. It asserts as it runs.
import { deepStrictEqual, ok, rejects, strictEqual, throws } from 'node:assert';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import {
  Enum,
  EnumDefinitionError,
  EnumError,
  EnumMap,
  enumOf,
  EnumSet,
  IllegalTransitionError,
  jsonCodec,
  pathBetween,
  recordOf,
  stateMachine,
  toDot,
  toMermaid,
  TransitionConflictError,
  TransitionHookError,
  TransitionRefusedError,
  UnknownMemberError,
  unreachableFrom,
  type Alias,
  type ClassShape,
  type DefinedEnum,
  type DefinedMember,
  type Encoded,
  type EnumCodec,
  type EnumErrorCode,
  type EnumJsonSchema,
  type EnumSource,
  type JsonCodec,
  type MemberOf,
  type NameOf,
  type RecordShape,
  type SealOptions,
  type Shape,
  type StateMachine,
  type Step,
  type WireOptions,
} from 'enumerion';
import { IsEnumField } from 'enumerion/class-validator';
import {
  EnumField,
  enumFieldsOf,
  enumReplacer,
  shapeOf,
  type EnumFieldInfo,
  type EnumFieldOptions,
  type FieldDecorator,
} from 'enumerion/decorators';
import { toGraphQLEnum } from 'enumerion/graphql';
import { EnumExceptionFilter, EnumParam, EnumProperty, EnumQuery, type EnumPropertyOptions } from 'enumerion/nestjs';
import { compareAndSet, enumColumn, type EnumColumnOptions } from 'enumerion/typeorm';
import { expectTypeOf } from 'expect-type';
import type { ArgumentsHost, ExceptionFilter } from '@nestjs/common';
import type { GraphQLEnumType } from 'graphql';
import { DataSource, EntitySchema, type ColumnOptions } from 'typeorm';

class Status extends Enum<typeof Status> {
  static readonly NEW = new Status(1, 'New');
  static readonly ON_HOLD = new Status(2, 'On hold');
  static readonly DONE = new Status(4, 'Done');
  static {
    this.seal({
      name: 'Status',
      value: 'code',
      aliases: { DONE: ['FINISHED'] },
      transitions: { NEW: ['ON_HOLD', 'DONE'], ON_HOLD: ['DONE'], DONE: [] },
      wire: { strict: false },
    });
  }
  static readonly DEFAULT: Alias<Status> = this.alias(this.NEW);

  private constructor(
    readonly code: number,
    readonly label: string,
  ) {
    super();
  }
}
type StatusName = 'NEW' | 'ON_HOLD' | 'DONE';
const { NEW, ON_HOLD, DONE } = Status;

enum Level {
  LOW,
  VERY_HIGH,
}
enum Access {
  Read = 1,
  Write = 2,
}

export function richEnums(): void {
  expectTypeOf(Status.names()).toEqualTypeOf<readonly StatusName[]>();
  expectTypeOf(Status.values()).toEqualTypeOf<readonly Status[]>();
  expectTypeOf(NEW.name).toEqualTypeOf<StatusName>();
  const found: (Status | undefined)[] = [
    Status.fromName('DONE'),
    Status.tryFromName('DONE'),
    Status.fromOrdinal(2),
    Status.fromValue(4),
    Status.findBy('label', 'Done'),
    Status.parse('finished'),
    Status.tryParse(4),
    NEW.transitionTo('DONE'),
    NEW.transitionTo(DONE),
  ];
  ok(found.every((member) => member === DONE));
  const held: unknown = Status.DEFAULT;
  strictEqual(Status.is(held) && held.label, 'New');

  const base: Enum = ON_HOLD;
  const form: string | number = base.toJSON();
  deepStrictEqual([form, base.toString(), base.ordinal, Number(base)], ['ON_HOLD', 'ON_HOLD', 1, 1]);
  deepStrictEqual(
    [NEW.compareTo(DONE), NEW.isOneOf('DONE', NEW), NEW.canTransitionTo('NEW'), DONE.isTerminal],
    [-2, true, false, true],
  );
  deepStrictEqual(NEW.nextStates(), [ON_HOLD, DONE]);
  const matched: [number, number, string | number] = [
    DONE.match({ NEW: () => 1, ON_HOLD: () => 2, DONE: () => 3 }),
    DONE.match({ NEW: () => 1, _: () => 0 }),
    NEW.match({ NEW: () => 'new', _: () => 0 }),
  ];
  deepStrictEqual(matched, [3, 0, 'new']);

  const options: SealOptions<DefinedMember<'MON' | 'TUE'>, 'MON' | 'TUE'> = { wire: { case: 'lower' } };
  const Day: DefinedEnum<'MON' | 'TUE'> = Enum.define('Day', ['MON', 'TUE'], options);
  const Colour = Enum.define('Colour', { RED: { hex: '#f00' } }, { value: 'hex' });
  const red: MemberOf<typeof Colour> = Colour.fromValue('#f00');
  const day: NameOf<typeof Day> = Day.TUE.name;
  deepStrictEqual([red.hex, day, JSON.stringify(Day.MON), red instanceof Colour], ['#f00', 'TUE', '"mon"', true]);

  // Names that a later release might want stay the user's.
  class Driver extends Enum<typeof Driver> {
    static readonly only = new Driver(1);
    static readonly open = new Driver(2);
    static {
      this.seal();
    }
    readonly description = 'mine';
    readonly toBSON = 'mine';
    private constructor(readonly value: number) {
      super();
    }
    toPostgres(): number {
      return this.value;
    }
  }
  deepStrictEqual([Driver.names(), Driver.open.toPostgres(), Driver.only.toBSON], [['only', 'open'], 2, 'mine']);
}

export function codecs(): void {
  const levels: EnumCodec<Level, 'LOW' | 'VERY_HIGH'> = enumOf(Level);
  deepStrictEqual(
    [levels.values(), levels.names(), levels.nameOf(1), levels.format(0)],
    [[0, 1], ['LOW', 'VERY_HIGH'], 'VERY_HIGH', 'LOW'],
  );
  deepStrictEqual(
    [levels.fromName('LOW'), levels.tryFromName('x'), levels.parse('very high'), levels.tryParse('x'), levels.is(1)],
    [0, undefined, 1, undefined, true],
  );
  const schema: EnumJsonSchema = levels.jsonSchema();
  const listed: (string | number)[] | undefined = schema.enum;
  deepStrictEqual(listed, ['LOW', 'VERY_HIGH']);
  deepStrictEqual(levels['~standard'].validate('LOW'), { value: 0 });

  const options: WireOptions<Level, 'LOW' | 'VERY_HIGH'> = {
    as: 'name',
    case: 'kebab',
    aliases: { LOW: ['min'] },
    strict: true,
    fallback: 'LOW',
    flags: false,
    name: 'Level',
  };
  const parsed: Level = enumOf(Level, options).parse('very-high');
  strictEqual(parsed, Level.VERY_HIGH);
  expectTypeOf(enumOf(Status).format).toEqualTypeOf<(value: Status) => StatusName>();
  expectTypeOf(enumOf(Status).parse).returns.toEqualTypeOf<Status>();
  expectTypeOf(enumOf(Level, { as: 'value' }).format(0)).toEqualTypeOf<Level>();
  expectTypeOf(enumOf(Level, { case: 'lower' }).format(0)).toEqualTypeOf<string>();
  expectTypeOf(enumOf(Access, { flags: true }).format(1)).toEqualTypeOf<('Read' | 'Write')[]>();
  expectTypeOf(enumOf(Access, { flags: true, as: 'value' }).format(1)).toEqualTypeOf<number>();

  const sources: EnumSource[] = [Status, Level, { A: 'a' } as const, ['a'], levels];
  deepStrictEqual(
    sources.map((source) => enumOf(source).names().length),
    [3, 2, 1, 1, 2],
  );
  const read = <S extends EnumSource>(source: S, input: unknown): MemberOf<S> => enumOf(source).parse(input);
  strictEqual(read(Status, 'NEW'), NEW);
  const wrapped: EnumCodec<Level, 'LOW' | 'VERY_HIGH'> = { ...levels, parse: () => Level.LOW };
  strictEqual(wrapped.parse('anything'), 0);
}

export function collections(): void {
  const open: EnumSet<Status> = EnumSet.of(NEW, ON_HOLD);
  const done = EnumSet.from(Status, [DONE]);
  const same: EnumSet<Status>[] = [
    EnumSet.range(NEW, ON_HOLD),
    EnumSet.fromMask(Status, 3),
    done.complement(),
    EnumSet.allOf(Status).without(DONE),
    EnumSet.noneOf(Status).with(NEW).union(open),
    EnumSet.allOf(Status).intersection(open),
    open.difference(done),
  ];
  ok(same.every((set) => set.equals(open) && set.isSubsetOf(open)));
  const mask: number = open.toMask();
  const forms: (string | number)[] = open.toJSON();
  deepStrictEqual(
    [mask, forms, open.size, open.has(NEW), [...open], open.toString()],
    [3, ['NEW', 'ON_HOLD'], 2, true, [NEW, ON_HOLD], 'EnumSet {NEW, ON_HOLD}'],
  );

  const counts: Map<Status, number> = new EnumMap(Status, [[DONE, 1]]).set(NEW, 2);
  ok(counts instanceof Map);
  deepStrictEqual(
    [[...counts.keys()], [...counts.values()], [...counts.entries()][0]],
    [
      [NEW, DONE],
      [2, 1],
      [NEW, 2],
    ],
  );
  const json: Record<string, number> = EnumMap.fromJSON(Level, { low: 1 }).toJSON();
  deepStrictEqual(json, { LOW: 1 });
}

interface Ticket {
  status: Status;
  history: { level: Level }[];
  watchers?: Record<string, Level>;
  parent?: Ticket;
}

export function json(): void {
  const watchers: RecordShape<typeof Level> = recordOf(Level);
  const shape: Shape<Ticket> = { status: Status, history: { level: Level }, watchers, parent: () => shape };
  const tickets = jsonCodec<Ticket>(shape);
  const ticket: Ticket = {
    status: NEW,
    history: [{ level: 1 }],
    watchers: { a: 0 },
    parent: { status: DONE, history: [] },
  };
  deepStrictEqual(
    [tickets.parse(tickets.stringify(ticket, 2)), tickets.decode(tickets.encode(ticket))],
    [ticket, ticket],
  );

  const plain: JsonCodec<{ status: Status }> = jsonCodec<{ status: Status }>({ status: Status });
  const encoded: Encoded<{ status: Status }> = plain.encode({ status: NEW });
  expectTypeOf(encoded.status).toEqualTypeOf<StatusName>();
  const exact = { level: enumOf(Level, { as: 'value' }) };
  const byValue: { level: Level } = jsonCodec<{ level: Level }, typeof exact>(exact).encode({ level: 1 });
  deepStrictEqual([encoded, byValue], [{ status: 'NEW' }, { level: 1 }]);
}

interface Task {
  id: number;
  status: Status;
}

export async function machines(): Promise<void> {
  const log: string[] = [];
  const note = ({ subject, event, from, to, payload }: Step<Task, Status>): number =>
    log.push([subject.id, event, from, to, payload].join());
  const flow: StateMachine<Task, Status, StatusName, { hold: [why: string]; finish: [] }> = stateMachine(Status, {
    field: 'status',
    events: {
      hold: { from: 'NEW', to: 'ON_HOLD', guard: (_: Task, why: string) => why !== '' || 'say why' },
      finish: [
        { from: 'NEW', to: 'DONE' },
        { from: ['ON_HOLD'], to: 'DONE' },
      ],
    },
    before: note,
    commit: ({ subject }) => subject.id > 0,
    onExit: { NEW: note },
    onEnter: { DONE: ({ subject }) => strictEqual(subject.id, 1) },
    after: note,
  });
  const task: Task = { id: 1, status: NEW };
  deepStrictEqual(
    [flow.eventsFrom('NEW'), flow.eventsFrom(DONE), await flow.can(task, 'hold', '')],
    [['hold', 'finish'], [], false],
  );
  await rejects(
    flow.fire(task, 'hold', ''),
    (error) => error instanceof TransitionRefusedError && error.reason === 'say why',
  );
  const { fire, fireSync } = flow;
  const moved: Status[] = [await fire(task, 'hold', 'late'), fireSync(task, 'finish')];
  deepStrictEqual([moved, log.length, log[0]], [[ON_HOLD, DONE], 5, '1,hold,NEW,ON_HOLD,late']);
  throws(() => fireSync(task, 'finish'), { from: DONE, to: DONE, allowed: [], code: 'ILLEGAL_TRANSITION' });
  throws(() => fireSync({ id: 0, status: NEW }, 'finish'), TransitionConflictError);
  throws(() => fireSync({ id: 2, status: NEW }, 'finish'), TransitionHookError);

  const paths: (Status[] | undefined)[] = [
    pathBetween(NEW, DONE),
    pathBetween(NEW, DONE, flow),
    unreachableFrom(DONE),
    unreachableFrom(ON_HOLD, flow),
  ];
  deepStrictEqual(paths, [[NEW, DONE], [NEW, DONE], [NEW, ON_HOLD], [NEW]]);
  ok(toMermaid(flow).includes('s0 --> s1 : hold') && toDot(Status).includes('s1 -> s2'));

  // A user's own stand-in for a machine, as in a unit test.
  const standIn: StateMachine<Task, Status, StatusName, { finish: [] }> = {
    fire: () => Promise.resolve(DONE),
    fireSync: () => DONE,
    can: () => Promise.resolve(true),
    eventsFrom: () => ['finish'],
  };
  strictEqual(standIn.fireSync(task, 'finish'), DONE);
}

export function errors(): void {
  const made: [EnumError, EnumErrorCode][] = [
    [new EnumError('MALFORMED_INPUT', 'text', { cause: 1 }), 'MALFORMED_INPUT'],
    [new EnumDefinitionError('text'), 'INVALID_DEFINITION'],
    [new IllegalTransitionError('text', NEW, DONE, [ON_HOLD]), 'ILLEGAL_TRANSITION'],
    [new TransitionRefusedError('move', 'why'), 'TRANSITION_REFUSED'],
    [new TransitionConflictError('move'), 'TRANSITION_CONFLICT'],
    [new TransitionHookError('move', 1), 'TRANSITION_HOOK_FAILED'],
    [new UnknownMemberError('Status', 'x', ['NEW']), 'UNKNOWN_MEMBER'],
    [
      new UnknownMemberError('Status', 'x', ['NEW'], { path: 'a', code: 'CORRUPT_VALUE', hint: ' Look.' }),
      'CORRUPT_VALUE',
    ],
  ];
  for (const [error, code] of made)
    deepStrictEqual([error instanceof Error, error.code, error.name], [true, code, error.constructor.name]);
  throws(
    () => jsonCodec<{ status: Status }>({ status: Status }).decode({ status: 'x' }),
    (error: UnknownMemberError) => {
      const fields: [string, unknown, readonly (string | number)[], string | undefined] = [
        error.enumName,
        error.input,
        error.accepted,
        error.path,
      ];
      deepStrictEqual(fields, ['Status', 'x', ['NEW', 'ON_HOLD', 'DONE'], 'status']);
      return true;
    },
  );
}

export function decorators(): void {
  const several: EnumFieldOptions<Level, 'LOW' | 'VERY_HIGH'> = { each: true, case: 'lower' };
  const stored: FieldDecorator = EnumField(Level);
  const generic: PropertyDecorator = EnumField(Level);
  class Dto {
    @IsEnumField({ message: 'Pick one' }) @EnumField(Status) status!: Status;
    @EnumField(() => Level, several) list?: Level[];
    @EnumField(Level, { each: 'set' }) set?: ReadonlySet<Level>;
    @EnumField(Status, { each: 'enumSet' }) enumSet?: EnumSet<Status>;
    @EnumField(Level, { each: 'record' }) record?: Record<string, Level>;
    @EnumField(Access, { flags: true }) access?: number;
    @stored first?: Level | null;
    @generic second?: unknown;
  }
  const plain = {
    status: 'NEW',
    list: ['low'],
    set: ['LOW'],
    enumSet: ['DONE'],
    record: { a: 'LOW' },
    access: ['Read'],
    first: 'LOW',
    second: 'LOW',
  };
  const dto = plainToInstance(Dto, plain);
  deepStrictEqual([dto.status, dto.list, validateSync(dto)], [NEW, [0], []]);
  for (const text of [JSON.stringify(instanceToPlain(dto)), JSON.stringify(dto, enumReplacer)])
    strictEqual(text, JSON.stringify(plain));
  strictEqual(validateSync(plainToInstance(Dto, { status: 'x' }))[0]?.constraints?.isEnumField, 'Pick one');

  const [, info]: EnumFieldInfo[] = enumFieldsOf(Dto);
  deepStrictEqual([info?.property, info?.each, info?.codec.format(0)], ['list', true, 'low']);
  class Line {
    @EnumField(Level) level!: Level;
  }
  class Order {
    lines!: Line[];
  }
  const shape: ClassShape<Order> = shapeOf(Order, { lines: shapeOf(Line) });
  strictEqual(jsonCodec<Order>(shape).parse('{"lines":[{"level":"LOW"}]}').lines[0]?.level, 0);
}

export function nestjs(): void {
  const options: EnumPropertyOptions<Level, 'LOW' | 'VERY_HIGH'> = { optional: true, name: 'Level' };
  class Dto {
    @EnumProperty(Status) status!: Status;
    @EnumProperty(() => Level, options) level?: Level;
  }
  class Tasks {
    list(
      @EnumParam('status', Status, { strict: true }) status: Status,
      @EnumQuery('level', Level, options) level?: Level,
    ): unknown[] {
      return [status, level];
    }
  }
  deepStrictEqual(
    validateSync(plainToInstance(Dto, { status: 'x' })).map((error) => error.property),
    ['status'],
  );
  deepStrictEqual(new Tasks().list(NEW), [NEW, undefined]);

  const filter: ExceptionFilter<EnumError> = new EnumExceptionFilter();
  class Reporting extends EnumExceptionFilter {
    override catch(error: EnumError, host: ArgumentsHost): void {
      super.catch(error, host);
    }
  }
  ok(filter instanceof EnumExceptionFilter && new Reporting() instanceof EnumExceptionFilter);
}

export function graphql(): void {
  const types: GraphQLEnumType[] = [
    toGraphQLEnum(Status),
    toGraphQLEnum(enumOf(Level, { case: 'lower' }), { name: 'Level' }),
  ];
  deepStrictEqual(
    types.map((type) => [type.name, type.getValues()[0]?.name, type.getValues()[0]?.value]),
    [
      ['Status', 'NEW', NEW],
      ['Level', 'low', 0],
    ],
  );
}

export async function typeorm(): Promise<void> {
  const options: EnumColumnOptions<Status, StatusName> = {
    as: 'name',
    case: 'lower',
    aliases: { NEW: ['fresh'] },
    nullable: true,
    default: NEW,
    native: false,
  };
  const column: ColumnOptions & { type: 'enum' | 'integer' | 'varchar' } = enumColumn(Status, options);
  const entity = new EntitySchema<Task>({
    name: 'task',
    columns: { id: { type: 'integer', primary: true }, status: column as { type: typeof column.type } },
  });
  const database = await new DataSource({ type: 'sqljs', entities: [entity], synchronize: true }).initialize();
  const tasks = database.getRepository(entity);
  await tasks.insert({ id: 1 });
  const task = await tasks.findOneByOrFail({ status: NEW });

  const commit: (step: Step<Task>) => Promise<boolean> = compareAndSet(tasks, 'status');
  const step: Step<Task> = { subject: task, event: 'hold', from: NEW, to: ON_HOLD, payload: undefined };
  deepStrictEqual([await commit(step), await commit(step)], [true, false]);
  strictEqual(await compareAndSet<Task>(() => tasks, 'status')({ ...step, from: ON_HOLD, to: NEW }), true);
  const flow = stateMachine(Status, {
    field: 'status',
    events: { finish: { from: 'NEW', to: 'DONE' } },
    commit: compareAndSet((given: Step<Task>) => (ok(given.subject), tasks), 'status'),
  });
  await flow.fire(task, 'finish');
  strictEqual(JSON.stringify(await database.query('SELECT status FROM task')), '[{"status":"done"}]');
  await database.destroy();
}
