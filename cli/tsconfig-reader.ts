import type { Node } from '@babel/types';
import { posix } from 'node:path';
import { parseExpression } from './babel-parser.js';

/** Gives `undefined` where there is no file. Paths have forward slashes. */
export type ReadText = (path: string) => string | undefined;

export const CONFIG_DIR = '${configDir}';

/** The settings of one tsconfig file and of those that it extends, with every path resolved but those of `paths`. */
export interface Tsconfig {
  readonly path: string;
  readonly baseUrl?: string | undefined;
  /** The `paths` option, and the folder of the file that sets it. */
  readonly aliases?: { readonly folder: string; readonly paths: Record<string, string[]> } | undefined;
  readonly moduleSuffixes?: readonly string[] | undefined;
  readonly files?: readonly string[] | undefined;
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
}

interface TsconfigJson {
  readonly extends?: string | string[];
  readonly compilerOptions?: {
    readonly baseUrl?: string | null;
    readonly paths?: Record<string, string[]> | null;
    readonly moduleSuffixes?: string[] | null;
  };
  readonly references?: { readonly path: string }[];
  readonly files?: string[];
  readonly include?: string[];
  readonly exclude?: string[];
}

/**
 * The settings that a source file is compiled with. They are those of the nearest tsconfig.json, unless that leaves
 * the file to one of its `references`, as in a Vite project.
 */
export function tsconfigFor(file: string, read: ReadText): Tsconfig | undefined {
  for (let folder = posix.dirname(file); ; folder = posix.dirname(folder)) {
    const path = posix.join(folder, 'tsconfig.json');
    if (read(path) !== undefined) {
      const projects = [...withReferences(path, read)].map((each) => settingsOf(each, read, []));
      // As in an editor, a referenced project comes before the one that refers to it.
      return projects.slice(1).find((project) => includes(project, file)) ?? projects[0];
    }
    if (posix.dirname(folder) === folder) return undefined;
  }
}

function withReferences(path: string, read: ReadText, found = new Set<string>()): Set<string> {
  if (found.has(path) || read(path) === undefined) return found;
  found.add(path);
  for (const reference of jsonAt(path, read).references ?? []) {
    const target = resolveFrom(path, reference.path);
    withReferences(target.endsWith('.json') ? target : posix.join(target, 'tsconfig.json'), read, found);
  }
  return found;
}

/** A base that is in a package is not read. Such a base seldom says where a project's own files are. */
function settingsOf(path: string, read: ReadText, extenders: readonly string[]): Tsconfig {
  const { extends: bases, compilerOptions, files, include, exclude } = jsonAt(path, read);
  const inherited = [bases ?? []]
    .flat()
    .filter((base) => base.startsWith('.'))
    .map((base) => resolveFrom(path, base.endsWith('.json') ? base : `${base}.json`))
    .filter((base) => !extenders.includes(base))
    .map((base) => settingsOf(base, read, [...extenders, path]));
  const resolve = (target: string): string => resolveFrom(path, target, extenders[0]);
  // `null` takes back what a base has set.
  const { baseUrl, paths, moduleSuffixes } = compilerOptions ?? {};
  return {
    ...inherited.reduce((all, base) => ({ ...all, ...base }), {}),
    path,
    ...(baseUrl !== undefined && { baseUrl: baseUrl === null ? undefined : resolve(baseUrl) }),
    ...(paths !== undefined && { aliases: paths ? { folder: posix.dirname(path), paths } : undefined }),
    ...(moduleSuffixes !== undefined && { moduleSuffixes: moduleSuffixes ?? undefined }),
    ...(files && { files: files.map(resolve) }),
    ...(include && { include: include.map(resolve) }),
    ...(exclude && { exclude: exclude.map(resolve) }),
  };
}

/** `${configDir}` stands for the folder of the file that is compiled with, not of a base that it extends. */
function resolveFrom(file: string, target: string, outermost = file): string {
  const [from, rest] = target.startsWith(CONFIG_DIR) ? [outermost, target.slice(CONFIG_DIR.length)] : [file, target];
  return posix.join(posix.dirname(from), rest.replaceAll('\\', '/'));
}

function includes({ path, files, include, exclude = [] }: Tsconfig, file: string): boolean {
  const patterns = include ?? (files ? [] : [posix.dirname(path)]);
  const matches = (pattern: string): boolean => regExpOf(pattern).test(file);
  return files?.includes(file) || (patterns.some(matches) && !exclude.some(matches));
}

const WILDCARDS: Readonly<Record<string, string>> = { '**/': '(.*/)?', '*': '[^/]*', '?': '[^/]' };

/** A pattern that names a folder matches everything in it. */
function regExpOf(pattern: string): RegExp {
  const trimmed = pattern.replace(/\/$/, '');
  if (trimmed === '.') return /^/;
  return new RegExp(`^${trimmed.replace(/\*\*\/|[*?.+^${}()|[\]\\]/g, (part) => WILDCARDS[part] ?? `\\${part}`)}(/|$)`);
}

/** A tsconfig file may have comments and trailing commas, so it is read as JavaScript, which is not run. */
export function jsonAt<T extends object = TsconfigJson>(path: string, read: ReadText): Partial<T> {
  try {
    return dataIn(parseExpression(read(path) ?? '{}')) ?? {};
  } catch {
    // The compiler reports a broken file. Here it only means that an import is not found.
    return {};
  }
}

function dataIn(node: Node | null): unknown {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'NullLiteral') return null;
  if (node?.type === 'ArrayExpression') return node.elements.map(dataIn);
  if (node?.type !== 'ObjectExpression') return undefined;
  const properties = node.properties.filter((property) => property.type === 'ObjectProperty');
  return Object.fromEntries(properties.map(({ key, value }) => [String(dataIn(key)), dataIn(value)]));
}
