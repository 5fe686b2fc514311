// A user's program that touches every export and option that the second release added. It asserts as it runs.
import { deepStrictEqual, notDeepStrictEqual, ok, rejects, strictEqual, throws } from 'node:assert';
import { createRequire } from 'node:module';
import { ClassSerializerInterceptor, type ClassSerializerContextOptions, type ExecutionContext } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { GraphQLSchemaBuilderModule, GraphQLSchemaFactory, ObjectType, Query, Resolver } from '@nestjs/graphql';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { eq } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import * as postgres from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/sql-js';
import * as sqlite from 'drizzle-orm/sqlite-core';
import {
  changesSince,
  Enum,
  EnumMap,
  enumOf,
  EnumSet,
  jsonCodec,
  pathBetween,
  recordOf,
  snapshotOf,
  stateMachine,
  toMermaid,
  TransitionConflictError,
  UnknownMemberError,
  Unrecognized,
  type Action,
  type Change,
  type EnumCodec,
  type EnumJsonSchema,
  type MemberOf,
  type Snapshot,
  type StateMachine,
  type Step,
  type UnboundWorkflow,
  type WireOptions,
  type Workflow,
} from 'enumerion';
import { EnumField, enumFieldsOf, type EnumFieldOptions } from 'enumerion/decorators';
import { compareAndSet as drizzleCompareAndSet, enumType, type EnumTypeOptions } from 'enumerion/drizzle';
import { toGraphQLEnum } from 'enumerion/graphql';
import { EnumParam, EnumProperty, EnumQuery, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { GraphQLEnumArg, GraphQLEnumField, registerEnum, type GraphQLEnumOptions } from 'enumerion/nestjs-graphql';
import { columnOf, constraintSql, type ColumnOptions, type ConstraintOptions, type EnumColumn } from 'enumerion/sql';
import { compareAndSet as typeormCompareAndSet, enumColumn, type EnumColumnOptions } from 'enumerion/typeorm';
import { zodEnum } from 'enumerion/zod';
import { expectTypeOf } from 'expect-type';
import { assertEnumType, assertObjectType } from 'graphql';
import { Column, DataSource, Entity, PrimaryColumn, type EntityManager } from 'typeorm';
import * as z from 'zod';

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
    });
  }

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
  LEVEL_LOW,
  LEVEL_MID,
  LEVEL_HIGH,
}
type LevelName = keyof typeof Level;
const withoutPrefix = (name: LevelName): string => name.replace('LEVEL_', '');

interface Task {
  id: number;
  status: Status;
}

export function detachedLookups(): void {
  const parsed: Enum[] = ['new', 'finished'].map(Status.parse);
  deepStrictEqual(parsed, [NEW, DONE]);
  const tried: (Enum | undefined)[] = ['NEW', 'x'].map(Status.tryFromName);
  deepStrictEqual(tried, [NEW, undefined]);
  const mixed: unknown[] = [NEW, 'NEW'];
  deepStrictEqual(mixed.filter(Status.is), [NEW]);

  const Day = Enum.define('Day', ['MON', 'TUE']);
  const days: MemberOf<typeof Day>[] = ['TUE'].map(Day.fromName);
  strictEqual(days[0], Day.TUE);
}

export function renaming(): void {
  const levels = enumOf(Level, { rename: withoutPrefix, case: 'lower' });
  expectTypeOf(levels.format).returns.toEqualTypeOf<string>();
  strictEqual(levels.format(Level.LEVEL_HIGH), 'high');
  strictEqual(levels.parse('high'), Level.LEVEL_HIGH);

  const Day = Enum.define('Day', ['MON', 'TUE'], {
    wire: { rename: (name) => `DAY_${name}`, descriptions: { MON: 'Monday' }, deprecated: { TUE: 'Use MON.' } },
  });
  strictEqual(JSON.stringify(Day.TUE), '"DAY_TUE"');
  strictEqual(Day.parse('DAY_TUE'), Day.TUE);
}

