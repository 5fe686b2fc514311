import { posix } from 'node:path';
import { importTargets, matchPattern, withExtensions } from '../import-paths.js';
import { jsonAt, tsconfigFor, type ReadText } from '../tsconfig-reader.js';
import type { FileTree } from './file-trees.js';

type Manifest = Record<'typings' | 'types' | 'main' | 'typesVersions' | 'imports', unknown>;

/** Finds the file of the repository that the compiler would take for an import. */
export class ImportResolver {
  readonly #tree: FileTree;
  readonly #read: ReadText;
  readonly #known = new Map<string, string | undefined>();

  constructor(tree: FileTree, read: ReadText) {
    this.#tree = tree;
    this.#read = read;
  }

  /** `undefined` for a package, for a file that git does not list, and where more than one file could be meant. */
  resolve(importer: string, specifier: string): string | undefined {
    const key = `${importer}\0${specifier}`;
    if (!this.#known.has(key)) this.#known.set(key, this.#find(importer, specifier));
    return this.#known.get(key);
  }

  #find(importer: string, specifier: string): string | undefined {
    const tsconfig = tsconfigFor(importer, this.#read);
    const suffixes = tsconfig?.moduleSuffixes?.length ? tsconfig.moduleSuffixes : [''];
    const fileAt = (target: string): string | undefined =>
      withExtensions(target)
        .flatMap((path) => suffixes.map((suffix) => path.replace(/(\.d)?\.\w+$/, (end) => suffix + end)))
        .find((path) => this.#tree.kindOf(path));

    for (const target of importTargets(importer, specifier, () => tsconfig)) {
      const file = fileAt(target);
      if (file) return file;
      const { typings, types, main, typesVersions } = jsonAt<Manifest>(posix.join(target, 'package.json'), this.#read);
      if (typesVersions) return undefined;
      // An entry that is not found may be a build's output, so the folder's index is no substitute for it.
      const entry = typings ?? types ?? main;
      if (typeof entry === 'string') return fileAt(posix.join(target, entry));
      const index = fileAt(posix.join(target, 'index'));
      if (index) return index;
    }
    if (!specifier.startsWith('#')) return undefined;
    // Which condition applies depends on who builds the code, so all of them must agree.
    const [file, ...others] = new Set(this.#packageImports(importer, specifier).flatMap((each) => fileAt(each) ?? []));
    return others.length ? undefined : file;
  }

  /** The targets, under every condition, that the nearest package.json gives for a specifier such as `#lib/a`. */
  #packageImports(inner: string, specifier: string): string[] {
    const folder = posix.dirname(inner);
    const manifest = posix.join(folder, 'package.json');
    if (this.#read(manifest) === undefined) return folder === '.' ? [] : this.#packageImports(folder, specifier);
    const imports = Object.entries(jsonAt<Manifest>(manifest, this.#read).imports ?? {});
    const patterns = imports.map(([pattern, target]): [string, string[]] => [pattern, stringsIn(target)]);
    const targets = matchPattern(specifier, patterns) ?? [];
    return targets.filter((target) => target.startsWith('./')).map((target) => posix.join(folder, target));
  }
}

function stringsIn(value: unknown): string[] {
  return typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
}
