import { compareAndSet, enumColumn } from 'enumerion/typeorm';
import type { Repository } from 'typeorm';
import { Level } from './enums.js';

export const column = enumColumn(Level);
export const listColumn = { ...enumColumn(Level, { default: [Level.LOW] }), array: true };
export const commitTo = (tasks: Repository<{ level: Level }>) => compareAndSet(tasks, 'level');
export const commitWithOptions = (tasks: Repository<{ level: Level; note: string }>) =>
  compareAndSet(tasks, 'level', { set: () => ({ note: '' }), checkVersion: false });
