import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { FileTree } from './file-trees.js';

const TYPESCRIPT_FILE = /\.(tsx|[cm]?ts)$/i;

/** The part of the repository that the command's paths name. */
export class Selection {
  readonly #root: string;
  readonly #prefixes: readonly string[];

  /** Refuses a path that names nothing, because a typing mistake would otherwise pass for "nothing is breaking". */
  constructor(root: string, folder: string, paths: readonly string[], trees: readonly FileTree[]) {
    this.#root = root;
    this.#prefixes = paths.flatMap((path) => {
      const place = resolve(folder, path);
      // A path that is a symbolic link today may have been a real folder in the revision, so both are taken.
      const prefixes = [place, realPathOf(place)].flatMap((each) => this.#fromRoot(each) ?? []);
      if (!prefixes.length) throw new Error(`${path} is outside the git repository ${root}.`);
      if (trees.some((tree) => tree.paths.some((file) => isUnder(file, prefixes)))) return prefixes;
      const cause = existsSync(place)
        ? 'has no file that git lists. It is empty, ignored, or inside a submodule'
        : 'exists neither in the working tree nor in the revision';
      throw new Error(`${path} ${cause}.`);
    });
  }

  typeScriptFilesIn(tree: FileTree): string[] {
    return this.#pathsIn(tree)
      .filter((path) => TYPESCRIPT_FILE.test(path) && tree.kindOf(path) === 'file')
      .sort();
  }

  /** The submodules, and the symbolic links that may lead to TypeScript files which are not scanned. */
  skippedIn(workingTree: FileTree): string[] {
    return this.#pathsIn(workingTree).filter((path) => {
      const kind = workingTree.kindOf(path);
      return kind === 'submodule' || (kind === 'symbolic link' && this.#leadsOutside(path));
    });
  }

  #leadsOutside(link: string): boolean {
    const place = join(this.#root, link);
    if (!existsSync(place) || !(TYPESCRIPT_FILE.test(link) || statSync(place).isDirectory())) return false;
    const target = this.#fromRoot(realpathSync.native(place));
    return target === undefined || !isUnder(target, this.#prefixes);
  }

  #pathsIn(tree: FileTree): string[] {
    return tree.paths.filter((path) => isUnder(path, this.#prefixes));
  }

  /** The path as git writes it, or `undefined` if it is outside the repository. */
  #fromRoot(place: string): string | undefined {
    const path = relative(this.#root, place);
    const parts = path.split(sep);
    return parts[0] === '..' || resolve(path) === path ? undefined : parts.join('/');
  }
}

function isUnder(path: string, prefixes: readonly string[]): boolean {
  return prefixes.some((prefix) => !prefix || path === prefix || path.startsWith(`${prefix}/`));
}

/** Follows symbolic links, also in a path whose end has been deleted. */
function realPathOf(place: string): string {
  if (existsSync(place)) return realpathSync.native(place);
  return dirname(place) === place ? place : join(realPathOf(dirname(place)), basename(place));
}
