// Checks the library's schemas and serialized values with the tools that consume them.
import 'reflect-metadata';
import { fromJson, toJson, create } from '@bufbuild/protobuf';
import { enumOf } from 'enumerion';
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createApp } from '../../../../examples/order-service/app.js';
import { typeErrors } from '../../../support/compile.js';
import { send } from '../../../support/http.js';
import { home } from '../../support/home.js';

const out = join(__dirname, 'build/generated');
const env = { ...process.env, PATH: join(home, 'node_modules/.bin') + delimiter + process.env.PATH };
const tool = (command: string, ...args: string[]) => execFileSync(command, args, { cwd: __dirname, env });

beforeAll(() => {
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out, { recursive: true });
});

test('a client that openapi-typescript generates from the example service compiles, and refuses a wrong name', async () => {
  const app = await createApp(undefined, []);
  await app.listen(0, '127.0.0.1');
  const { body } = await send(`${await app.getUrl()}/docs-json`).finally(() => app.close());
  writeFileSync(join(out, 'openapi.json'), JSON.stringify(body));
  tool('openapi-typescript', join(out, 'openapi.json'), '--output', join(out, 'api.ts'));

  const program = `
    import createClient from 'openapi-fetch';
    import type { paths } from './build/generated/api.js';
    const client = createClient<paths>();
    const { data } = await client.POST('/orders', { body: { total: 1, priority: 'HIGH' } });
    export const to: 'PENDING' | 'PAID' | 'SHIPPED' | 'CANCELLED' = data!.actions[0]!.to;
    await client.POST('/orders/{id}/{event}', { params: { path: { id: 1, event: 'ship' } } });
    await client.POST('/orders', { body: { total: 1, priority: 'TOP' } });
    await client.GET('/orders', { params: { query: { status: 'PAYED' } } });
    await client.POST('/orders/{id}/{event}', { params: { path: { id: 1, event: 'refund' } } });`;
  expect(typeErrors([], { 'test/integrations/src/codec/probe.mts': program }, { types: ['node'] })).toEqual(
    [/:8 .*"TOP"/, /:9 .*"PAYED"/, /:10 .*"refund"/].map((error) => expect.stringMatching(error)),
  );
});

describe('canonical protobuf JSON', () => {
  let es: any, tsProto: any;
  beforeAll(() => {
    const plugins = [
      { local: 'protoc-gen-es', out, opt: 'target=ts' },
      { local: 'protoc-gen-ts_proto', out, opt: 'outputEncodeMethods=false' },
    ];
    tool('buf', 'generate', 'protobuf', '--template', JSON.stringify({ version: 'v2', plugins }));
    [es, tsProto] = ['order_pb.ts', 'order.ts'].map((file) => jest.requireActual(join(out, file)));
  });

  test('is read and written for an enum of protobuf-es, which strips the prefix', () => {
    const codec = enumOf<any, any>(es.OrderState, { rename: (name) => `ORDER_STATE_${name}`, except: ['UNSPECIFIED'] });
    expect(codec.values()).toEqual([1, 5]);
    for (const state of codec.values()) {
      expect(fromJson(es.OrderSchema, { state: codec.format(state) } as any)).toMatchObject({ state });
      for (const enumAsInteger of [false, true]) {
        const written: any = toJson(es.OrderSchema, create(es.OrderSchema, { state } as any), { enumAsInteger });
        expect(codec.parse(written.state)).toBe(state);
      }
    }
    expect(codec.tryParse('ORDER_STATE_SETTLED')).toBe(1);
    expect(codec.tryParse('ORDER_STATE_UNSPECIFIED')).toBeUndefined();
    expect(codec.tryParse(0)).toBeUndefined();
  });

  test('is read and written for an enum of ts-proto, which adds UNRECOGNIZED', () => {
    const codec = enumOf<any, any>(tsProto.OrderState, { except: ['ORDER_STATE_UNSPECIFIED', 'UNRECOGNIZED'] });
    expect(codec.values()).toEqual([1, 5]);
    for (const state of codec.values()) {
      expect(tsProto.Order.toJSON({ state })).toEqual({ state: codec.format(state) });
      expect(codec.parse(tsProto.Order.toJSON({ state }).state)).toBe(state);
    }
    expect(codec.tryParse(-1)).toBeUndefined();
    expect(codec.tryParse('UNRECOGNIZED')).toBeUndefined();
  });
});

describe('discord-api-types', () => {
  const exported = Object.entries<any>(jest.requireActual('discord-api-types/v10'));
  const flagEnums = exported.filter(([name]) => /Flags(Bits)?$|IntentBits$/.test(name));

  test('exports the flag enums that these tests need', () => {
    expect(flagEnums.map(([name]) => name)).toEqual(
      expect.arrayContaining(['PermissionFlagsBits', 'UserFlags', 'GatewayIntentBits']),
    );
  });

  test.each(flagEnums)('each flag of %s, each pair and all together round-trip', (_, source) => {
    for (const as of ['name', 'value'] as const) {
      const codec: any = enumOf(source, { flags: true, as });
      const flags: any[] = codec.values();
      const union = (parts: any[]) => {
        const bits = parts.reduce((all, part) => all | (part < 0 ? BigInt(part >>> 0) : BigInt(part)), 0n);
        return typeof flags[0] === 'bigint' ? bits : Number(bits);
      };
      const pairs = flags.flatMap((a, i) => flags.slice(0, i).map((b) => union([a, b])));
      const masks = [...flags, ...pairs, union(flags)];
      const sameBits = (mask: any) => (flags.some((flag) => flag < 0) ? `${union([mask])}` : `${mask}`);
      expect(masks.map((mask) => sameBits(codec.parse(JSON.parse(JSON.stringify(codec.format(mask))))))).toEqual(
        masks.map(sameBits),
      );
    }
  });
});
