import { Enum, stateMachine, toDot, toMermaid } from 'enumerion';
import { Day } from '../../../support/enums.js';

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
  expect(() => toDot(Day)).toThrow('needs transitions');
});

test("a machine's events label the arrows, escaped for each language", () => {
  const flow = stateMachine(['a', 'b'], { field: 'state', events: { 'x & "y"\n': { from: 'a', to: 'b' } } });
  expect(toMermaid(flow)).toContain('s0 --> s1 : x#32;#38;#32;#34;y#34;#92;u000a\n');
  expect(toDot(flow)).toContain('s0 -> s1 [label="x &amp; \\"y\\"\\\\u000a"]\n');
});

test('underscores that Mermaid would read as emphasis are escaped', () => {
  const Odd = Enum.define('Odd', ['__x__y_z'], { transitions: { __x__y_z: [] } });
  expect(toMermaid(Odd)).toContain('"#95;#95;x#95;#95;y_z"');
});
