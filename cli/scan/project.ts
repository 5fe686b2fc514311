import type { FileTree } from './file-trees.js';
import { ImportResolver } from './import-resolver.js';
import type { Binding } from './scope.js';
import { SourceFile } from './source-file.js';

/** Parses each text once, so that a file which has not changed serves both revisions. */
export class ParseCache {
  readonly #byPath = new Map<string, { readonly text: string; readonly result: SourceFile | Error }>();

  parse(path: string, text: string): SourceFile | Error {
    const known = this.#byPath.get(path);
    if (known?.text === text) return known.result;
    let result: SourceFile | Error;
    try {
      result = new SourceFile(path, text);
    } catch (error) {
      result = error as Error;
    }
    this.#byPath.set(path, { text, result });
    return result;
  }
}

/** The source files of one revision, and the imports between them. A file is read when it is first needed. */
export class Project {
  readonly #tree: FileTree;
  readonly #cache: ParseCache;
  readonly #imports: ImportResolver;
  readonly #texts: Map<string, string | undefined>;
  readonly #files = new Map<string, SourceFile | Error>();

  /** `scanned` are the files to look for enums in. An import may lead to any other file of the tree. */
  constructor(
    tree: FileTree,
    readonly scanned: readonly string[],
    cache: ParseCache,
  ) {
    this.#tree = tree;
    this.#cache = cache;
    this.#imports = new ImportResolver(tree, (path) => this.textOf(path));
    this.#texts = new Map(tree.read(scanned).map((text, i) => [scanned[i]!, text]));
  }

  textOf(path: string): string | undefined {
    if (!this.#texts.has(path)) {
      this.#texts.set(path, this.#tree.kindOf(path) === 'file' ? this.#tree.read([path])[0] : undefined);
    }
    return this.#texts.get(path);
  }

  /** The error if the file cannot be parsed, and `undefined` if there is no such file. */
  fileAt(path: string): SourceFile | Error | undefined {
    const text = this.textOf(path);
    if (text !== undefined && !this.#files.has(path)) this.#files.set(path, this.#cache.parse(path, text));
    return this.#files.get(path);
  }

  /** `undefined` for a package, and for a file that is missing, ignored or cannot be parsed. */
  importedFile(importer: string, specifier: string): SourceFile | undefined {
    const path = this.#imports.resolve(importer, specifier);
    const file = path === undefined ? undefined : this.fileAt(path);
    return file instanceof SourceFile ? file : undefined;
  }

  exportOf(file: SourceFile, name: string, visited = new Set<SourceFile>()): Binding | undefined {
    const own = file.scope.exports!.get(name);
    if (own || name === 'default' || visited.has(file)) return own;
    visited.add(file);
    for (const specifier of file.starExports) {
      const source = this.importedFile(file.scope.file.path, specifier);
      const binding = source && this.exportOf(source, name, visited);
      if (binding) return binding;
    }
    return undefined;
  }
}
