import { inspect } from 'node:util';
import { Enum, EnumDefinitionError, enumOf, stateMachine } from 'enumerion';
import { Day, OrderStatus, PAID } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

/** An enum of A and B that is not sealed yet. */
function draft(a: object = {}, b: object = {}): any {
  return class Draft extends Enum {
    static A = new Draft(a);
    static B = new Draft(b);
    constructor(data = {}) {
      super();
      Object.assign(this, data);
    }
  };
}

describe('sealing', () => {
  test('freezes the members and their fields, and forbids new members', () => {
    expect(() => ((PAID as any).label = '')).toThrow(TypeError);
    expect(() => ((OrderStatus as any).PAID = null)).toThrow(TypeError);
    expect(() => delete (OrderStatus as any).PAID).toThrow(TypeError);
    expect(() => new (OrderStatus as any)()).toThrow(EnumDefinitionError);
    expect(() => new (class extends (OrderStatus as any) {})()).toThrow('OrderStatus: a member was built after seal()');
  });

  test('freezes plain data at any depth, and leaves other instances and getters alone', () => {
    const bare = Object.create(null);
    const data: any = { list: [{ bare }], cache: new Map(), nothing: null };
    data.self = data;
    Object.defineProperty(data, 'trap', { get: () => JSON.parse('never read') });
    draft({ data }).seal();
    expect(Object.isFrozen(data)).toBe(true);
    expect(Object.isFrozen(data.list)).toBe(true);
    expect(Object.isFrozen(data.list[0])).toBe(true);
    expect(Object.isFrozen(bare)).toBe(true);
    expect(Object.isFrozen(data.cache)).toBe(false);
  });

  test('lists a member once, under its first field, and ignores other statics', () => {
    class Door extends Enum<typeof Door> {
      static readonly OPEN = new Door();
      static readonly DEFAULT = Door.OPEN;
      static readonly USUAL = this.alias(this.OPEN);
      static readonly FOREIGN = Day.MON;
      static count = 0;
      static get trap(): never {
        throw new Error('never read');
      }
      static {
        this.seal();
      }
      static readonly ALL = this.values();
    }
    expect(Door.names()).toEqual(['OPEN']);
    expect(Door.USUAL).toBe(Door.OPEN);
    expect(Door.DEFAULT.name).toBe('OPEN');
    expect(Door.ALL).toEqual([Door.OPEN]);
    expect(++Door.count).toBe(1);
  });

  test('members may behave differently, and enums may share a base', () => {
    abstract class Labelled<C> extends Enum<C> {
      protected constructor(readonly label: string) {
        super();
      }
    }
    abstract class Operation extends Labelled<typeof Operation> {
      static readonly PLUS: Operation = new (class extends Operation {
        apply = (a: number, b: number) => a + b;
      })('+');
      static readonly TIMES: Operation = new (class extends Operation {
        apply = (a: number, b: number) => a * b;
      })('×');
      static {
        this.seal({ value: 'label', transitions: { PLUS: ['TIMES'], TIMES: [] } });
      }
      abstract apply: (a: number, b: number) => number;
    }
    class Unit extends Labelled<typeof Unit> {
      static readonly KG = new Unit('kg');
      static {
        this.seal({ name: 'Weight' });
      }
    }
    expect(Operation.values().map((operation) => operation.apply(2, 3))).toEqual([5, 6]);
    expect(Operation.fromValue('+').transitionTo('TIMES')).toBe(Operation.TIMES);
    expect(inspect([Operation.PLUS, Unit.KG])).toBe('[ Operation.PLUS, Weight.KG ]');
    expect(Unit.names()).toEqual(['KG']);
    expect(Unit.KG.ordinal).toBe(0);
  });

  test('a failure changes nothing, so a corrected call succeeds', () => {
    const Draft = draft();
    expect(() => Draft.seal({ wire: { fallback: 'C' } })).toThrow(EnumDefinitionError);
    expect(Object.isFrozen(Draft.A)).toBe(false);
    expect(Object.keys(Draft.A)).toEqual([]);
    Draft.seal();
    expect(Draft.names()).toEqual(['A', 'B']);
  });

  test('a repeated target counts once', () => {
    const Door = Enum.define('Door', ['OPEN', 'SHUT'], { transitions: { OPEN: ['SHUT', 'SHUT'], SHUT: [] } });
    expect(Door.OPEN.nextStates()).toEqual([Door.SHUT]);
    const door = { state: Door.OPEN };
    stateMachine(Door, { field: 'state' }).fireSync(door, 'SHUT');
    expect(door.state).toBe(Door.SHUT);
  });

  test.each([null, false, '', []])('an option that is %j counts as absent', (empty) => {
    const Draft = draft();
    Draft.seal({ aliases: empty, wire: { aliases: empty, ...(!empty && { rename: empty }) } });
    expect(JSON.stringify(Draft.values())).toBe('["A","B"]');
  });

  test('a list is a table if the names are its indexes', () => {
    const Bit = Enum.define('Bit', ['0', '1'], { transitions: [['1'], []] });
    expect(Bit[0].nextStates()).toEqual([Bit[1]]);
  });

  test('fromName may be overridden, and an override may call super', () => {
    class Lax extends Enum {
      static readonly A = new Lax();
      static override fromName(name: string): any {
        return super.fromName(name.toUpperCase());
      }
      static {
        this.seal();
      }
    }
    expect(Lax.fromName('a')).toBe(Lax.A);
  });

  test("fromName can be replaced, as by a test's spy", () => {
    const spy = jest.spyOn(OrderStatus, 'fromName');
    expect(OrderStatus.fromName('PAID')).toBe(PAID);
    expect(spy.mock.calls).toEqual([['PAID']]);
    spy.mockRestore();
  });

  test('a member can be inspected before seal()', () => {
    const Draft = draft({ size: 1 });
    expect(inspect(Draft.A)).toContain('size: 1');
  });
});