export function subsets(): void {
  const closing = enumOf(Status, { only: ['ON_HOLD', 'DONE'] });
  expectTypeOf(closing.format(DONE)).toEqualTypeOf<'ON_HOLD' | 'DONE'>();
  expectTypeOf(closing.names()).toEqualTypeOf<readonly ('ON_HOLD' | 'DONE')[]>();
  strictEqual(closing.parse('finished'), DONE);
  throws(() => closing.parse('NEW'), UnknownMemberError);
  deepStrictEqual(closing.jsonSchema().enum, ['ON_HOLD', 'DONE']);
  deepStrictEqual([...EnumSet.from(closing, [DONE]).complement()], [ON_HOLD]);

  const raised = enumOf(Level, { except: ['LEVEL_LOW'] });
  const level: Level.LEVEL_MID | Level.LEVEL_HIGH = raised.parse('LEVEL_MID');
  strictEqual(level, Level.LEVEL_MID);
  strictEqual(raised.tryParse('LEVEL_LOW'), undefined);

  const options: WireOptions<Status, StatusName>[] = [
    { only: ['NEW', 'DONE'], descriptions: (status) => status.label, open: false },
    { except: ['ON_HOLD'], descriptions: { NEW: 'New' }, deprecated: { DONE: 'Soon gone.' }, rename: (name) => name },
  ];
  for (const each of options) deepStrictEqual(enumOf(Status, each).names(), ['NEW', 'DONE']);
}

export function openEnums(): void {
  const theirs = enumOf(Status, { open: true });
  expectTypeOf(theirs.parse).returns.toEqualTypeOf<Status | Unrecognized>();
  const codec: EnumCodec<Status, StatusName, string | number, Status | Unrecognized> = theirs;
  strictEqual(codec.parse('done'), DONE);

  const unknown: MemberOf<typeof theirs> = theirs.parse('LOST');
  strictEqual(theirs.is(unknown), false);
  ok(unknown instanceof Unrecognized);
  const input: string | number = unknown.input;
  strictEqual(input, 'LOST');
  strictEqual(theirs.format(unknown), 'LOST');

  const made = new Unrecognized(7);
  const json: string | number = made.toJSON();
  strictEqual(json, 7);
  strictEqual(made.toString(), '7');

  const choices: EnumJsonSchema[] | undefined = theirs.jsonSchema().anyOf;
  deepStrictEqual(choices?.[0]?.enum, ['NEW', 'ON_HOLD', 'DONE']);
  const longest: number | undefined = choices?.[1]?.maxLength;
  ok(longest && longest >= 1024);

  const documents = jsonCodec<{ status: Status | Unrecognized }>({ status: theirs });
  strictEqual(documents.stringify(documents.parse('{"status":"LOST"}')), '{"status":"LOST"}');
}

export function bigints(): void {
  const Quota = { SMALL: 8n, HUGE: 1152921504606846976n } as const;
  const quotas = enumOf(Quota, { as: 'value' });
  const text: string = quotas.format(Quota.HUGE);
  const quota: 8n | 1152921504606846976n = quotas.parse(text);
  strictEqual(quota, Quota.HUGE);
  strictEqual(quotas.parse(8), Quota.SMALL);
  throws(() => quotas.parse(2 ** 60), UnknownMemberError);

  const Permission = { Kick: 1n << 1n, Poll: 1n << 70n };
  const names: ('Kick' | 'Poll')[] = enumOf(Permission, { flags: true }).format(Permission.Kick | Permission.Poll);
  deepStrictEqual(names, ['Kick', 'Poll']);
  const masks = enumOf(Permission, { flags: true, as: 'value', open: true });
  expectTypeOf(masks.parse).returns.toEqualTypeOf<bigint>();
  expectTypeOf(masks.format).returns.toEqualTypeOf<string>();
  strictEqual(masks.format(masks.parse('8') | Permission.Kick), '10');
  const pattern: string | undefined = masks.jsonSchema().pattern;
  ok(pattern && new RegExp(pattern).test('10'));
}

export function standardJsonSchema(): void {
  const { input, output } = enumOf(Status, { case: 'lower' })['~standard'].jsonSchema;
  for (const target of ['draft-04', 'draft-07', 'draft-2020-12', 'openapi-3.0']) {
    const schemas: Record<string, unknown>[] = [input({ target }), output({ target })];
    for (const schema of schemas) deepStrictEqual(schema.enum, ['new', 'on_hold', 'done']);
  }
}

