import { compareAndSet, enumPath, transaction } from 'enumerion/mongoose';
import type { ClientSession, Connection, Model } from 'mongoose';
import { Day } from './core.js';
import { Level } from './enums.js';

export const path = enumPath(Level, { required: true, default: Level.LOW });
export const openPath = enumPath(Level, { open: true });
export const dayParts = { ...enumPath(Day) };
export const indexed = { ...enumPath(Level), index: true };
export const commitTo = (tasks: Model<{ level: Level }>) => compareAndSet(tasks, 'level');
export const commitWithOptions = (tasks: Model<{ level: Level; note: string }>) =>
  compareAndSet(tasks, 'level', {
    session: (step: { context: ClientSession }) => step.context,
    set: () => ({ note: '' }),
    checkVersion: false,
  });
export const inTransaction = (db: Connection) => transaction(db, (session, work) => ({ id: session.hasEnded, work }));
