import { Enum, enumOf, EnumSet, jsonCodec, stateMachine } from 'enumerion';
import { ratioOf, record, time } from './compare.js';
import { enums, namesOf, table } from './fixtures.js';

function heap() {
  for (let i = 0; i < 3; i++) globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

const kept: unknown[] = [];

/** The bytes that ten results keep alive. */
function retained(make: () => unknown) {
  make();
  const before = heap();
  for (let i = 0; i < 10; i++) kept.push(make());
  const bytes = heap() - before;
  kept.length = 0;
  return bytes;
}

function tenfold(work: string, size: number, prepare: (size: number) => () => unknown) {
  const [small, large] = [prepare(size), prepare(size * 10)];
  record(`${work}: time`, `${size * 10} against ${size}`, ratioOf(time([large, small]), 0, 1), 12);
  record(`${work}: memory`, `${size * 10} against ${size}`, retained(large) / retained(small), 12);
}

export function growth() {
  for (const method of ['stringify', 'parse'] as const) {
    tenfold(`Rows, ${method}`, 5000, (length) => {
      const { shape, rows, text } = table(0, length);
      return () => jsonCodec(shape)[method](method === 'parse' ? text : rows);
    });
  }
  const [small, large] = [5000, 50_000].map((length) => table(0, length).plain);
  const bare = time([() => JSON.stringify(large), () => JSON.stringify(small)]);
  record('Rows, bare JSON.stringify: time', '50000 against 5000', ratioOf(bare, 0, 1));
  tenfold('Members, define and use', 100, (size) => {
    const names = namesOf(size);
    return () => {
      const type = Enum.define('Grown', names);
      const events = { reset: { from: names, to: 'NEW' } };
      return [
        type,
        names.map((name) => type.parse(name.toLowerCase())),
        EnumSet.allOf(type).toJSON(),
        stateMachine(type, { field: 'state', events }),
      ];
    };
  });
}

export function leaks() {
  const flat = (work: string, call: (i: number) => unknown) => {
    for (let i = 0; i < 10_000; i++) call(-i);
    const before = heap();
    for (let i = 1; i <= 1e6; i++) call(i);
    record(work, 'the heap before', heap() / before, 1.01);
  };
  const codecs = enums.map((type) => enumOf(type));
  flat('A million unknown inputs', (i) => {
    const codec = codecs[Math.abs(i) % 8]!;
    // One in 49 also builds its error and suggestion.
    return i % 49 ? codec.tryParse(`unknown ${i}`) : codec['~standard'].validate(`unknown ${i}`);
  });
  const long = enumOf(['ABCDEFGHIJKLMNOPQRSTU']);
  flat('A million mixes of the letter case of one name', (i) =>
    long.parse(long.names()[0]!.replace(/./g, (letter, place) => ((i >> place) & 1 ? letter.toLowerCase() : letter))),
  );
  const flow = stateMachine(['A', 'B'], { field: 'state', events: { go: { from: 'A', to: 'B' } } });
  // The subjects stay alive, so even a weak reference to them would show.
  const subjects = Array.from({ length: 1e6 + 1 }, () => ({ state: 'A' as const }));
  flat('A million subjects with one transition each', (i) =>
    flow.fireSync(i > 0 ? subjects[i]! : { state: 'A' }, 'go'),
  );
  kept.push(subjects);
}