export function enumsAsKeys(): void {
  const counts = jsonCodec<Partial<Record<Level, number>>>(recordOf({}, { keys: Level }));
  strictEqual(counts.stringify({ [Level.LEVEL_HIGH]: 2 }), '{"LEVEL_HIGH":2}');
  deepStrictEqual(counts.parse('{"LEVEL_HIGH":2}'), { [Level.LEVEL_HIGH]: 2 });

  const shape = recordOf(Level, { keys: enumOf(Status, { case: 'kebab' }) });
  const levels = jsonCodec<Partial<Record<StatusName, Level>>>(shape);
  strictEqual(levels.stringify({ ON_HOLD: Level.LEVEL_LOW }), '{"on-hold":"LEVEL_LOW"}');
}

export function errors(): void {
  const error = new UnknownMemberError('Status', 'x', ['NEW'], { explanation: 'It is not taken here.' });
  strictEqual(error.code, 'UNKNOWN_MEMBER');
}

interface Caller {
  isManager: boolean;
}
type Payloads = { hold: [why: string]; finish: [] };

export async function workflows(): Promise<void> {
  const callers: Caller[] = [];
  const flow = stateMachine(Status, {
    field: 'status',
    events: {
      hold: { to: 'ON_HOLD', guard: (_: Task, why: string) => why !== '' || 'say why' },
      finish: { to: 'DONE', permit: (_: Task, caller: Caller) => caller.isManager || 'managers only' },
    },
    after: ({ context }: Step<Task, Status, Caller>) => callers.push(context),
  });
  const unbound: UnboundWorkflow<Task, Status, StatusName, Payloads, Caller> = flow;
  const states: Status[] = unbound.statesFor('finish');
  deepStrictEqual(states, [NEW, ON_HOLD]);
  deepStrictEqual(unbound.eventsFrom('ON_HOLD'), ['finish']);
  deepStrictEqual(pathBetween(NEW, DONE, flow), [NEW, DONE]);
  ok(toMermaid(flow).includes('finish'));

  const task: Task = { id: 1, status: NEW };
  const asClerk: Workflow<Task, Status, StatusName, Payloads, Caller> = flow.with({ isManager: false });
  const [hold, finish]: Action<Status, 'hold' | 'finish'>[] = await asClerk.available(task);
  strictEqual(hold?.event, 'hold');
  strictEqual(hold.to, ON_HOLD);
  strictEqual(hold.allowed, undefined);
  strictEqual(finish?.allowed, false);
  strictEqual(finish.reason, 'managers only');
  const [withPayload]: Action[] = await flow.with({ isManager: false }).available(task, { hold: 'late' });
  strictEqual(withPayload?.allowed, true);
  strictEqual(await asClerk.can(task, 'finish'), false);
  await rejects(asClerk.fire(task, 'finish'), { code: 'TRANSITION_REFUSED', reason: 'managers only' });

  const asManager: StateMachine<Task, Status, StatusName, Payloads> = asClerk.with({ isManager: true });
  strictEqual(await asClerk.fire(task, 'hold', 'late'), ON_HOLD);
  strictEqual(asManager.fireSync(task, 'finish'), DONE);
  deepStrictEqual(callers, [{ isManager: false }, { isManager: true }]);
}

export async function workflowsWithoutContext(): Promise<void> {
  const flow: Workflow<Task, Status, StatusName, { advance: [] }> = stateMachine(Status, {
    field: 'status',
    events: { advance: [{ to: 'DONE', permit: (task: Task) => task.id > 9 }, { to: 'ON_HOLD' }] },
  });
  const [action] = await flow.available({ id: 1, status: NEW });
  strictEqual(action?.to, ON_HOLD);
  strictEqual(flow.fireSync({ id: 10, status: NEW }, 'advance'), DONE);
}