describe('a faulty definition', () => {
  const unsealed = 'Draft: the enum was used before seal(). Put "static { this.seal(); }" directly below the members';
  const unnamed =
    'Draft: a member was used before seal(), but its name and ordinal are not known until then. ' +
    'If a field or the constructor needs them, use a getter instead. Put "static { this.seal(); }"';
  const withField = (compute: (member: Enum) => unknown) => () =>
    class Draft extends Enum {
      static A: Draft = new (class extends Draft {})();
      static {
        this.seal();
      }
      key = compute(this);
    };
  const sealWith = (options: object, a?: object, b?: object) => () => draft(a, b).seal(options);
  const sealAfter = (change: (type: any) => unknown) => () => {
    const Draft = draft();
    change(Draft);
    Draft.seal();
  };

  test.each<[string, () => unknown]>([
    [unsealed, () => draft().values()],
    [unsealed, () => draft().fromName('A')],
    [unnamed, () => draft().A.name],
    [unnamed, () => draft().A.ordinal],
    [unnamed, () => JSON.stringify(draft().A)],
    [unnamed, withField((member) => `status.${member.name}`)],
    [unnamed, withField((member) => `status.${member}`)],
    [unsealed, () => enumOf(draft())],
    ['Empty: seal() found no members', () => class Empty extends Enum {}.seal()],
    ['seal() was called a second time', sealAfter((type) => type.seal())],
    ['instance number 3 is in no static field', sealAfter((type) => new type())],
    ['"values" is a reserved word', sealAfter((type) => (type.values = new type()))],
    ['field "name" would hide', () => draft({ name: 'Alpha' })],
    ['field "match" would hide', sealWith({}, { match: 1 })],
    ['A and B both have 1 in the property "code"', sealWith({ value: 'code' }, { code: 1 }, { code: 1 })],
    ['B has undefined in the property "code"', sealWith({ value: 'code' }, { code: 1 })],
    ['A has NaN', sealWith({ value: 'code' }, { code: NaN })],
    ["as: 'value' needs declared values", sealWith({ wire: { as: 'value' } })],
    ['A and B would both be read from "x"', sealWith({ aliases: { A: ['x'], B: ['x'] } })],
    ['B and A would both be read from "B"', sealWith({ aliases: { A: ['B'] } })],
    ['an alias of A is null', sealWith({ aliases: { A: [null] } })],
    ['"C" in the aliases is not the name of a member. Use one of: A, B.', sealWith({ aliases: { C: ['x'] } })],
    ['"C" in the transitions of A is not', sealWith({ transitions: { A: ['C'], B: [] } })],
    ['"C" in the transitions is not', sealWith({ transitions: { A: [], B: [], C: [] } })],
    ['the transitions have no list for B', sealWith({ transitions: { A: [] } })],
    ['the option "transitions" cannot be "*". Give an object with keys from: A, B.', sealWith({ transitions: '*' })],
    ['the option "transitions" cannot be a list', sealWith({ transitions: ['A', 'B'] })],
    ['the option "aliases" cannot be a list', sealWith({ aliases: ['x'] })],
    ['the option "aliases" cannot be "x"', sealWith({ wire: { aliases: 'x' } })],
    ['the option "wire" cannot be "lower". Give an object with keys from: as, ', sealWith({ wire: 'lower' })],
    ['the options cannot be "code"', () => draft().seal('code')],
    ['the option "descriptions" cannot be "x"', () => enumOf(Day, { descriptions: 'x' as never })],
    ['"deprecated" outside "wire". Write { wire: { deprecated: … } }.', sealWith({ deprecated: { A: 'Old' } })],
    ['there is no option "as" outside "wire"', () => Enum.define('X', ['A'], { as: 'value' } as never)],
    ['Draft: rename is "x". Give a function', sealWith({ wire: { rename: 'x' } })],
    ['the list holds Day.MON. Pass the enum itself', () => enumOf(Day.values() as never)],
    ['there is no option "flags"', sealWith({ wire: { flags: true } })],
    [
      'there is no option "transition". Use one of: value, aliases, transitions, wire, coerce, name.',
      sealWith({ transition: {} }),
    ],
    [
      'FOO_BAR and FooBar would both be read from "foo_bar"',
      () => Enum.define('X', ['FOO_BAR', 'FooBar'], { wire: { case: 'snake' } }),
    ],
    ['X: seal() found no members', () => Enum.define('X', [])],
    ['X: seal() found no members', () => Enum.define('X', undefined as any)],
    ['"A" is listed twice', () => Enum.define('X', ['A', 'A'])],
    ['"prototype" is a reserved word', () => Enum.define('X', ['prototype'] as string[])],
    ['the list of names holds 1', () => Enum.define('X', [1] as any)],
    ['the data of A is 1', () => Enum.define('X', { A: 1 } as any)],
    [
      `Declare it as "PARSE" and write it with case: 'lower', or use enumOf`,
      () => Enum.define('X', ['parse'] as string[]),
    ],
    ['field "name" would hide', () => Enum.define('X', { A: { name: 'Alpha' } })],
  ])('says: %s', (message, call) => {
    const error = thrown(call);
    expect(error).toBeInstanceOf(EnumDefinitionError);
    expect(error).toMatchObject({
      name: 'EnumDefinitionError',
      code: 'INVALID_DEFINITION',
      message: expect.stringContaining(message),
    });
  });
});

describe('Enum.define', () => {
  test('makes a named class whose members hold their data', () => {
    const Colour = Enum.define('Colour', { RED: { hex: '#f00' } }, { value: 'hex' });
    expect(Colour.fromValue('#f00')).toBe(Colour.RED);
    expect(Colour.name).toBe('Colour');
    expect(Colour.RED).toBeInstanceOf(Colour);
    expect(Colour.RED).toBeInstanceOf(Enum);
    expect(Object.keys(Colour)).toEqual(['RED']);
  });

  test('keeps the order of a list, whatever the names', () => {
    const names = ['10', '2', '__proto__', 'constructor', 'a b'];
    expect(Enum.define('Odd', names).names()).toEqual(names);
  });
});
