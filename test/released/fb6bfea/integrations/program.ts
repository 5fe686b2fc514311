// A user's program that touches every export and option of enumerion/mongoose.
import { deepStrictEqual, rejects } from 'node:assert';
import { Enum, stateMachine, TransitionConflictError, UnitOfWork, Unrecognized } from 'enumerion';
import {
  compareAndSet,
  enumPath,
  type CompareAndSetOptions,
  type EnumPath,
  type EnumPathOptions,
} from 'enumerion/mongoose';
import { Schema, type ClientSession, type Connection } from 'mongoose';

const Stage = Enum.define(
  'Stage',
  { DRAFT: { code: 1 }, IN_REVIEW: { code: 2 }, DONE: { code: 3 } },
  { value: 'code', transitions: { DRAFT: ['IN_REVIEW'], IN_REVIEW: ['DONE'], DONE: [] } },
);
type Stage = typeof Stage.DRAFT;
const { DRAFT, IN_REVIEW, DONE } = Stage;

enum Level {
  LOW,
  HIGH,
}
enum Channel {
  InApp = 'in_app',
}

const kebab: EnumPathOptions<Stage, Stage['name']> = { case: 'kebab' };
const plain: EnumPath<Stage> = enumPath(Stage);

export const storedSchema = () =>
  new Schema(
    {
      _id: Number,
      name: plain,
      kebab: enumPath(Stage, kebab),
      code: enumPath(Stage, { as: 'value' }),
      renamed: enumPath(Stage, { rename: (name) => `STAGE_${name}`, except: ['DRAFT'] }),
      levelName: enumPath(Level, { required: true }),
      levelValue: enumPath(Level, { as: 'value' }),
      channelName: enumPath(Channel),
      channelValue: enumPath(Channel, { as: 'value' }),
      unknown: enumPath(Stage, { open: true }),
      defaulted: enumPath(Stage, { default: DRAFT }),
      absent: enumPath(Stage),
      list: [enumPath(Level)],
      nested: { stage: enumPath(Stage, { case: 'lower' }) },
      lines: [new Schema({ level: enumPath(Level) }, { _id: false })],
      byKey: { type: Map, of: enumPath(Level) },
    },
    { versionKey: false },
  );

/** The document that golden/mongoose.json holds, as the program sees it. */
export const DOCUMENT = {
  _id: 1,
  name: IN_REVIEW,
  kebab: IN_REVIEW,
  code: IN_REVIEW,
  renamed: DONE,
  levelName: Level.LOW,
  levelValue: Level.LOW,
  channelName: Channel.InApp,
  channelValue: Channel.InApp,
  unknown: new Unrecognized('LOST'),
  defaulted: DRAFT,
  absent: null,
  list: [Level.HIGH, Level.LOW],
  nested: { stage: IN_REVIEW },
  lines: [{ level: Level.HIGH }],
  byKey: { first: Level.HIGH },
};

export async function transitions(connection: Connection) {
  const schema = new Schema(
    { stage: enumPath(Stage, { required: true }), note: String },
    { optimisticConcurrency: true },
  );
  const Task = connection.model('Task', schema);
  type Task = InstanceType<typeof Task>;
  const options: CompareAndSetOptions<Task, ClientSession | null> = {
    session: (step) => step.context,
    set: ({ event }) => ({ note: event }),
    checkVersion: true,
  };
  const told: Stage[] = [];
  const commit = compareAndSet(Task, 'stage', options);
  const flow = stateMachine(Stage, { field: 'stage', commit, afterCommit: ({ to }) => told.push(to) });

  const task = await Task.create({ stage: DRAFT });
  const stale = await Task.findById(task._id).orFail();
  await UnitOfWork.run((work) =>
    connection.transaction((session) => flow.with(session).within(work).fire(task, 'IN_REVIEW')),
  );
  deepStrictEqual([task.stage, task.note, task.__v, told], [IN_REVIEW, 'IN_REVIEW', 1, [IN_REVIEW]]);
  await rejects(flow.with(null).fire(stale, 'IN_REVIEW'), (error) => error instanceof TransitionConflictError);
}
