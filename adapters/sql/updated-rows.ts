import { definitionError } from '../../src/adapter-kit.js';

/** Whether a conditional UPDATE matched its row. `count` is what the driver reported. */
export function didUpdateRow(count: unknown, place: string): boolean {
  if (typeof count === 'number') return count > 0;
  const problem = 'this driver does not count updated rows, so a conflict would go unseen.';
  throw definitionError(place, `${problem} Use one that does.`);
}
