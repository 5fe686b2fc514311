import { createRequire } from 'node:module';
import type { Snapshot } from '../src/index.js';

/** The part of Prettier that is used. Version 2 formats synchronously, and version 3 does not. */
interface Prettier {
  resolveConfig(path: string, options: { editorconfig: boolean }): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

const DEFAULT_WIDTH = 80;

/** The text of the lock at `path`, laid out so that the project's `prettier --check` accepts it. */
export async function lockText(snapshot: Snapshot, path: string): Promise<string> {
  const text = withShortListsJoined(`${JSON.stringify(snapshot, null, 2)}\n`);
  try {
    // The layout depends on the project's settings, such as the line width, so its own Prettier has the last word.
    const prettier = createRequire(path)('prettier') as Prettier;
    const options = await prettier.resolveConfig(path, { editorconfig: true });
    return await prettier.format(text, { ...options, parser: 'json', filepath: path });
  } catch {
    // The project has no Prettier, or one that does not work. That is no reason to refuse the lock.
    return text;
  }
}

/** Puts a list on one line if it fits, as Prettier does by default. Every list in a snapshot holds only strings. */
function withShortListsJoined(json: string): string {
  const lists = /^([^\n]*\[)\n((?: +"[^\n]*\n)+) +(\],?)/gm;
  return json.replace(lists, (whole, start: string, items: string, end: string) => {
    const line = start + items.trim().replace(/\n +/g, ' ') + end;
    return line.length <= DEFAULT_WIDTH ? line : whole;
  });
}
