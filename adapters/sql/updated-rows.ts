import { definitionError } from '../../src/adapter-kit.js';
import { EnumError } from '../../src/index.js';

/** Whether a conditional UPDATE matched its row. `count` is what the driver reported. */
export function didUpdateRow(count: unknown, place: string): boolean {
  if (typeof count === 'number') return count > 0;
  const problem = 'this driver does not count updated rows, so a conflict would go unseen.';
  throw definitionError(place, `${problem} Use one that does.`);
}

/** The error for a subject that lacks the value of its version column. */
export function missingVersionError(place: string, property: string): EnumError {
  const problem = `the subject has no ${property}, so a change to its row would go unseen.`;
  return new EnumError('INVALID_ARGUMENT', `${place}: ${problem} Select that column, or pass { checkVersion: false }.`);
}

/** What `version = version + 1` has stored. A `bigint` column may be read as a string. */
export function nextVersion(version: unknown): unknown {
  if (typeof version === 'number') return version + 1;
  if (typeof version === 'bigint') return version + 1n;
  return typeof version === 'string' ? String(BigInt(version) + 1n) : version;
}

/** The times between which a row's key lies, if a `Date` has lost that key's microseconds. Both are excluded. */
export function millisecondAround(date: Date): [after: Date, before: Date] {
  return [new Date(date.getTime() - 1), new Date(date.getTime() + 1)];
}

export function impreciseKeyError(place: string, properties: readonly string[]): EnumError {
  const problem = `the row has microseconds in ${properties.join(' or ')}, which a Date cannot hold, so the row cannot be found.`;
  return definitionError(place, `${problem} Give that column a precision of 3, or read it as a string.`);
}

/** With a part of the key missing, the condition could match other rows. */
export function keyPart(subject: Readonly<Record<string, unknown>>, property: string, place: string): unknown {
  const part = subject[property];
  if (part !== undefined && part !== null) return part;
  const problem = `the subject has no ${property}, so its row cannot be found.`;
  throw new EnumError('INVALID_ARGUMENT', `${place}: ${problem} Insert it, or select its key.`);
}
