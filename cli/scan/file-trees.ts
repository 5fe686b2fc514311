import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, type Stats } from 'node:fs';
import { decodeText } from '../decode-text.js';
import { SUBMODULE_MODE, SYMBOLIC_LINK_MODE, type GitEntry, type Repository } from './git.js';

export type EntryKind = 'file' | 'symbolic link' | 'submodule';

/** The files of the whole repository, in one commit or in the working tree. Paths start at its root. */
export interface FileTree {
  /** Every path that git lists. In the working tree, some may have been deleted. */
  readonly paths: readonly string[];
  /** `undefined` where there is nothing, or only something that git ignores. */
  kindOf(path: string): EntryKind | undefined;
  /** Equal ids mean equal contents. Comparing them spares git from fetching or unpacking a file. */
  idOf(path: string): string | undefined;
  /** The text of each file. */
  read(paths: readonly string[]): string[];
}

export function committedTree(repository: Repository, commit: string): FileTree {
  const entries = new Map(repository.entriesAt(commit).map(({ path, fields }) => [path, fields]));
  return {
    paths: [...entries.keys()],
    kindOf: (path) => kindOfMode(entries.get(path)?.[0]),
    idOf: (path) => entries.get(path)?.[2],
    read: (paths) => repository.contentsOf(paths.map((path) => entries.get(path)![2]!)).map(textOf),
  };
}

export function workingTree(repository: Repository): FileTree {
  const listed = [...repository.trackedEntries(), ...repository.untrackedEntries()];
  const entries = new Map(listed.map((entry) => [entry.path.replace(/\/$/, ''), entry]));
  const root = Buffer.from(`${repository.root}/`);
  const placeOf = (entry: GitEntry): Buffer => Buffer.concat([root, entry.pathBytes]);
  // A sparse checkout leaves such a file off the disk, although it has not been deleted.
  const isOnlyInIndex = (entry: GitEntry): boolean => entry.fields[0] === 'S' && !statsOf(placeOf(entry));

  function kindOf(path: string): EntryKind | undefined {
    const entry = entries.get(path);
    if (!entry) return undefined;
    const mode = entry.fields[1];
    if (mode === SUBMODULE_MODE || entry.path.endsWith('/')) return 'submodule';
    if (isOnlyInIndex(entry)) return kindOfMode(mode);
    const stats = statsOf(placeOf(entry));
    if (stats?.isSymbolicLink()) return 'symbolic link';
    return stats?.isFile() ? 'file' : undefined;
  }

  function idOf(path: string): string | undefined {
    if (kindOf(path) !== 'file') return undefined;
    const entry = entries.get(path)!;
    if (isOnlyInIndex(entry)) return entry.fields[2];
    const bytes = readFileSync(placeOf(entry));
    return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  }

  function read(paths: readonly string[]): string[] {
    const wanted = paths.map((path) => entries.get(path)!);
    const inIndex = wanted.filter(isOnlyInIndex);
    const contents = repository.contentsOf(inIndex.map(({ fields }) => fields[2]!));
    const fromIndex = new Map(inIndex.map((entry, i) => [entry, contents[i]]));
    return wanted.map((entry) => textOf(fromIndex.get(entry) ?? readFileSync(placeOf(entry))));
  }

  return { paths: [...entries.keys()], kindOf, idOf, read };
}

function kindOfMode(mode: string | undefined): EntryKind | undefined {
  if (mode === undefined) return undefined;
  if (mode === SUBMODULE_MODE) return 'submodule';
  return mode === SYMBOLIC_LINK_MODE ? 'symbolic link' : 'file';
}

function statsOf(place: Buffer): Stats | undefined {
  try {
    return lstatSync(place, { throwIfNoEntry: false });
  } catch (error) {
    // A file has taken the place of a folder in the path.
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** git may check a file out with other line endings than it stores, and the two must count as the same text. */
function textOf(bytes: Buffer): string {
  return decodeText(bytes).replaceAll('\r\n', '\n');
}
