import { spawnSync, type SpawnSyncReturns } from 'node:child_process';

/** A file, symbolic link or submodule, as git lists it. */
export interface GitEntry {
  /** From the root of the repository, with forward slashes. */
  readonly path: string;
  /** The same as bytes, because a file's name need not be UTF-8. */
  readonly pathBytes: Buffer;
  /** What git printed before the path, such as the mode and the object's id. */
  readonly fields: readonly string[];
}

export const SYMBOLIC_LINK_MODE = '120000';
export const SUBMODULE_MODE = '160000';

/** The git commands that a scan needs. All of them only read, and none runs a hook or a filter. */
export class Repository {
  readonly root: string;

  constructor(folder: string) {
    const { status, stdout, stderr } = spawnGit(folder, ['rev-parse', '--show-toplevel']);
    if (status !== 0) throw new Error(`scan must run inside a git repository. git said: ${stderr.toString()}`);
    this.root = stdout.toString().replace(/\n$/, '');
  }

  /** The id of the commit that a revision names. */
  commitOf(revision: string): string {
    // git would take it for an option, or for a commit to leave out.
    if (!revision || /^[-^]/.test(revision)) {
      throw new Error(`${JSON.stringify(revision)} is not a revision. Give a branch, a tag or a commit.`);
    }
    const id = this.#objectId(revision);
    const commit = id && this.#objectId(`${id}^{commit}`);
    if (commit) return commit;
    const isShallow = this.#run(['rev-parse', '--is-shallow-repository']).toString().trim() === 'true';
    const remedy = isShallow
      ? 'This is a shallow clone. Fetch that revision first, or clone the whole history (in GitHub Actions, fetch-depth: 0).'
      : 'Check the spelling, or fetch it first.';
    throw new Error(`git has no commit ${JSON.stringify(revision)}. ${remedy}`);
  }

  /** The last commit that the working tree shares with this one, or `undefined` if git knows of none. */
  mergeBaseWith(commit: string): string | undefined {
    // During a merge, the working tree has the commits of both sides.
    const heads = this.#objectId('MERGE_HEAD') ? ['HEAD', 'MERGE_HEAD'] : ['HEAD'];
    const { status, stdout } = spawnGit(this.root, ['merge-base', commit, ...heads]);
    return status === 0 ? stdout.toString().trim() : undefined;
  }

  /** The fields are the mode, the type and the object's id. */
  entriesAt(commit: string): GitEntry[] {
    return entriesIn(this.#run(['ls-tree', '-r', '-z', commit]), { hasFields: true });
  }

  /** The fields are a status letter, the mode, the object's id and the merge stage. */
  trackedEntries(): GitEntry[] {
    return entriesIn(this.#run(['ls-files', '-z', '-t', '--stage']), { hasFields: true });
  }

  /** Leaves out what git ignores. A nested repository is listed as one path that ends in a slash. */
  untrackedEntries(): GitEntry[] {
    return entriesIn(this.#run(['ls-files', '-z', '--others', '--exclude-standard']), { hasFields: false });
  }

  /** The contents of files by their ids, read with one process. */
  contentsOf(ids: readonly string[]): Buffer[] {
    if (!ids.length) return [];
    const output = this.#run(['cat-file', '--batch'], `${ids.join('\n')}\n`);
    let offset = 0;
    return ids.map((id) => {
      const start = output.indexOf('\n', offset) + 1;
      const [, type, size] = output.toString('latin1', offset, start - 1).split(' ');
      if (type !== 'blob') throw new Error(`git lacks the file contents ${id}. Fetch the revision in full.`);
      offset = start + Number(size) + 1;
      return output.subarray(start, offset - 1);
    });
  }

  #objectId(name: string): string | undefined {
    const { status, stdout } = spawnGit(this.root, ['rev-parse', '--verify', '--quiet', name]);
    return status === 0 ? stdout.toString().trim() : undefined;
  }

  #run(args: string[], input?: string): Buffer {
    const { status, stdout, stderr } = spawnGit(this.root, args, input);
    // git only warns about a folder that it may not read, and the enums in that folder would be missed.
    const isIncomplete = stderr.includes('could not open directory');
    if (status !== 0 || isIncomplete) throw new Error(`git ${args[0]} failed: ${stderr.toString()}`);
    return stdout;
  }
}

function spawnGit(cwd: string, args: string[], input = ''): SpawnSyncReturns<Buffer> {
  const env: NodeJS.ProcessEnv = { ...process.env, LC_ALL: 'C' };
  // git sets this for a hook. If the hook then changes folder, git would take that folder for the repository's root.
  if (!env.GIT_WORK_TREE) delete env.GIT_DIR;
  // A file system monitor is a program that the repository's configuration names.
  const result = spawnSync('git', ['-c', 'core.fsmonitor=', ...args], {
    cwd,
    input,
    env,
    maxBuffer: Infinity,
  });
  const error: NodeJS.ErrnoException | undefined = result.error;
  if (error?.code === 'ENOENT') throw new Error('scan needs git, which is not on the PATH. Install it.');
  if (error && error.code !== 'EPIPE') throw error;
  return result;
}

function entriesIn(output: Buffer, { hasFields }: { hasFields: boolean }): GitEntry[] {
  const entries: GitEntry[] = [];
  for (let start = 0; start < output.length;) {
    const end = output.indexOf(0, start);
    const pathStart = hasFields ? output.indexOf('\t', start) + 1 : start;
    const pathBytes = output.subarray(pathStart, end);
    const fields = hasFields ? output.toString('latin1', start, pathStart - 1).split(' ') : [];
    entries.push({ path: pathBytes.toString(), pathBytes, fields });
    start = end + 1;
  }
  return entries;
}
