import { compareAndSet, enumPath } from 'enumerion/mongoose';
import type { ClientSession, Model } from 'mongoose';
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