/** A user's own stand-ins, as in a unit test. They stop compiling if an interface gains a required member. */
export async function standIns(): Promise<void> {
  const action: Action<Status, 'finish'> = { event: 'finish', to: DONE, allowed: true };
  const workflow: Workflow<Task, Status, StatusName, { finish: [] }, Caller> = {
    fire: () => Promise.resolve(DONE),
    fireSync: () => DONE,
    can: () => Promise.resolve(true),
    eventsFrom: () => ['finish'],
    with: () => workflow,
    available: () => Promise.resolve([action]),
    statesFor: () => [NEW],
  };
  const refuse = (): never => {
    throw new Error('No context.');
  };
  const unbound: UnboundWorkflow<Task, Status, StatusName, { finish: [] }, Caller> = {
    with: () => workflow,
    eventsFrom: () => ['finish'],
    statesFor: () => [NEW],
    fire: refuse,
    fireSync: refuse,
    can: refuse,
    available: refuse,
  };
  const step: Step<Task, Status, Caller> = {
    subject: { id: 1, status: NEW },
    event: 'finish',
    from: NEW,
    to: DONE,
    payload: undefined,
    context: { isManager: true },
  };
  deepStrictEqual(await unbound.with(step.context).available(step.subject), [action]);

  const { type, forms, toStored, fromStored, spellingsOf } = columnOf(Status);
  const column: EnumColumn<Status, StatusName> = { type, forms, toStored, fromStored, spellingsOf };
  strictEqual(column.toStored(NEW), 'NEW');
  const change: Change = { enum: 'Status', breaking: false, message: 'A note of our own.' };
  const empty: Snapshot = { version: 1, enums: {} };
  strictEqual(changesSince(empty, { Status })[0]?.enum, change.enum);
}

export function snapshots(): void {
  const flow = stateMachine(Status, { field: 'status', events: { finish: { to: 'DONE' } } });
  const enums = { Status, Level, flow, levels: enumOf(Level, { as: 'value' }), sizes: ['S', 'M'] };
  const snapshot: Snapshot = snapshotOf(enums);
  const form: string | number | undefined = snapshot.enums.levels?.members.LEVEL_HIGH?.form;
  strictEqual(form, 2);
  const stored: unknown = JSON.parse(JSON.stringify(snapshot));
  deepStrictEqual(changesSince(stored, enums), []);

  const [change]: Change[] = changesSince(snapshot, { ...enums, sizes: ['S'] });
  ok(change);
  expectTypeOf(change.breaking).toEqualTypeOf<boolean>();
  expectTypeOf(change.message).toEqualTypeOf<string>();
  strictEqual(change.enum, 'sizes');
  strictEqual(change.breaking, true);
  throws(() => changesSince([], enums), { code: 'MALFORMED_INPUT' });
}

export function decorators(): void {
  const several: EnumFieldOptions<Level, LevelName> = { each: true, rename: withoutPrefix, except: ['LEVEL_LOW'] };
  class Dto {
    @EnumField(Status, { each: 'keys' }) counts!: EnumMap<Status, number>;
    @EnumField(Status, { open: true }) theirs!: Status | Unrecognized;
    @EnumField(Level, several) levels!: Level[];
    @EnumField({ Poll: 1n << 70n }, { flags: true }) rights!: bigint;
  }
  const plain = { counts: { DONE: 2 }, theirs: 'LOST', levels: ['HIGH'], rights: ['Poll'] };
  const dto = plainToInstance(Dto, plain);
  ok(dto.counts instanceof EnumMap);
  strictEqual(dto.counts.get(DONE), 2);
  ok(dto.theirs instanceof Unrecognized);
  deepStrictEqual(dto.levels, [Level.LEVEL_HIGH]);
  strictEqual(dto.rights, 1n << 70n);
  strictEqual(JSON.stringify(instanceToPlain(dto)), JSON.stringify(plain));
  strictEqual(enumFieldsOf(Dto)[0]?.each, 'keys');
}

export function nestjs(): void {
  class Dto {
    @EnumProperty(Status, { only: ['DONE'], descriptions: ({ label }) => label }) status!: Status;
    @EnumProperty(Status, { each: 'keys', optional: true }) counts?: EnumMap<Status, number>;
  }
  deepStrictEqual(validateSync(plainToInstance(Dto, { status: 'DONE', counts: { NEW: 1 } })), []);
  strictEqual(validateSync(plainToInstance(Dto, { status: 'NEW' }))[0]?.property, 'status');
  class Tasks {
    list(
      @EnumParam('status', Status, { except: ['NEW'], deprecated: { ON_HOLD: 'Use DONE.' } }) status: Status,
      @EnumQuery('level', Level, { name: 'Level', rename: withoutPrefix, optional: true }) level?: Level,
    ): unknown[] {
      return [status, level];
    }
  }
  deepStrictEqual(new Tasks().list(DONE), [DONE, undefined]);

  class Custom extends EnumSerializerInterceptor {
    protected override getContextOptions(context: ExecutionContext): ClassSerializerContextOptions | undefined {
      return super.getContextOptions(context);
    }
  }
  const serializers: ClassSerializerInterceptor[] = [
    new EnumSerializerInterceptor(new Reflector()),
    new Custom(new Reflector(), { excludePrefixes: ['_'] }),
  ];
  for (const serializer of serializers) {
    ok(serializer instanceof ClassSerializerInterceptor);
    const body = serializer.transformToPlain({ status: DONE, seen: EnumSet.of(NEW) }, {});
    strictEqual(JSON.stringify(body), '{"status":"DONE","seen":["NEW"]}');
  }
}

