import type { DataSource } from 'typeorm';
import type { Dialect } from '../sql/dialect.js';

const DIALECT_BY_DRIVER: Partial<Record<string, Dialect>> = {
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  'aurora-mysql': 'mysql',
  sqlite: 'sqlite',
  'better-sqlite3': 'sqlite',
  sqljs: 'sqlite',
};

export function dialectOf({ options }: DataSource): Dialect | undefined {
  return DIALECT_BY_DRIVER[options.type];
}
