// SvelteKit and Nuxt pass the samples' functions to devalue unchanged, as these tests do.
import { equal, throws } from 'node:assert/strict';
import { test } from 'node:test';
import { parse, stringify } from 'devalue';
import { Status } from '../model.ts';
import { transport } from '../src/hooks.ts';
import { importWithMistake } from './samples.mjs';

const REFUSAL = /Cannot stringify arbitrary non-POJOs/;

function checkRoundTrip(reducers, revivers) {
  const sent = { status: Status.PENDING, seen: new Set([Status.PAID]), text: 'PAID' };
  const received = parse(stringify(sent, reducers), revivers);
  equal(received.status, Status.PENDING);
  equal(received.seen.has(Status.PAID), true);
  equal(received.text, 'PAID');
}

test('devalue: a member with no reducer is refused', () => {
  throws(() => stringify({ status: Status.PAID }), REFUSAL);
});

test("devalue: the functions of SvelteKit's transport keep members", () => {
  checkRoundTrip({ Status: transport.Status.encode }, { Status: transport.Status.decode });
});

test("devalue: the functions of Nuxt's payload plugin keep members", async () => {
  const reducers = {};
  const revivers = {};
  // Nuxt imports these three into each plugin.
  globalThis.definePayloadPlugin = (plugin) => plugin;
  globalThis.definePayloadReducer = (name, reduce) => (reducers[name] = reduce);
  globalThis.definePayloadReviver = (name, revive) => (revivers[name] = revive);
  const { default: plugin } = await import('../app/plugins/enums.ts');
  plugin();
  checkRoundTrip(reducers, revivers);
});

test('devalue: a member that is encoded as 0 is refused', async () => {
  const mistaken = await importWithMistake('src/hooks.ts', 'value.name', 'value.ordinal');
  const reducers = { Status: mistaken.transport.Status.encode };
  equal(stringify(Status.PAID, reducers), '[["Status",1],1]');
  throws(() => stringify(Status.PENDING, reducers), REFUSAL);
});
