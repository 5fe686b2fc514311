import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { format } from 'node:util';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { root, typeErrors } from '../../support/compile.js';
import { codeOf, HEAVY_PAGES, pages, read, runnable, SAMPLE_OPTIONS } from '../../support/manual.js';

const programs = ['README.md', ...pages]
  .filter((page) => !HEAVY_PAGES.includes(page))
  .map((page) => [page, codeOf(page)] as const)
  .filter(([, code]) => code);

/** Each `@example` in the source, with its file. */
const examples = ts.sys.readDirectory(root, ['.ts'], [], ['src', 'decorators', 'adapters']).flatMap((path) => {
  const file = relative(root, path);
  const blocks = [...read(file).matchAll(/\* ```ts\n(.*?)^ *\* ```$/gms)];
  return blocks.map((block) => [file, block[1]!.replace(/^ *\* ?/gm, '')] as const);
});

/** What an example may take for granted. Its own declarations hide these. */
const givenFor = (file: string) => `
  import { Get, type INestApplication } from '@nestjs/common';
  import { Reflector } from '@nestjs/core';
  import { Query } from '@nestjs/graphql';
  import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
  import { customType, pgTable } from 'drizzle-orm/pg-core';
  import { Column, type DataSource, type Repository } from 'typeorm';
  import { z } from 'zod';
  import { ${Object.keys(jest.requireActual('enumerion'))}, type MemberOf, type NameOf, type Shape, type WireOptions } from 'enumerion';
  import { IsEnumField } from 'enumerion/class-validator';
  import { EnumField, enumFieldsOf, enumReplacer, shapeOf } from 'enumerion/decorators';
  import { enumType } from 'enumerion/drizzle';
  import { toGraphQLEnum } from 'enumerion/graphql';
  import { enumPath } from 'enumerion/mongoose';
  import { EnumExceptionFilter, EnumParam, EnumProperty, EnumQuery, EnumSerializerInterceptor } from 'enumerion/nestjs';
  import { GraphQLEnumArg, GraphQLEnumField, registerEnum } from 'enumerion/nestjs-graphql';
  import { checkColumn, columnOf, constraintSql } from 'enumerion/sql';
  import { enumColumn } from 'enumerion/typeorm';
  import { zodEnum } from 'enumerion/zod';
  import { compareAndSet, transaction } from 'enumerion/${/drizzle|mongoose|prisma/.exec(file)?.[0] ?? 'typeorm'}';
  import { OrderStatus, Priority } from './model.js';
  import { OrderDto } from './order-dto.js';
  import { workflow as flow, type Order } from './workflow.js';
  declare const app: INestApplication, db: ${file.includes('typeorm') ? 'DataSource' : 'NodePgDatabase'}, error: unknown, order: Order, repository: Repository<Order>;
  declare const OrderModel: { modelName: string; new (): Order; db: { transaction(fn: (session: ClientSession) => Promise<unknown>): Promise<unknown> } };
  declare const prisma: { order: { fields: Order; updateMany(args: { data: Order }): unknown }; $transaction(fn: (tx: object) => Promise<unknown>): unknown };
  type ClientSession = { inTransaction(): boolean };
  const orders = pgTable('orders', { status: enumType(customType, OrderStatus)() });`;

test('every sample in the manual and in TSDoc compiles', () => {
  expect(examples.length).toBeGreaterThan(40);
  const samples = [
    ...programs,
    ...examples.map(([file, code], i) => [`${file}-${i}`, `${givenFor(file)}\n{\n${code}}`]),
  ];
  const files = samples.map(([name, code]) => [`examples/orders/${name!.replace(/\W/g, '-')}.ts`, code]);
  expect(typeErrors([], Object.fromEntries(files), SAMPLE_OPTIONS)).toEqual([]);
});

test('no sample is wider than 80 columns', () => {
  const samples = [...['README.md', ...pages].map((page) => codeOf(page, '\\w+')), ...examples.map(([, code]) => code)];
  expect(samples.flatMap((code) => code.split('\n')).filter((line) => line.length > 80)).toEqual([]);
});

test.each(programs)('the samples of %s show what really happens', async (_, code) => {
  const { body, shown } = runnable(code);
  const logged: string[] = [];
  const load = (name: string) => jest.requireActual(name === './model.js' ? '../../../examples/orders/model' : name);
  // The program runs outside Jest's sandbox, so it is given the globals that it must share with the libraries.
  const globals = { Reflect, Date, console: { log: (...parts: unknown[]) => logged.push(format(...parts)) } };
  const program = compileFunction(`return (async () => {${body}})();`, ['exports', 'require', ...Object.keys(globals)]);
  await program({}, load, ...Object.values(globals));
  expect(logged).toEqual(shown);
});

test('every page is in the README and on the site', () => {
  expect(JSON.parse(read('typedoc.json')).projectDocuments.sort()).toEqual(pages);
  for (const page of pages) expect(read('README.md')).toContain(`(${page})`);
});

test.each(pages)('%s is named as its title is', (page) => {
  const [, title, heading] = /^title: (.*)$[^]*?^# (.*)$/m.exec(read(page))!;
  expect(heading).toBe(title);
  expect(page).toBe(`docs/${title!.toLowerCase().replace(/\W+/g, '-')}.md`);
});

test('every link leads to a page, and to a heading on it', () => {
  const anchorsOf = (file: string) =>
    [...read(file).matchAll(/^#+ (.*)$/gm)].map(([, text]) =>
      text!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = ['README.md', 'CONTRIBUTING.md', ...pages].flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].map(([, file, anchor]) => ({
      page,
      file: file ? join(dirname(page), file) : page,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(100);
  const isBroken = ({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
});

test('the diagram is current (npm run docs:diagram)', () => {
  expect(read('docs/order-workflow.svg')).toBe(
    execFileSync(process.execPath, ['--import', 'tsx', 'scripts/diagram.ts'], { cwd: root, encoding: 'utf8' }),
  );
});
