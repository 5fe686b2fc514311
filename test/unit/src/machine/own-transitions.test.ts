import { enrich, enumOf, IllegalTransitionError, pathBetween, stateMachine, toMermaid } from 'enumerion';
import { constraintSql } from 'enumerion/sql';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';

enum Ticket {
  Open = 'open',
  Held = 'held',
  Closed = 'closed',
}
const table = { Open: ['Held', 'Closed', 'Held'], Held: ['Closed'], Closed: [] } as const;
const data = { Open: {}, Held: {}, Closed: {} };
const Tickets = enrich('Tickets', Ticket, data, { transitions: { ...table, Open: ['Held', 'Closed'] } });
const build = (transitions: unknown, rest = {}, source: any = Ticket): any =>
  stateMachine(source, { field: 'state', transitions, ...rest } as any);

describe.each([
  ['a table', table],
  ['an enriched class', Tickets],
])('transitions from %s', (_, transitions) => {
  test('each state is an event, and the subject and the step hold the original values', () => {
    const after = jest.fn();
    const flow = build(transitions, { after });
    const ticket = { state: Ticket.Open };
    flow.fireSync(ticket, 'Held');
    expect(ticket.state).toBe('held');
    expect(after.mock.calls[0][0]).toMatchObject({ from: 'open', to: 'held' });
    expect(() => flow.fireSync(ticket, 'Open')).toThrow(IllegalTransitionError);
  });

  test('a rule without from follows them, and a rule against them is refused', () => {
    expect(build(transitions, { events: { hold: { to: 'Held' } } }).statesFor('hold')).toEqual(['open']);
    expect(() => build(transitions, { events: { reopen: { from: 'Closed', to: 'Open' } } })).toThrow('do not allow it');
  });

  test("the diagram, the paths and the triggers are those of an enum's own transitions", () => {
    const [flow, own] = [build(transitions), stateMachine(Tickets, { field: 'state' })];
    const options = { dialect: 'sqlite', table: 't', column: 'c', as: 'value', name: 'T' } as const;
    expect(toMermaid(flow)).toBe(toMermaid(own));
    expect(constraintSql(flow, options)).toEqual(constraintSql(own, options));
    expect(pathBetween<unknown>(Ticket.Closed, Ticket.Open, flow)).toBeUndefined();
  });

  test('a subset leaves out the other states', () => {
    expect(build(transitions, {}, enumOf(Ticket, { except: ['Held'] })).eventsFrom('Open')).toEqual(['Closed']);
  });
});

test('the enum itself gains nothing', () => {
  build(table);
  expect(() => stateMachine(Ticket, { field: 'state' })).toThrow('has no events');
});

test.each([
  [undefined, 'is undefined'],
  ['*', 'Give a table'],
  [{ Open: [], Held: [] }, 'no list for Closed'],
  [{ ...table, Lost: [] }, '"Lost" in the transitions'],
  [{ ...table, Held: ['closed'] }, 'is a member where its name belongs'],
  [OrderStatus, 'enrich did not make this class'],
  [enrich('Other', { Open: 1, Held: 2, Closed: 3 }, data), 'enrich did not make this class'],
  [enrich('Bare', Ticket, data), 'it has no transitions'],
])('wrong transitions are refused: %#', (transitions, message) => {
  expect(() => build(transitions)).toThrow(message);
});

test('an enum with transitions of its own takes no others', () => {
  expect(() => build({}, {}, OrderStatus)).toThrow('has transitions of its own');
});

test('a machine on the enriched class points to the option when it meets an original value', () => {
  const flow: any = stateMachine(Tickets, { field: 'state' });
  expect(() => flow.fireSync({ state: Ticket.Open }, 'Held')).toThrow('with the option transitions: Tickets');
});

describe('a member in place of an event', () => {
  test('stands for its name in a machine without events', async () => {
    const flow = stateMachine(OrderStatus, { field: 'status' });
    expect(await flow.can({ status: PENDING }, PAID)).toBe(true);
    expect(await flow.can({ status: PAID }, PENDING)).toBe(false);
    expect(await flow.fire({ status: PENDING }, PAID)).toBe(PAID);
    expect(build(table).fireSync({ state: Ticket.Open }, Ticket.Held)).toBe('held');
    expect(build({ A: [], B: ['A'] }, {}, { A: 0, B: 1 }).fireSync({ state: 1 }, 0)).toBe(0);
  });

  test('is no event of a machine with events', () => {
    const flow = build(table, { events: { Held: { to: 'Held' } } });
    expect(() => flow.fireSync({ state: Ticket.Open }, Ticket.Held)).toThrow('"held" is not an event');
  });
});
