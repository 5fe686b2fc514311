// One table of jobs and one of their history, through every ORM on every database.
import 'reflect-metadata';
import { createClient } from '@libsql/client';
import { sql } from 'drizzle-orm';
import { drizzle as overLibsql } from 'drizzle-orm/libsql';
import * as mysql from 'drizzle-orm/mysql-core';
import { drizzle as overMysql } from 'drizzle-orm/mysql2';
import { drizzle as overPg } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import * as forDrizzle from 'enumerion/drizzle';
import * as forMongoose from 'enumerion/mongoose';
import * as forPrisma from 'enumerion/prisma';
import * as forTypeOrm from 'enumerion/typeorm';
import mongoose from 'mongoose';
import { createPool } from 'mysql2/promise';
import { Client, Pool } from 'pg';
import { DataSource, EntitySchema } from 'typeorm';
import { CLIENT_OPTIONS, mongodbUrl } from '../../adapters/mongoose/database.js';
import { connect, type Dialect, type Variant } from '../../adapters/prisma/clients.js';

/** A plain enum, as a code generator writes it. */
export const Status = { PENDING: 'PENDING', PAID: 'PAID', SHIPPED: 'SHIPPED', CANCELLED: 'CANCELLED' } as const;

/** Every state leads somewhere, so that a random walk goes on. */
export const transitions = {
  PENDING: ['PAID', 'CANCELLED'],
  PAID: ['SHIPPED', 'CANCELLED'],
  SHIPPED: ['PENDING'],
  CANCELLED: ['PENDING'],
} as const;

export interface Store {
  /** What `transaction` takes. */
  db: any;
  /** What `compareAndSet` takes outside a transaction. */
  root: any;
  transaction: (db: any, fn: (tx: any, work: any) => any, options?: any) => Promise<any>;
  /** The ORM's own call. */
  native: (db: any, fn: (tx: any) => Promise<unknown>) => Promise<unknown>;
  compareAndSet: (handleOf: (step: any) => unknown) => (step: any) => any;
  load: () => Promise<any[]>;
  reset: (count: number) => Promise<unknown>;
  /** A write that no machine sees. */
  write: (tx: any, id: number, status: string) => Promise<unknown>;
  /** It fails if `n` is taken. */
  log: (tx: any, n: number, entry: string) => Promise<unknown>;
  history: () => Promise<string[]>;
  /** Ends the transaction's connection or session, from another connection. */
  kill: (tx: any) => Promise<unknown>;
  query: (text: string, tx?: any) => Promise<any>;
  statements: string[];
  close: () => Promise<unknown>;
}

export interface Setup {
  name: string;
  orm: 'TypeORM' | 'Drizzle' | 'Mongoose' | 'Prisma 6' | 'Prisma 7';
  dialect: Dialect | 'mongodb';
  hasOneConnection: boolean;
  open: (file: string) => Promise<Store>;
}

const set = ({ from, to }: any) => ({ note: `${from} to ${to}` });
const ids = (count: number) => Array.from({ length: count }, (_, i) => i + 1);
const socketPath = process.env.TEST_MYSQL_SOCKET!;

function sqlParts(dialect: Dialect, query: Store['query']) {
  return {
    query,
    async reset(count: number) {
      // In the default mode, a process that was refused the lock can keep the others from committing.
      if (dialect === 'sqlite') await query('PRAGMA journal_mode = WAL');
      await query('CREATE TABLE IF NOT EXISTS job (id integer PRIMARY KEY, status text, version integer, note text)');
      await query('CREATE TABLE IF NOT EXISTS job_log (n integer PRIMARY KEY, entry text)');
      await query('DELETE FROM job');
      await query('DELETE FROM job_log');
      await query(`INSERT INTO job VALUES ${ids(count).map((id) => `(${id}, 'PENDING', 1, NULL)`)}`);
    },
    write: (tx, id, status) => query(`UPDATE job SET status = '${status}' WHERE id = ${id}`, tx),
    log: (tx, n, entry) => query(`INSERT INTO job_log VALUES (${n}, '${entry}')`, tx),
    history: async () => (await query('SELECT entry FROM job_log ORDER BY n')).map(({ entry }) => entry),
    async kill(tx) {
      const [{ id }] = await query(`SELECT ${dialect === 'mysql' ? 'connection_id' : 'pg_backend_pid'}() AS id`, tx);
      await query(dialect === 'mysql' ? `KILL ${id}` : `SELECT pg_terminate_backend(${id}, 10000)`);
    },
  };
}

async function typeOrm(dialect: Dialect): Promise<Store> {
  const Job = new EntitySchema<any>({
    name: 'job',
    columns: {
      id: { type: 'integer', primary: true },
      status: { type: 'text' },
      version: { type: 'integer', version: true },
      note: { type: 'text', nullable: true },
    },
  });
  const options: any = {
    postgres: { type: 'postgres', url: process.env.TEST_POSTGRES_URL },
    mysql: { type: 'mysql', connectorPackage: 'mysql2', socketPath, username: 'root', database: 'test' },
    sqlite: { type: 'sqljs' },
  }[dialect];
  const db = await new DataSource({ ...options, entities: [Job] }).initialize();
  const statements: string[] = [];
  db.logger.logQuery = (text) => statements.push(text);
  return {
    ...sqlParts(dialect, (text, tx = db) => tx.query(text)),
    db,
    root: db.manager,
    statements,
    transaction: forTypeOrm.transaction,
    native: (handle, fn) => handle.transaction(fn),
    compareAndSet: (handleOf: any) =>
      forTypeOrm.compareAndSet((step) => handleOf(step).getRepository(Job), 'status', { set }),
    load: () => db.manager.find(Job, { order: { id: 'ASC' } }),
    close: () => db.destroy(),
  };
}

