// What the patches cost code that has no enum. The adapters that are not here patch nothing.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ratioOf, record } from './compare.js';
import { WORK } from './no-enum-work.js';

async function answerOf(child: ChildProcess): Promise<number> {
  const [answer, signal] = await Promise.race([
    once(child, 'message'),
    once(child, 'exit').then((end) => [end, 'exit']),
  ]);
  if (signal === 'exit') throw new Error(`${child.spawnargs.slice(-2).join(' ')} failed.`);
  return answer;
}

function timeOf(child: ChildProcess, milliseconds: number): Promise<number> {
  child.send(milliseconds);
  return answerOf(child);
}

export async function guests() {
  for (const work of Object.keys(WORK)) {
    const rounds: number[][] = [];
    // The engine optimises the same code a little differently in each process, so there are several pairs.
    for (let pair = 0; pair < 5; pair++) {
      const children = ['guest', 'alone'].map((mode) => fork(join(__dirname, 'no-enum.js'), [work, mode]));
      await Promise.all(children.map(answerOf));
      await Promise.all(children.map((child) => timeOf(child, 400)));
      for (let i = 0; i < 7; i++) rounds.push([await timeOf(children[0]!, 40), await timeOf(children[1]!, 40)]);
      for (const child of children) child.kill();
    }
    record(work, 'the same without Enumerion', ratioOf(rounds, 0, 1), 1.1);
  }
}
