// Usage: no-enum.js WORK [guest]. Work that has no enum, in a process of its own, because a patch cannot be taken back.
// With `guest`, the adapter is used once elsewhere first. Each message is answered with the mean time of some runs.
import 'reflect-metadata';
import { createRequire } from 'node:module';
import { WORK } from './no-enum-work.js';

async function main() {
  const [name, mode] = process.argv.slice(2);
  const load = createRequire(__filename);
  const { useAdapter, prepare } = WORK[name!]!;
  if (mode === 'guest') useAdapter(load);
  const run = await prepare(load, mode === 'guest');

  process.on('message', async (milliseconds: number) => {
    const start = performance.now();
    let runs = 0;
    for (; performance.now() - start < milliseconds; runs++) await run();
    process.send!((performance.now() - start) / runs);
  });
  process.send!('ready');
}

void main();
