import { changesSince, Enum, snapshotOf, stateMachine } from 'enumerion';

/** An enum and a machine over it. With `override`, the enum's `nextStates` gives those transitions. */
function moduleWith(transitions?: object, override?: Record<string, string[]>, events: object = { end: { to: 'C' } }) {
  class Stage extends Enum {
    static readonly A = new Stage();
    static readonly B = new Stage();
    static readonly C = new Stage();
    static {
      if (override) {
        this.prototype.nextStates = function (): any {
          return override[this.name]!.map((name) => Stage[name]);
        };
      }
      this.seal((transitions ? { transitions } : {}) as any);
    }
  }
  return { Stage, flow: stateMachine(Stage, { field: 'stage', events } as any) };
}

const declared = { A: ['C'], B: [], C: [] };
const chain = { A: ['B'], B: ['C'], C: [] };

test('a snapshot records an overridden nextStates, and a change to it is found', () => {
  const snapshot = snapshotOf(moduleWith(declared, chain));
  expect(snapshot.enums.Stage!.members.A!.next).toEqual(['B']);
  expect(changesSince(snapshot, moduleWith(declared, chain))).toEqual([]);
  expect(changesSince(snapshot, moduleWith(declared, { ...chain, A: [] }))).toContainEqual({
    enum: 'Stage',
    breaking: true,
    message: expect.stringContaining('A no longer has a way out'),
  });
});

// An earlier release recorded such an enum as if it had no override.
describe.each([declared, undefined])('a snapshot that lacks the override, with the transitions %j', (transitions) => {
  const snapshot = snapshotOf(moduleWith(transitions));

  test('passes', () => {
    expect(changesSince(snapshot, moduleWith(transitions, chain))).toEqual([]);
  });

  test('still shows a change that the override does not explain', () => {
    const changed = moduleWith(transitions, { ...chain, A: ['C'] }, { finish: { to: 'C' } });
    expect(changesSince(snapshot, changed).map(({ message }) => message)).toContainEqual(
      expect.stringContaining('The event "end" from A to C is gone'),
    );
  });
});