export function graphql(): void {
  const type = toGraphQLEnum(Status, {
    name: 'Closing',
    except: ['NEW'],
    case: 'lower',
    descriptions: ({ label }) => label,
    deprecated: { ON_HOLD: 'Use done.' },
  });
  strictEqual(type.getValue('new'), undefined);
  strictEqual(type.getValue('done')?.description, 'Done');
  strictEqual(type.getValue('on_hold')?.deprecationReason, 'Use done.');
}

export async function nestjsGraphql(): Promise<void> {
  const StatusType: object = registerEnum(Status);
  const LevelType: object = registerEnum(Level, { name: 'Level', rename: withoutPrefix });
  const levels: GraphQLEnumOptions<Level, LevelName> = {
    name: 'Level',
    rename: withoutPrefix,
    each: true,
    optional: true,
    description: 'Every level so far.',
  };
  const statusArgument: ParameterDecorator = GraphQLEnumArg('status', Status);

  @ObjectType()
  class Ticket {
    @GraphQLEnumField(Status) status!: Status;
    @GraphQLEnumField(() => Level, levels) levels?: Level[];
    @GraphQLEnumField(Status, { each: 'set', optional: true }) seen?: Set<Status>;
    @GraphQLEnumField(Status, { each: 'enumSet', optional: true }) allowed?: EnumSet<Status>;
  }
  @Resolver()
  class Tickets {
    @Query(() => Ticket)
    ticket(@statusArgument status: Status): Ticket {
      return { status };
    }
    @Query(() => [StatusType])
    statuses(): readonly Status[] {
      return Status.values();
    }
    @Query(() => LevelType, { nullable: true })
    first(@GraphQLEnumArg('levels', () => Level, levels) given?: Level[]): Level | undefined {
      return given?.[0];
    }
  }

  const app = await NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, {
    logger: false,
    abortOnError: false,
  });
  const schema = await app.get(GraphQLSchemaFactory).create([Tickets]);
  await app.close();

  const fields = assertObjectType(schema.getType('Ticket')).getFields();
  strictEqual(String(fields.status?.type), 'Status!');
  strictEqual(String(fields.levels?.type), '[Level!]');
  strictEqual(fields.levels?.description, 'Every level so far.');
  strictEqual(String(fields.allowed?.type), '[Status!]');
  const queries = assertObjectType(schema.getType('Query')).getFields();
  strictEqual(String(queries.ticket?.args[0]?.type), 'Status!');
  strictEqual(String(queries.statuses?.type), '[Status!]!');
  strictEqual(String(queries.first?.args[0]?.type), '[Level!]');
  strictEqual(assertEnumType(schema.getType('Status')).parseValue('DONE'), DONE);
  strictEqual(assertEnumType(schema.getType('Level')).serialize(Level.LEVEL_HIGH), 'HIGH');

  strictEqual(plainToInstance(Ticket, { status: DONE }).status, DONE);
  strictEqual(validateSync(plainToInstance(Ticket, { status: 'x' }))[0]?.property, 'status');
}

