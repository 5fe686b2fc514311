// A user's program that touches every export and option that version 1.0.0 added. It asserts as it runs.
import { deepStrictEqual, ok, rejects, strictEqual, throws } from 'node:assert';
import { createRequire } from 'node:module';
import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/sql-js';
import { customType, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import {
  enrich,
  Enum,
  EnumError,
  EnumMap,
  enumOf,
  recordOf,
  snapshotOf,
  stateMachine,
  TransitionConflictError,
  TransitionHookError,
  UnitOfWork,
  Unrecognized,
  type CheckedOptions,
  type EnumClass,
  type EnumObject,
  type EnumSnapshot,
  type KeptName,
  type KeyedRecordShape,
  type KeyIn,
  type LookupThis,
  type Machine,
  type MemberBrand,
  type MemberIn,
  type MemberJson,
  type MemberKeys,
  type MemberOf,
  type MemberSnapshot,
  type NameOf,
  type NamesOf,
  type OptionsOf,
  type ReadOf,
  type SerializedOf,
  type Step,
  type UnboundMachine,
  type Unreserved,
} from 'enumerion';
import { IsEnumField, type FieldDecorator } from 'enumerion/class-validator';
import { EnumField, type CheckedDecorator, type Each } from 'enumerion/decorators';
import * as onDrizzle from 'enumerion/drizzle';
import plugin, { configs, rules } from 'enumerion/eslint';
import { EnumProperty, type CheckedDecorator as CheckedProperty } from 'enumerion/nestjs';
import type { CheckedDecorator as CheckedGraphQLField } from 'enumerion/nestjs-graphql';
import { checkColumn, columnOf, type CheckColumnOptions, type ColumnProblem } from 'enumerion/sql';
import * as onTypeorm from 'enumerion/typeorm';
import { zodEnum, type ZodEnumOptions } from 'enumerion/zod';
import { expectTypeOf } from 'expect-type';
import { Column, DataSource, Entity, PrimaryColumn, VersionColumn, type EntityManager } from 'typeorm';

class Status extends Enum<typeof Status> {
  static readonly NEW = new Status(1);
  static readonly OPEN = new Status(2);
  static readonly DONE = new Status(4);
  static {
    this.seal({ name: 'Status', value: 'code', transitions: { NEW: ['OPEN'], OPEN: ['DONE'], DONE: [] } });
  }

  private constructor(readonly code: number) {
    super();
  }
}
const { NEW, OPEN, DONE } = Status;

enum Channel {
  InApp = 'in_app',
  Email = 'email',
}

const openSqlite = async () => new (await createRequire(__filename)('sql.js')()).Database();

export function enrichedEnums() {
  const Channels = enrich(
    'Channel',
    Channel,
    { InApp: { label: 'In app' }, Email: { label: 'E-mail' } },
    { transitions: { InApp: ['Email'], Email: [] } },
  );
  const email = Channels.fromValue(Channel.Email);
  expectTypeOf(email.value).toEqualTypeOf<Channel>();
  strictEqual(email.label, 'E-mail');
  strictEqual(JSON.stringify(email), '"email"');
  strictEqual(`${email}`, 'email');
  ok(Channels.InApp.canTransitionTo('Email'));
}

export function sealOptions() {
  const Day = Enum.define('Day', ['MON'], { wire: { case: 'lower', name: 'Weekday' }, coerce: 'wire' });
  strictEqual(`/days/${Day.MON}`, '/days/mon');
  throws(() => Day.parse('x'), /Weekday/);
}

export function helperTypes() {
  function namesOf<M extends MemberBrand>(type: EnumClass<M> & { names(this: LookupThis<M>): readonly NamesOf<M>[] }) {
    return type.names();
  }
  deepStrictEqual(namesOf<Status>(Status), ['NEW', 'OPEN', 'DONE']);
  const object: EnumObject = Channel;
  strictEqual(object['Email'], 'email');

  type Names = 'NEW' | 'OPEN' | 'DONE';
  expectTypeOf<NameOf<typeof Status>>().toEqualTypeOf<Names>();
  expectTypeOf<MemberOf<typeof Status>>().toEqualTypeOf<Status>();
  expectTypeOf<NamesOf<Status>>().toEqualTypeOf<Names>();
  expectTypeOf<MemberKeys<typeof Status>>().toEqualTypeOf<Names>();
  expectTypeOf<MemberIn<typeof Status>>().toEqualTypeOf<Status>();
  expectTypeOf<MemberJson<Status>>().toEqualTypeOf<Names>();
  expectTypeOf<KeyIn<typeof Status>>().toEqualTypeOf<Names>();
  expectTypeOf<KeptName<typeof Status, { only: ['NEW'] }>>().toEqualTypeOf<'NEW'>();
  expectTypeOf<ReadOf<typeof Status, { open: true }>>().toEqualTypeOf<Status | Unrecognized>();
  expectTypeOf<SerializedOf<typeof Channel, { as: 'value' }>>().toEqualTypeOf<'in_app' | 'email'>();
  expectTypeOf<readonly ['A']>().toExtend<readonly 'A'[] & Unreserved<'A'>>();

  const options: CheckedOptions<{ strict: true }, OptionsOf<typeof Status>> = { strict: true };
  strictEqual(enumOf(Status, options).tryParse('new'), undefined);
  const keyed: KeyedRecordShape<typeof Channel, Names, Names> = recordOf(Channel, { keys: Status });
  ok(keyed);

  const entry: EnumSnapshot = snapshotOf({ Status }).enums['Status']!;
  const member: MemberSnapshot = entry.members['NEW']!;
  deepStrictEqual([entry.overridesNextStates, member.synonyms, member.form], [undefined, undefined, 'NEW']);
}

export function maps() {
  const counts = new EnumMap(Status, [[NEW, 1]]);
  deepStrictEqual([counts.get(NEW), counts.has(OPEN), counts.delete(NEW), counts.size], [1, false, true, 0]);
}

export async function machines() {
  const byName = stateMachine(Status, { field: 'status' });
  const task = { status: NEW };
  strictEqual(await byName.fire(task, 'OPEN'), OPEN);
  deepStrictEqual(byName.eventsFrom('OPEN'), ['DONE']);
  deepStrictEqual(byName.eventsFrom(new Unrecognized('LOST')), []);
  strictEqual(await byName.can({ status: new Unrecognized('LOST') }, 'DONE'), false);

  type Task = { status: Status };
  const guarded = stateMachine(Status, {
    field: 'status',
    events: { finish: { to: 'DONE' } },
    guard: (step: Step<Task, Status, boolean>) => step.context || 'not today',
  });
  const unbound: UnboundMachine<Task, Status, Status['name'], { finish: [] }, boolean> = guarded;
  const bound: Machine<Task, Status, Status['name'], { finish: [] }, boolean> = unbound.with(false);
  await rejects(bound.fire(task, 'finish'), { code: 'TRANSITION_REFUSED', reason: 'not today' });
  strictEqual(unbound.with(true).fireSync(task, 'finish'), DONE);
}

export async function unitsOfWork() {
  const told: string[] = [];
  const flow = stateMachine(Status, {
    field: 'status',
    afterCommit: ({ to }) => {
      if (to === DONE) throw new Error('no mail');
      told.push(to.name);
    },
  });
  const task = { status: NEW };

  const undone = new UnitOfWork();
  await flow.within(undone).fire(task, 'OPEN');
  undone.rollback();
  deepStrictEqual([task.status, told], [NEW, []]);
  await rejects(flow.within(undone).fire(task, 'OPEN'), (error) => error instanceof EnumError);

  const result: number = await UnitOfWork.run(async (work) => {
    await UnitOfWork.run((inner) => flow.within(inner).fire(task, 'OPEN'), work);
    const savepoint = new UnitOfWork(work);
    await flow.within(savepoint).fire(task, 'DONE');
    savepoint.rollback();
    deepStrictEqual(told, []);
    return 7;
  });
  deepStrictEqual([result, task.status, told], [7, OPEN, ['OPEN']]);

  const failing = new UnitOfWork();
  await flow.within(failing).fire(task, 'DONE');
  const error = await failing.commit().catch((thrown: unknown) => thrown);
  ok(error instanceof TransitionHookError);
  deepStrictEqual([error.isCommitted, error.errors?.length], [true, 1]);
  strictEqual(new TransitionHookError('pay', error, [error], true).isCommitted, true);
}

export async function typeorm() {
  @Entity()
  class Task {
    @PrimaryColumn('integer') id!: number;
    @Column(onTypeorm.enumColumn(Status)) status!: Status;
    @Column('text', { nullable: true }) note!: string | null;
    @VersionColumn({ type: 'integer' }) version!: number;
  }
  const columnOptions: onTypeorm.EnumColumnOptions<Status, Status['name'], Status[]> = { default: [NEW] };
  deepStrictEqual(onTypeorm.enumColumn(Status, columnOptions).default, ['NEW']);
  const db = await new DataSource({ type: 'sqljs', entities: [Task], synchronize: true }).initialize();
  const options: onTypeorm.CompareAndSetOptions<Task, EntityManager> = {
    checkVersion: true,
    set: ({ event }) => ({ note: event }),
  };
  const told: number[] = [];
  const flow = stateMachine(Status, {
    field: 'status',
    commit: onTypeorm.compareAndSet(
      (step: { context: EntityManager }) => step.context.getRepository(Task),
      'status',
      options,
    ),
    afterCommit: (step: Step<Task, Status, EntityManager>) => told.push(step.subject.id),
  });
  const task: Task = await db.getRepository(Task).save({ id: 1, status: NEW, note: null });
  const stale = { ...task };
  await UnitOfWork.run((work) => db.transaction((manager) => flow.with(manager).within(work).fire(task, 'OPEN')));
  deepStrictEqual([{ ...task }, told], [{ id: 1, status: OPEN, note: 'OPEN', version: 2 }, [1]]);
  await rejects(
    flow.with(db.manager).fire({ ...stale, status: OPEN }, 'DONE'),
    (error) => error instanceof TransitionConflictError,
  );
  await db.destroy();
}

export async function drizzleOrm() {
  const tasks = sqliteTable('tasks', {
    id: integer().primaryKey(),
    status: onDrizzle.enumType(customType, Status, { open: true })().notNull(),
    note: text(),
    version: integer().notNull(),
  });
  type Task = typeof tasks.$inferSelect;
  expectTypeOf<Task['status']>().toEqualTypeOf<Status | Unrecognized>();
  const db = drizzle(await openSqlite());
  db.run(sql`CREATE TABLE tasks (id integer PRIMARY KEY, status text, note text, version integer)`);
  db.run(sql`INSERT INTO tasks VALUES (1, 'NEW', NULL, 1), (2, 'LOST', NULL, 1)`);

  const options: onDrizzle.CompareAndSetOptions<Task> = { checkVersion: 'version', set: () => ({ note: sql`'x'` }) };
  const flow = stateMachine(Status, { field: 'status', commit: onDrizzle.compareAndSet(db, tasks, 'status', options) });
  const [task, lost] = db.select().from(tasks).all();
  flow.fireSync(task!, 'OPEN');
  deepStrictEqual(task, { id: 1, status: OPEN, note: 'x', version: 2 });
  ok(lost!.status instanceof Unrecognized);
}

export async function columns() {
  const open = columnOf(Status, { open: true, as: 'value' });
  const read: Status | Unrecognized = open.fromStored(9);
  strictEqual(open.toStored(read), 9);
  expectTypeOf(columnOf(Status).toStored(NEW)).toEqualTypeOf<'NEW' | 'OPEN' | 'DONE'>();

  const db = drizzle(await openSqlite());
  db.run(sql`CREATE TABLE tasks (status text)`);
  db.run(sql`INSERT INTO tasks VALUES ('LOST')`);
  const place: CheckColumnOptions<unknown, Status['name']> = { dialect: 'sqlite', table: 'tasks', column: 'status' };
  const kindsOf = async (options: typeof place) => {
    const problems: ColumnProblem[] = await checkColumn(Status, options, (text) => db.all(sql.raw(text)));
    return problems.map(({ kind }) => kind).sort();
  };
  deepStrictEqual(await kindsOf(place), ['constraint-missing', 'unknown-values']);
  deepStrictEqual(await kindsOf({ ...place, constraint: false }), ['unknown-values']);
  expectTypeOf<ColumnProblem['kind']>().toEqualTypeOf<
    'constraint-missing' | 'constraint-outdated' | 'unknown-values' | 'alias-values' | 'type-mismatch'
  >();
}

export function decorators() {
  const each: Each = 'set';
  const field: CheckedDecorator<Status, false> = EnumField(Status);
  const property: CheckedProperty<Status, 'set'> = EnumProperty(Status, { each, optional: true });
  expectTypeOf<CheckedGraphQLField<Status, false>>().toEqualTypeOf<typeof field>();
  const check: FieldDecorator = IsEnumField();
  class Dto {
    @check @field status!: Status;
    @property seen?: Set<Status> | null;
  }
  const dto = plainToInstance(Dto, { status: 'new', seen: null });
  deepStrictEqual([dto.status, dto.seen, validateSync(dto)], [NEW, null, []]);
}

export function zod() {
  const options: ZodEnumOptions = { error: 'Choose a status.' };
  throws(() => zodEnum(Status, options).parse('x'), /Choose a status/);
}

export function eslint() {
  const released = [
    'exhaustive-switch',
    'no-enum-object',
    'no-member-coercion',
    'no-unsafe-cast',
    'require-as-option',
    'require-enum-decorator',
    'valid-enum-class',
  ];
  for (const name of released) {
    strictEqual(typeof rules[name]?.create, 'function');
    strictEqual(configs.recommended.rules[`enumerion/${name}`], 'error');
  }
  deepStrictEqual([plugin.meta.name, plugin.rules, plugin.configs], ['enumerion', rules, configs]);
}
