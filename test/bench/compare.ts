import { deepStrictEqual } from 'node:assert';
import { Bench } from 'tinybench';

export interface Peer {
  run: () => unknown;
  /** The most that our time may be, as a share of the peer's. */
  target?: number | undefined;
}

export const report: { work: string; against: string; ratio: string; target: string; met: string }[] = [];

export function record(work: string, against: string, ratio: number, target?: number) {
  report.push({
    work,
    against,
    ratio: ratio.toPrecision(3),
    target: `${target ?? ''}`,
    met: target === undefined ? '' : ratio <= target ? 'yes' : 'NO',
  });
}

const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1]!;

/** Each task's mean time, collection included, in each of several rounds. Taking turns spreads drift evenly. */
export function time(tasks: (() => unknown)[], rounds = 7, milliseconds = 150): number[][] {
  return Array.from({ length: rounds }, () => {
    const bench = new Bench({
      time: milliseconds,
      iterations: 3,
      warmupTime: milliseconds / 3,
      warmupIterations: 1,
      throws: true,
    });
    tasks.forEach((task, i) => bench.add(`${i}`, task, { async: false }));
    return bench.runSync().map(({ result }: any) => result.latency.mean);
  });
}

export const ratioOf = (rounds: number[][], a: number, b: number) =>
  median(rounds.map((round) => round[a]! / round[b]!));

/** Checks that all give the same result, as `canonical` shows it, and records our time against each peer's. */
export function compare(
  work: string,
  ours: () => unknown,
  peers: Record<string, Peer>,
  canonical = (result: any): unknown => result,
) {
  const entries = Object.entries(peers);
  const expected = canonical(ours());
  for (const [name, { run }] of entries) deepStrictEqual(canonical(run()), expected, `${work}: ${name} disagrees`);
  const rounds = time([ours, ...entries.map(([, { run }]) => run)]);
  entries.forEach(([name, { target }], i) => record(work, name, ratioOf(rounds, 0, i + 1), target));
}