export function zod(): void {
  const status: z.ZodType<Status, StatusName> = zodEnum(Status);
  strictEqual(status.parse('finished'), DONE);
  deepStrictEqual(z.toJSONSchema(status).enum, ['NEW', 'ON_HOLD', 'DONE']);
  const codec: z.ZodCodec = zodEnum(Status, { as: 'value' });
  strictEqual(codec.encode(DONE), 4);

  const Ticket = z.object({
    status: zodEnum(Status, { except: ['NEW'] }),
    level: zodEnum(Level).prefault('LEVEL_MID'),
  });
  expectTypeOf<z.input<typeof Ticket>['status']>().toEqualTypeOf<'ON_HOLD' | 'DONE'>();
  expectTypeOf<z.output<typeof Ticket>['status']>().toEqualTypeOf<Status>();
  const ticket: { status: Status; level: Level } = Ticket.decode({ status: 'DONE' });
  deepStrictEqual(ticket, { status: DONE, level: Level.LEVEL_MID });
  deepStrictEqual(Ticket.encode(ticket), { status: 'DONE', level: 'LEVEL_MID' });
  const issue = Ticket.safeParse({ status: 'NEW' }).error?.issues[0];
  strictEqual(issue?.code, 'invalid_value');
  deepStrictEqual(issue.path, ['status']);

  const theirs: Status | Unrecognized = zodEnum(Status, { open: true }).decode('LOST');
  ok(theirs instanceof Unrecognized);
}

export function columns(): void {
  const column: EnumColumn<Status, StatusName> = columnOf(Status);
  const type: 'text' | 'integer' = column.type;
  strictEqual(type, 'text');
  const forms: readonly [StatusName, ...StatusName[]] = column.forms;
  deepStrictEqual(forms, ['NEW', 'ON_HOLD', 'DONE']);
  const stored: StatusName = column.toStored(DONE);
  strictEqual(stored, 'DONE');
  const member: Status = columnOf(Status).fromStored('FINISHED');
  strictEqual(member, DONE);
  const spellings: [string, ...string[]] = column.spellingsOf(DONE);
  deepStrictEqual(spellings, ['DONE', 'FINISHED']);
  const absent: null = column.toStored(null);
  strictEqual(column.fromStored(absent), null);
  throws(() => column.fromStored('done'), { code: 'CORRUPT_VALUE' });

  strictEqual(columnOf(Status, { as: 'value' }).type, 'integer');
  const labels: readonly string[] = columnOf(Level, { as: 'value', native: true }).forms;
  deepStrictEqual(labels, ['0', '1', '2']);
  deepStrictEqual(columnOf(Status, { only: ['DONE'] }).forms, ['DONE']);

  const options: ColumnOptions<Level, LevelName> = {
    as: 'name',
    rename: withoutPrefix,
    case: 'lower',
    aliases: { LEVEL_HIGH: ['top'] },
    except: ['LEVEL_LOW'],
    native: false,
  };
  deepStrictEqual(columnOf(Level, options).spellingsOf(Level.LEVEL_HIGH), ['high', 'top']);
}

/** What the statements do on a database is pinned by constraint.test.ts. */
export function constraints(): void {
  const flow = stateMachine(Status, { field: 'status', events: { finish: { to: 'DONE' } } });
  const dialects: ConstraintOptions['dialect'][] = ['postgres', 'sqlite', 'mysql'];
  for (const dialect of dialects) {
    const options: ConstraintOptions<Status, StatusName> = {
      dialect,
      schema: 'work',
      table: 'tasks',
      column: 'status',
      initial: ['NEW'],
      case: 'lower',
    };
    const migrations: { up: string[]; down: string[] }[] = [
      constraintSql(Status, options),
      constraintSql(flow, { dialect, table: 'tasks', column: 'status', initial: ['NEW'], case: 'lower' }),
      constraintSql(['on_hold', 'done'], { dialect, table: 'tasks', column: 'status' }),
    ];
    for (const { up, down } of migrations) {
      ok(up.length > 0);
      ok(down.length > 0);
    }
    notDeepStrictEqual(constraintSql(Status, { ...options, case: 'kebab' }).up, constraintSql(Status, options).up);
  }
}

