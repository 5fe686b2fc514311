import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, normalize, relative, resolve, sep } from 'node:path';
import type { EntryKind, FileTree } from './file-trees.js';
import { Glob, isGlob } from './globs.js';

/** Whether a file is TypeScript or a Prisma schema. */
export function isReadable(path: string): boolean {
  return /\.(tsx|[cm]?ts|prisma)$/i.test(path);
}

/** The part of the repository that the command's paths name. */
export class Selection {
  readonly #root: string;
  readonly #prefixes: readonly string[];
  readonly #globs: Glob[] = [];

  /** Refuses a path that names nothing, because a typing mistake would otherwise pass for "nothing is breaking". */
  constructor(root: string, folder: string, paths: readonly string[], trees: readonly FileTree[]) {
    this.#root = root;
    this.#prefixes = paths.flatMap((path) => {
      const prefixesOf = (place: string): string[] => {
        // A path that is a symbolic link today may have been a real folder in the revision, so both are taken.
        const found = [place, realPathOf(place)].flatMap((each) => this.#fromRoot(each) ?? []);
        if (!found.length) throw new Error(`${path} is outside the git repository ${root}.`);
        return found;
      };
      const place = resolve(folder, path);
      const prefixes = prefixesOf(place);
      if (trees.some((tree) => tree.paths.some((file) => isUnder(file, prefixes)))) return prefixes;

      if (isGlob(path) && !existsSync(place)) {
        const segments = normalize(path).split(sep);
        const pattern = segments.splice(segments.findIndex(isGlob)).join('/');
        const globs = prefixesOf(resolve(folder, segments.join(sep))).map((start) => new Glob(start, pattern));
        this.#globs.push(...globs);
        if (trees.some((tree) => tree.paths.some((file) => globs.some((glob) => glob.matches(file))))) return [];
        throw new Error(`${path} matches no file, either in the working tree or in the revision.`);
      }
      const cause = existsSync(place)
        ? 'has no file that git lists. It is empty, ignored, or inside a submodule'
        : 'exists neither in the working tree nor in the revision';
      throw new Error(`${path} ${cause}.`);
    });
  }

  has(path: string): boolean {
    return isUnder(path, this.#prefixes) || this.#globs.some((glob) => glob.matches(path));
  }

  readableFilesIn(tree: FileTree): string[] {
    return tree.paths.filter((path) => isReadable(path) && this.has(path) && tree.kindOf(path) === 'file').sort();
  }

  /** The submodules, and the symbolic links that may lead to TypeScript files which are not scanned. */
  skippedIn(oldTree: FileTree, newTree: FileTree): Map<string, EntryKind> {
    const skipped = new Map<string, EntryKind>();
    for (const tree of [oldTree, newTree]) {
      for (const path of tree.paths.filter((each) => this.has(each) || this.#globs.some((g) => g.leadsInto(each)))) {
        const kind = tree.kindOf(path);
        // Once a link is gone, nothing says where it led.
        const isLinkOut = (): boolean =>
          newTree.kindOf(path) === kind ? this.#leadsOutside(path) : isReadable(path) || !extname(path);
        if (kind === 'submodule' || (kind === 'symbolic link' && isLinkOut())) skipped.set(path, kind);
      }
    }
    return skipped;
  }

  #leadsOutside(link: string): boolean {
    const place = join(this.#root, link);
    if (!existsSync(place) || !(isReadable(link) || statSync(place).isDirectory())) return false;
    const target = this.#fromRoot(realpathSync.native(place));
    return target === undefined || !this.has(target);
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
