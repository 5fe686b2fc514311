import { Enum, pathBetween, stateMachine } from 'enumerion';
import StateMachine from 'javascript-state-machine';
import * as robot from 'robot3';
import { createActor, createMachine } from 'xstate';
import { compare, ratioOf, record, time } from './compare.js';
import { enums, sequence } from './fixtures.js';

/** Each enum is a ring: `next` moves on, and `reset` returns to the start. No library has a guard or a hook to run. */
export function machine() {
  const random = sequence();
  const script: [number, string][] = JSON.parse(
    JSON.stringify([
      ...enums.map((_, e) => [e, 'reset']),
      ...Array.from({ length: 1000 }, () => [random(enums.length), random(10) ? 'next' : 'reset']),
    ]),
  );
  const rings: { from: string; to: string }[][] = enums.map((type) =>
    type.names().map((from, i, names) => ({ from, to: names[(i + 1) % names.length] })),
  );

  const flows: any[] = enums.map((type, e) =>
    stateMachine(type, {
      field: 'state',
      events: { next: rings[e]!, reset: { from: type.names(), to: 'NEW' } },
    } as any),
  );
  const subjects = enums.map((type) => ({ state: type.NEW }));
  const actors = rings.map((ring) =>
    createActor(
      createMachine({
        initial: 'NEW',
        states: Object.fromEntries(ring.map(({ from, to }) => [from, { on: { next: to, reset: 'NEW' } }])),
      }),
    ).start(),
  );
  const messages = script.map(([e, type]) => [e, { type }] as const);
  const robots: any[] = rings.map((ring) => {
    const states = ring.map(({ from, to }) => [
      from,
      robot.state(robot.transition('next', to) as any, robot.transition('reset', 'NEW')),
    ]);
    return robot.interpret(robot.createMachine(Object.fromEntries(states)) as any, () => {});
  });

  const classics = rings.map((ring) => {
    const transitions = [...ring.map((move) => ({ name: 'next', ...move })), { name: 'reset', from: '*', to: 'NEW' }];
    return new StateMachine({ init: 'NEW', transitions });
  });

  compare(
    'fireSync',
    () => {
      for (const [e, event] of script) flows[e].fireSync(subjects[e], event);
      return subjects.map(({ state }) => state.name);
    },
    {
      'XState actor.send': {
        target: 0.05,
        run() {
          for (const [e, message] of messages) actors[e]!.send(message);
          return actors.map((actor) => actor.getSnapshot().value);
        },
      },
      'javascript-state-machine': {
        run() {
          for (const [e, event] of script) classics[e][event]();
          return classics.map((classic) => classic.state);
        },
      },
      'robot3 send': {
        run() {
          for (const [e, event] of script) robots[e].send(event);
          return robots.map((service) => service.machine.current);
        },
      },
    },
  );
  withContext();
  paths();
}

/** A context is searched for a transaction's handle on every call. */
function withContext() {
  const flow = stateMachine(['A', 'B'], { field: 'state', transitions: { A: ['B'], B: ['A'] } });
  const subject = { state: 'A' as 'A' | 'B' };
  const tasks = [flow.with({ user: {}, role: 'staff' }), flow].map((machine) => () => {
    for (let i = 0; i < 1000; i++) machine.fireSync(subject, subject.state === 'A' ? 'B' : 'A');
  });
  record('fireSync with a context of two properties', 'none', ratioOf(time(tasks), 0, 1));
}

/** Linear growth gives a ratio of about 10, and quadratic growth about 100. */
function paths() {
  const [large, small] = [10_000, 1000].map((length) => {
    const names = Array.from({ length }, (_, i) => `S${i}`);
    const transitions = Object.fromEntries(names.map((name, i) => [name, names.slice(i + 1, i + 2)]));
    const chain: any = Enum.define('Chain', names, { transitions } as any);
    return () => pathBetween(chain.S0, chain.S1);
  });
  record('pathBetween in a chain: time', '10000 against 1000', ratioOf(time([large!, small!]), 0, 1), 25);
}
