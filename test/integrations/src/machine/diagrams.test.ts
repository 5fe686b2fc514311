import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { stateMachine, toDot, toMermaid } from 'enumerion';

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
