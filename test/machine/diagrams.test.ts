import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Enum, stateMachine, toDot, toMermaid } from 'enumerion';
import { Day } from '../support/enums.js';

test("an enum's table is drawn with every state, and no labels on the arrows", () => {
  const Door = Enum.define('Door', ['OPEN', 'SHUT_TIGHT', ''], {
    transitions: { OPEN: ['SHUT_TIGHT'], SHUT_TIGHT: [], '': [] },
  });
  expect(toMermaid(Door)).toBe(
    'stateDiagram-v2\n  state "OPEN" as s0\n  state "SHUT_TIGHT" as s1\n  state "#32;" as s2\n  s0 --> s1\n',
  );
  expect(toDot(Door)).toBe(
    'digraph {\n  s0 [label="OPEN"]\n  s1 [label="SHUT_TIGHT"]\n  s2 [label=""]\n  s0 -> s1\n}\n',
  );
  expect(() => toDot(Day)).toThrow('Day: no transitions');
});

test('names stay text for the real Mermaid and Graphviz', () => {
  const names = [
    ...[
      'state',
      'end',
      'note',
      'node',
      'digraph',
      's1',
      '[*]',
      'a --> b',
      'direction LR',
      'x <<fork>>',
      '%% no',
      'style a:#f;',
      'classDef x',
    ],
    ...[
      'on hold',
      'say "hi"',
      "it's",
      'back\\',
      '\\N',
      '<b>x</b>',
      '&amp;',
      '#35;',
      '__x__',
      '`x`',
      '$$x$$',
      '{a}',
      'a; b: c',
      'été 😀',
      'two\nlines',
    ],
  ];
  const flow = stateMachine(names, {
    field: 'state',
    events: Object.fromEntries(names.map((name) => [name, { from: name, to: names[0]! }])),
  });
  const input = JSON.stringify({ mermaid: toMermaid(flow), dot: toDot(flow) });
  const read = JSON.parse(
    execFileSync(process.execPath, [join(__dirname, 'read-diagrams.mjs')], { input, encoding: 'utf8' }),
  );
  const shown = names.map((name) => name.replace('\n', '\\u000a'));
  expect(read).toEqual({ mermaid: { states: shown, events: shown }, dot: { states: shown, events: shown } });
});

test('no underscore that Mermaid would read as emphasis is left bare', () => {
  const Odd = Enum.define('Odd', ['__x__y_z'], { transitions: { __x__y_z: [] } });
  expect(toMermaid(Odd)).toContain('"#95;#95;x#95;#95;y_z"');
});
