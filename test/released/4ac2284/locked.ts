// The module that golden/lock.txt was written for. Between them, its exports use every key of that format.
import { Enum, enumOf, stateMachine } from 'enumerion';

export class Status extends Enum<typeof Status> {
  static readonly NEW = new Status(1);
  static readonly ON_HOLD = new Status(2);
  static readonly DONE = new Status(4);
  static {
    this.seal({
      name: 'Status',
      value: 'code',
      aliases: { DONE: ['FINISHED', 'CLOSED'] },
      transitions: { NEW: ['ON_HOLD', 'DONE'], ON_HOLD: ['DONE'], DONE: [] },
    });
  }

  private constructor(readonly code: number) {
    super();
  }
}

export const Day = Enum.define('Day', ['MON', 'TUE'], { wire: { case: 'lower' } });

export const flow = stateMachine(Status, {
  field: 'status',
  events: {
    advance: [
      { from: 'NEW', to: 'ON_HOLD', guard: () => false },
      { from: 'NEW', to: 'DONE' },
    ],
    finish: { to: 'DONE', permit: (_: object, isManager: boolean) => isManager },
  },
});
export const door = stateMachine(['OPEN', 'SHUT'], { field: 'state', events: { shut: { to: 'SHUT' } } });

enum Level {
  LOW,
  NORMAL,
  VERY_HIGH,
}
export const levelNames = enumOf(Level);
export const levelValues = enumOf(Level, { as: 'value' });
export const strictLevels = enumOf(Level, { as: 'value', strict: true });
export const renamedLevels = enumOf(Level, { rename: (name) => `LEVEL_${name}`, case: 'kebab', fallback: 'LOW' });
export const sharedValues = enumOf({ LOW: 0, NORMAL: 1, DEFAULT: 1 });
export const fractions = enumOf({ BELOW: -1, HALF: 0.5 }, { as: 'value' });

enum Channel {
  InApp = 'in_app',
  Email = 'email',
}
export const channelNames = enumOf(Channel, { aliases: { Email: ['mail'] } });
export const channelValues = enumOf(Channel, { as: 'value' });

export const closing = enumOf(Status, { only: ['ON_HOLD', 'DONE'] });
export const theirs = enumOf(Status, { open: true });
export const oddNames = enumOf(['Größe', '😀', 'it\'s "so"', 'a\\b', '10', '9', 'constructor', '=======']);

const Access = { None: 0, Read: 1, Write: 2, Edit: 3, Own: 2 ** 52 };
export const accessList = enumOf(Access, { flags: true });
export const accessMask = enumOf(Access, { flags: true, as: 'value' });

export const quotas = enumOf({ SMALL: 8n, HUGE: 2n ** 100n }, { as: 'value' });
export const permissions = enumOf({ Kick: 2n, Poll: 1n << 70n }, { flags: true, as: 'value', open: true });