async function drizzle(dialect: Dialect, file: string, isPool = true): Promise<Store> {
  const statements: string[] = [];
  const logger = { logQuery: (text: string) => statements.push(text) };
  const [core, tableOf]: any[] = {
    postgres: [pg, pg.pgTable],
    mysql: [{ ...mysql, integer: mysql.int }, mysql.mysqlTable],
    sqlite: [sqlite, sqlite.sqliteTable],
  }[dialect];
  const columns = { id: core.integer().primaryKey(), status: core.text(), version: core.integer(), note: core.text() };
  const jobs = tableOf('job', columns);
  const connectionString = process.env.TEST_POSTGRES_URL;
  const db: any = await {
    async postgres() {
      // Without a listener, a lost connection would end the process.
      const pool = () => new Pool({ connectionString }).on('connect', (one) => one.on('error', () => {}));
      const client = isPool ? pool().on('error', () => {}) : new Client({ connectionString });
      if (client instanceof Client) await client.connect();
      return overPg({ client, logger });
    },
    mysql: () => overMysql({ client: createPool({ socketPath, user: 'root', database: 'test' }), logger }),
    sqlite: () => overLibsql({ client: createClient({ url: `file:${file}`, timeout: 30_000 }), logger }),
  }[dialect]();
  async function query(text: string, tx = db) {
    if (dialect === 'sqlite') return tx.all(sql.raw(text));
    const result = await tx.execute(sql.raw(text));
    return result.rows ?? result[0];
  }
  return {
    ...sqlParts(dialect, query),
    db,
    root: db,
    statements,
    transaction: forDrizzle.transaction as any,
    native: (handle, fn) => handle.transaction(fn),
    compareAndSet: (handleOf: any) =>
      forDrizzle.compareAndSet<any>(handleOf, jobs, 'status', { set, checkVersion: 'version' }),
    load: () => db.select().from(jobs).orderBy(jobs.id),
    close: async () => (dialect === 'sqlite' ? db.$client.close() : db.$client.end()),
  };
}

async function prisma(variant: Variant, file: string): Promise<Store> {
  const db = connect(variant, file);
  const statements: string[] = [];
  db.$on('query', ({ query }) => statements.push(query));
  const query = (text: string, tx = db) =>
    tx[/^(SELECT|PRAGMA)/.test(text) ? '$queryRawUnsafe' : '$executeRawUnsafe'](text);
  return {
    ...sqlParts(variant.dialect, query),
    db,
    root: db,
    statements,
    transaction: forPrisma.transaction,
    native: (handle, fn) => handle.$transaction(fn),
    compareAndSet: (handleOf) =>
      (forPrisma.compareAndSet as any)(handleOf, 'job', 'status', { set, checkVersion: 'version' }),
    load: () => db.job.findMany({ orderBy: { id: 'asc' } }),
    // Prisma 6 never gives a killed connection back to its pool, and would wait for it here.
    close: async () =>
      variant.major === 6 && variant.dialect === 'postgres' ? void db.$disconnect() : db.$disconnect(),
  };
}

async function overMongoose(): Promise<Store> {
  const db = await mongoose
    .createConnection(mongodbUrl('jobs'), { ...CLIENT_OPTIONS, monitorCommands: true })
    .asPromise();
  const statements: string[] = [];
  db.getClient().on('commandStarted', ({ commandName }) => statements.push(commandName));
  const options = { optimisticConcurrency: true, versionKey: 'version' };
  const Job = db.model<any>('Job', new mongoose.Schema({ _id: Number, status: String, note: String }, options));
  const log = await db.createCollection<any>('job_log');
  await Job.init();
  return {
    db,
    root: null,
    statements,
    transaction: forMongoose.transaction,
    native: (handle, fn) => handle.transaction(fn),
    compareAndSet: (session: any) => forMongoose.compareAndSet<any>(Job, 'status', { session, set }),
    load: () => Job.find().sort('_id'),
    async reset(count) {
      await Promise.all([Job.deleteMany(), log.deleteMany()]);
      await Job.collection.insertMany(
        ids(count).map((_id): any => ({ _id, status: 'PENDING', version: 1, note: null })),
      );
    },
    write: async (session, _id, status) => Job.updateOne({ _id }, { status }, { session }),
    log: (session, _id, entry) => log.insertOne({ _id, entry }, { session }),
    history: async () => (await log.find().sort('_id').toArray()).map(({ entry }) => entry),
    kill: (session) => db.db!.command({ killSessions: [session.id] }),
    query: () => Promise.reject(new Error('MongoDB has no SQL.')),
    close: () => db.close(),
  };
}

const onEach = (orm: Setup['orm'], open: (dialect: Dialect, file: string) => Promise<Store>): Setup[] =>
  (['postgres', 'mysql', 'sqlite'] as const).map((dialect) => ({
    name: `${orm} on ${dialect}`,
    orm,
    dialect,
    hasOneConnection: dialect === 'sqlite',
    open: (file) => open(dialect, file),
  }));

export const setups: Setup[] = [
  ...onEach('TypeORM', typeOrm),
  ...onEach('Drizzle', drizzle),
  {
    name: 'Drizzle on one client of postgres',
    orm: 'Drizzle',
    dialect: 'postgres',
    hasOneConnection: true,
    open: (file) => drizzle('postgres', file, false),
  },
  ...onEach('Prisma 6', (dialect, file) => prisma({ major: 6, dialect }, file)),
  ...onEach('Prisma 7', (dialect, file) => prisma({ major: 7, dialect }, file)),
  { name: 'Mongoose on mongodb', orm: 'Mongoose', dialect: 'mongodb', hasOneConnection: false, open: overMongoose },
];
