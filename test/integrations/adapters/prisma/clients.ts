// Generates Prisma clients, and connects them through driver adapters.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { home } from '../../support/home.js';

export type Dialect = 'postgres' | 'mysql' | 'sqlite';

export interface Variant {
  major: 6 | 7;
  dialect: Dialect;
  relationMode?: 'prisma';
}

const MODELS = `
enum Stage {
  DRAFT     @map("draft")
  PENDING   @map("pending")
  COMPLETED @map("completed")
}

model Job {
  id      Int     @id
  status  String
  version Int
  note    String?
  steps   Step[]

  @@map("job")
}

model Step {
  id    Int @id
  jobId Int
  job   Job @relation(fields: [jobId], references: [id])

  @@index([jobId])
}

model Document {
  id          Int       @id
  status      Stage
  version     Int       @default(1)
  views       Int       @default(0)
  completedAt DateTime?
  updatedAt   DateTime  @updatedAt

  @@map("document")
}

model Seat {
  hall   Int
  place  Int
  status String

  @@id([hall, place])
  @@map("seat")
}`;

const homeOf = (major: number) => (major === 6 ? join(home, 'previous') : home);
export const requireFor = (major: number) => createRequire(join(homeOf(major), 'package.json'));

/** Gives the client's folder. A client that an earlier run generated from the same schema is used again. */
export function generate({ major, dialect, relationMode }: Variant): string {
  const schema = `
generator client {
  provider   = "prisma-client-js"
  output     = "./client"
  engineType = "client"
}

datasource db {
  provider = "${dialect === 'postgres' ? 'postgresql' : dialect}"
  ${major === 6 ? 'url = env("UNUSED_URL")' : ''}
  ${relationMode ? `relationMode = "${relationMode}"` : ''}
}
${MODELS}`;
  const { version } = requireFor(major)('@prisma/client/package.json');
  const folder = join(
    homeOf(major),
    'build/prisma',
    createHash('sha1')
      .update(version + schema)
      .digest('hex'),
  );
  if (!existsSync(join(folder, 'done'))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'schema.prisma'), schema);
    // Generating a client needs no engine, and setting their paths stops Prisma from downloading them.
    const engines = { PRISMA_SCHEMA_ENGINE_BINARY: '/bin/false', PRISMA_QUERY_ENGINE_LIBRARY: '/bin/false' };
    const env = { ...process.env, ...engines, CHECKPOINT_DISABLE: '1' };
    execFileSync(join(homeOf(major), 'node_modules/.bin/prisma'), ['generate'], { cwd: folder, env, stdio: 'pipe' });
    writeFileSync(join(folder, 'done'), '');
  }
  return join(folder, 'client');
}

/** `file` is the database, for SQLite. */
export function connect(variant: Variant, file: string): any {
  const load = requireFor(variant.major);
  const adapters = {
    postgres: () => new (load('@prisma/adapter-pg').PrismaPg)({ connectionString: process.env.TEST_POSTGRES_URL }),
    mysql: () =>
      new (load('@prisma/adapter-mariadb').PrismaMariaDb)({
        socketPath: process.env.TEST_MYSQL_SOCKET,
        user: 'root',
        database: 'test',
      }),
    sqlite() {
      const { PrismaLibSql, PrismaLibSQL } = load('@prisma/adapter-libsql');
      return new (PrismaLibSql ?? PrismaLibSQL)({ url: `file:${file}` });
    },
  };
  const { PrismaClient } = load(generate(variant));
  return new PrismaClient({
    adapter: adapters[variant.dialect](),
    log: [{ emit: 'event', level: 'query' }],
    // The defaults are too short for a busy machine.
    transactionOptions: { maxWait: 60_000, timeout: 60_000 },
  });
}
