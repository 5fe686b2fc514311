import { compareAndSet, enumColumn, transaction } from 'enumerion/typeorm';
import type { DataSource, Repository } from 'typeorm';
import { Level } from './enums.js';

export const column = enumColumn(Level);
export const listColumn = { ...enumColumn(Level, { default: [Level.LOW] }), array: true };
export const commitTo = (tasks: Repository<{ level: Level }>) => compareAndSet(tasks, 'level');
export const commitWithOptions = (tasks: Repository<{ level: Level; note: string }>) =>
  compareAndSet(tasks, 'level', { set: () => ({ note: '' }), checkVersion: false });
export const inTransaction = (db: DataSource) =>
  transaction(db, (manager, work) => ({ manager, work }), 'SERIALIZABLE');
