import { clip, describe } from '../src/adapter-kit.js';

/** What a command prints, and its exit code. */
export interface Outcome {
  readonly code: 0 | 1 | 2;
  /** The result, for standard output. */
  readonly output?: string;
  /** One line for the person, on standard error. */
  readonly note?: string;
  /** What the command did not look at. Each is a line on standard error, before the note. */
  readonly warnings?: readonly string[];
}

/** The first line of whatever was thrown. */
export function reasonOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  const text = typeof message === 'string' && message ? message : describe(error);
  return clip(
    text
      .split(/\r?\n(?!\s*\S+:\d+:\d+\s*$)/)[0]!
      .replace(/\s+/g, ' ')
      .trim(),
    900,
  );
}