export async function typeorm(): Promise<void> {
  const options: EnumColumnOptions<Level, LevelName> = { rename: withoutPrefix, except: ['LEVEL_LOW'] };
  class Review {
    @Column(enumColumn(Status, { only: ['NEW', 'DONE'] })) status!: Status;
  }
  @Entity('job')
  class Job {
    @PrimaryColumn('integer') id!: number;
    @Column(enumColumn(Level, options)) level!: Level;
    @Column(enumColumn(Status)) status!: Status;
    @Column(() => Review) review!: Review;
  }
  const database = await new DataSource({ type: 'sqljs', entities: [Job], synchronize: true }).initialize();
  const jobs = database.getRepository(Job);
  await jobs.insert({ id: 1, level: Level.LEVEL_HIGH, status: NEW, review: { status: NEW } });
  const job = await jobs.findOneByOrFail({ id: 1 });

  const flow = stateMachine(Status, {
    field: 'status',
    events: { hold: { to: 'ON_HOLD' } },
    commit: typeormCompareAndSet(
      (step: Step<Job, unknown, EntityManager>) => step.context.getRepository(Job),
      'status',
    ),
  });
  await database.transaction((manager) => flow.with(manager).fire(job, 'hold'));

  const commitReview = typeormCompareAndSet(jobs, 'review.status');
  strictEqual(await commitReview({ subject: job, event: 'finish', from: NEW, to: DONE, payload: undefined }), true);
  strictEqual(job.review.status, DONE);
  const rows: unknown = await database.query('SELECT level, status, reviewStatus FROM job');
  strictEqual(JSON.stringify(rows), '[{"level":"HIGH","status":"ON_HOLD","reviewStatus":"DONE"}]');
  await database.destroy();
}

export function drizzleColumns(): void {
  const options: EnumTypeOptions<Level, LevelName> = { rename: withoutPrefix, case: 'lower', type: 'varchar(9)' };
  const statusType = postgres.pgEnum('status', columnOf(Status).forms);
  const tasks = postgres.pgTable('tasks', {
    status: enumType(postgres.customType, Status, { type: statusType })().notNull().default(NEW),
    seen: enumType(postgres.customType, Status)('seen_before').array().notNull().default([NEW]),
    level: enumType(postgres.customType, Level, options)(),
    code: enumType(postgres.customType, Status, { as: 'value' })(),
  });
  expectTypeOf<(typeof tasks.$inferSelect)['status']>().toEqualTypeOf<Status>();
  expectTypeOf<(typeof tasks.$inferSelect)['seen']>().toEqualTypeOf<Status[]>();
  strictEqual(tasks.status.mapToDriverValue(DONE), 'DONE');
  strictEqual(tasks.seen.name, 'seen_before');
  strictEqual(tasks.seen.getSQLType(), 'text[]');
  strictEqual(tasks.level.getSQLType(), 'varchar(9)');
  strictEqual(tasks.level.mapFromDriverValue('high'), Level.LEVEL_HIGH);
  strictEqual(tasks.code.getSQLType(), 'integer');

  const jobs = mysql.mysqlTable('jobs', {
    status: enumType(mysql.customType, Status)(),
    code: enumType(mysql.customType, Status, { as: 'value' })(),
  });
  expectTypeOf<(typeof jobs.$inferSelect)['status']>().toEqualTypeOf<Status | null>();
  strictEqual(jobs.status.getSQLType(), 'varchar(255)');
  strictEqual(jobs.code.getSQLType(), 'int');
}

export async function drizzleTransitions(): Promise<void> {
  // sql.js has no type declarations.
  const client = new (await createRequire(__filename)('sql.js')()).Database();
  client.run('CREATE TABLE tasks (id integer PRIMARY KEY, status text NOT NULL)');
  const db = drizzle(client);
  const tasks = sqlite.sqliteTable('tasks', {
    id: sqlite.integer().primaryKey(),
    status: enumType(sqlite.customType, Status)().notNull().default(NEW),
  });
  await db.insert(tasks).values({ id: 1 });
  const [task]: Task[] = await db.select().from(tasks).where(eq(tasks.status, NEW));
  ok(task);

  const events = { hold: { to: 'ON_HOLD' }, finish: { to: 'DONE' } } as const;
  const commit: (step: Step) => boolean | Promise<boolean> = drizzleCompareAndSet(db, tasks, 'status');
  const flow = stateMachine(Status, { field: 'status', events, commit });
  const stale = { ...task };
  strictEqual(await flow.fire(task, 'hold'), ON_HOLD);
  await rejects(flow.fire(stale, 'finish'), TransitionConflictError);

  const inTransaction = stateMachine(Status, {
    field: 'status',
    events,
    commit: drizzleCompareAndSet(({ context }: { context: Pick<typeof db, 'update'> }) => context, tasks, 'status'),
  });
  db.transaction((transaction) => inTransaction.with(transaction).fireSync(task, 'finish'));
  strictEqual(client.exec('SELECT status FROM tasks')[0].values[0][0], 'DONE');
  client.close();
}
