import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { IllegalTransitionError, unreachableFrom } from 'enumerion';
import { tcp, TcpState } from '../../../examples/tcp.js';
import { root } from '../../support/compile.js';

const json = '{"id":7,"status":"PAID","priority":"HIGH"}';

test.each([
  [
    'domain-model',
    [
      '10 Awaiting payment, then PAID or CANCELLED',
      '20 Paid, then SHIPPED or CANCELLED',
      '30 On its way, then the end',
      '90 Cancelled, then the end',
      'Restock',
      'PICKUP 0, STANDARD 5, EXPRESS 11',
    ],
  ],
  ['dto-round-trip', ['true true', json, json]],
  [
    'plain-interfaces',
    [
      '{"title":"Release","priority":"HIGH","subtasks":[{"title":"Notes","priority":"LOW","watchers":{"docs":"EDITOR"}}]}',
      'true',
    ],
  ],
  ['flags', ['["Read","Write","Share"]', 'true']],
  ['collections', ['EnumSet {PENDING, PAID} and ["SHIPPED","CANCELLED"]', '{"PENDING":1,"SHIPPED":2}']],
  [
    'order-workflow',
    [
      'Event "pay" from PENDING to PAID was refused: "underpaid".',
      'Event "cancel" was not made, since another transition came first. Load the subject again, then retry.',
      'pay: PENDING -> PAID',
      'ship: PAID -> SHIPPED',
    ],
  ],
])('%s prints what it should', (name, lines) => {
  const env = { ...process.env, FORCE_COLOR: '0' };
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', 'tsx', `examples/${name}.ts`], {
    cwd: root,
    env,
    encoding: 'utf8',
  });
  expect(stdout).toBe(lines.join('\n') + '\n');
  expect(stderr).toBe('');
});

describe('npm start', () => {
  const folder = mkdtempSync(join(tmpdir(), 'enumerion-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const sample = readFileSync(join(root, 'examples/orders/orders.json'), 'utf8');
  const start = (...args: string[]) =>
    spawnSync('npm', ['--silent', '--prefix', root, 'start', '--', ...args], { cwd: folder, encoding: 'utf8' });
  const startOn = (content: string | Buffer | undefined) => {
    rmSync(join(folder, 'mine.json'), { force: true });
    if (content !== undefined) writeFileSync(join(folder, 'mine.json'), content);
    return start('mine.json');
  };

  test.each([
    ['the sample', () => start()],
    ['a file in UTF-16', () => startOn(Buffer.from('\ufeff' + sample, 'utf16le'))],
  ])('on %s pays where that is legal, and prints names', (_, run) => {
    const { status, stdout, stderr } = run();
    const [first, ...rest] = JSON.parse(sample);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual([{ ...first, status: 'PAID' }, ...rest]);
    expect(stderr).toContain(
      'Order 1: PENDING -> PAID\nOrder 2: OrderStatus cannot go from SHIPPED to PAID. Allowed: none.\n',
    );
  });

  test.each([
    ['no such file', undefined],
    ['The text is not valid JSON', '[\n{'],
    ['expected a list', '{}'],
    ['item 1: expected an object with a status', '[null]'],
    ['item 2: status: "SHIPED" is not an OrderStatus. Did you mean "SHIPPED"?', sample.replace('SHIPPED', 'SHIPED')],
    ['save the file as UTF-8', Buffer.from(sample, 'latin1')],
  ])('fails in one line: %s', (message, content) => {
    const { status, stdout, stderr } = startOn(content);
    expect(status).toBe(1);
    expect(stdout).toBe('');
    expect(stderr.split('\n')).toEqual([expect.stringContaining(message), '']);
  });
});

describe('a TCP connection', () => {
  test.each([
    [
      'opens and closes first',
      'connect gotSynAck close gotAck gotFin timeout',
      'SYN_SENT ESTABLISHED FIN_WAIT_1 FIN_WAIT_2 TIME_WAIT CLOSED',
    ],
    [
      'accepts and closes last',
      'listen gotSyn gotAck gotFin close gotAck',
      'LISTEN SYN_RECEIVED ESTABLISHED CLOSE_WAIT LAST_ACK CLOSED',
    ],
    [
      'opens and closes simultaneously',
      'connect gotSyn gotAck close gotFin gotAck timeout',
      'SYN_SENT SYN_RECEIVED ESTABLISHED FIN_WAIT_1 CLOSING TIME_WAIT CLOSED',
    ],
  ])('%s', (_, events, states) => {
    const connection = { state: TcpState.CLOSED };
    expect(events.split(' ').map((event: any) => TcpState[tcp.fireSync(connection, event)])).toEqual(states.split(' '));
  });

  test('reaches all eleven states, and cannot close twice', () => {
    expect(unreachableFrom(TcpState.CLOSED, tcp)).toEqual([]);
    expect(() => tcp.fireSync({ state: TcpState.FIN_WAIT_1 }, 'close')).toThrow(IllegalTransitionError);
  });
});
