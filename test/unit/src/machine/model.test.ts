// Compares random machines, events and chained hooks with a simple reference model.
import { stateMachine } from 'enumerion';
import fc from '../../../support/fast-check.js';

const STATES = ['A', 'B', 'C', 'D'];
const EVENTS = ['e', 'f', 'g'];
const state = fc.constantFrom(...STATES);
const event = fc.constantFrom(...EVENTS);
const verdict = fc.constantFrom(true, true, true, false, 'no', 'never');
const rule = fc.record(
  { from: fc.subarray(STATES, { minLength: 1 }), to: state, permit: verdict, guard: verdict },
  { requiredKeys: ['to', 'guard'] },
);
const rules = fc.array(rule, { minLength: 1, maxLength: 3 });
const chain = fc.dictionary(state, event, { maxKeys: 3 });
const scenario = fc.record({
  events: fc.record({ e: rules, f: rules, g: rules }),
  chains: fc.record({ onExit: chain, onEnter: chain, after: chain }),
  script: fc.array(event, { maxLength: 8 }),
});

/** The most events that hooks may fire for each event of the script, so that a cycle ends. */
const FUEL = 4;

function expected(events: any, from: string, name: string) {
  const applying = events[name].filter((rule) => (rule.from ? rule.from.includes(from) : rule.to !== from));
  if (!applying.length) return undefined;
  const verdicts = applying.map(({ permit = true, guard }) => (permit === true ? guard : permit));
  const winner = applying[verdicts.indexOf(true)];
  const reason = winner ? undefined : verdicts.find((verdict) => typeof verdict === 'string');
  return { event: name, to: (winner ?? applying[0]).to, allowed: !!winner, reason };
}

test.each(['fire', 'fireSync'])(
  '%s agrees with the model, and `after` sees the transitions in order',
  async (method) => {
    const isSync = method === 'fireSync';
    let chained = 0;
    await fc.assert(
      fc.asyncProperty(scenario, async ({ events, chains, script }) => {
        const subject = { state: 'A' };
        const [wanted, got, transitions, reported]: any[][] = [[], [], [], []];
        let fuel = 0;

        function attempt(name: string) {
          const from = subject.state;
          const action = expected(events, from, name);
          const refusal = action ? ['TRANSITION_REFUSED', action.reason] : ['ILLEGAL_TRANSITION', undefined];
          const turn = wanted.push(action?.allowed ? action.to : refusal) - 1;
          if (action?.allowed) transitions.push([from, name, action.to]);
          const succeed = (to) => (got[turn] = to);
          const fail = ({ code, reason }: any) => (got[turn] = [code, reason]);
          if (!isSync) return flow.fire(subject, name).then(succeed, fail);
          try {
            return succeed(flow.fireSync(subject, name));
          } catch (error) {
            return fail(error);
          }
        }
        const follow = (name?: string) => name && fuel-- > 0 && ++chained && attempt(name);
        const hooks = (byState) => Object.fromEntries(STATES.map((state) => [state, () => follow(byState[state])]));
        const answer = (verdict) => () => (isSync ? verdict : Promise.resolve(verdict));
        const declare = ({ permit, guard, ...rest }: any) => ({
          ...rest,
          ...(permit !== undefined && { permit: answer(permit) }),
          guard: answer(guard),
        });
        const flow: any = stateMachine(STATES, {
          field: 'state',
          events: Object.fromEntries(EVENTS.map((name) => [name, events[name].map(declare)])),
          onExit: hooks(chains.onExit),
          onEnter: hooks(chains.onEnter),
          after: ({ from, event, to }) => reported.push([from, event, to]) && follow(chains.after[to]),
        } as any);

        for (const name of script) {
          const actions = EVENTS.flatMap((other) => expected(events, subject.state, other) ?? []);
          expect(await flow.available(subject)).toEqual(actions);
          expect(await flow.can(subject, name)).toBe(!!expected(events, subject.state, name)?.allowed);
          expect(flow.statesFor(name)).toEqual(STATES.filter((from) => expected(events, from, name)));
          fuel = FUEL;
          await attempt(name);
        }
        expect(got).toEqual(wanted);
        expect(reported).toEqual(transitions);
        expect(subject.state).toBe(transitions.at(-1)?.[2] ?? 'A');
      }),
    );
    expect(chained).toBeGreaterThan(100);
  },
);
