// What a scan has seen and not compared. None of it changes the exit code.
import { listOf } from '../../src/adapter-kit.js';
import type { FileTree } from './file-trees.js';
import { STORED_MARK } from './marks.js';
import type { Project } from './project.js';
import type { ScannedEnum } from './revision.js';
import { isReadable, type Selection } from './selection.js';

const OTHER_CODE = /\.(vue|svelte|astro|jsx|[cm]?js|graphqls?|gql|proto|zmodel)$/i;
/** A project has many of these, such as its migrations, so one is named only when it is edited or deleted. */
const OTHER_DATA = /\.(sql|json|ya?ml)$/i;

const DECLARES_ENUM = /\benum\s+[^\s{]+\s*\{|\b(pgEnum|mysqlEnum)\b|\.enum\(\s*['"`]|enumerion-stored/;
const MENTIONS_ENUM = /\benum\b|\b(pgEnum|mysqlEnum)\b|enumerion-stored/i;

const DECLARES_CLASS = /\bextends\s+Enum\b|\bEnum\.define\(|\bthis\.seal\(/;
const WRITES_VALUES = /\bas:\s*['"]value['"]/g;
/** The option of an ORM's column, such as Drizzle's `text` or a Mongoose path. */
const INLINE_LIST = /\benum:\s*\[[^[\]]*\]/g;

export function unmarkedWarning(sets: readonly ScannedEnum[], show: (path: string) => string): string[] {
  const names = sets.map(({ fullName, file }) => `${fullName} (${show(file)})`);
  return warning('Unmarked sets in changed files', names, `If one is stored, put // ${STORED_MARK} above it.`);
}

/** What the scanned files hold besides sets. The text alone is enough to tell the reader where to look. */
export function codeWarnings(before: Project, after: Project, show: (path: string) => string): string[] {
  const changed = before.scanned
    .map((path) => ({ path, texts: [before.textOf(path)!, after.textOf(path) ?? ''] as const }))
    .filter(({ texts }) => texts[0] !== texts[1]);
  const filesWhere = (test: (earlier: string, later: string) => boolean): string[] =>
    changed.filter(({ texts }) => test(...texts)).map(({ path }) => show(path));
  const differIn = (pattern: RegExp) => (earlier: string, later: string) =>
    String(earlier.match(pattern)) !== String(later.match(pattern));
  const useCheck = 'Use "enumerion check" to compare them.';
  return [
    ...warning(
      'Changed files with Enum classes',
      filesWhere((earlier) => DECLARES_CLASS.test(earlier)),
      useCheck,
    ),
    ...warning("Files in which the options as: 'value' have changed", filesWhere(differIn(WRITES_VALUES)), useCheck),
    ...warning(
      'Files in which a list under "enum:" has changed',
      filesWhere(differIn(INLINE_LIST)),
      `If one is stored, make it a constant and put // ${STORED_MARK} above it.`,
    ),
  ];
}

export function fileWarnings(
  selection: Selection,
  oldTree: FileTree,
  newTree: FileTree,
  show: (path: string) => string,
): string[] {
  const isFileIn = (tree: FileTree) => (path: string) => tree.kindOf(path) === 'file';
  const matching = (tree: FileTree, paths: readonly string[], pattern: RegExp): string[] => {
    const files = paths.filter(isFileIn(tree));
    const texts = tree.read(files);
    return files.filter((_, i) => pattern.test(texts[i]!));
  };
  const changedAndMatching = (paths: readonly string[], pattern: RegExp): string[] => {
    const suspects = paths.filter(isFileIn(oldTree)).filter((path) => oldTree.idOf(path) !== newTree.idOf(path));
    const oldTexts = oldTree.read(suspects);
    return suspects.filter((path, i) => {
      const text = isFileIn(newTree)(path) ? newTree.read([path])[0]! : '';
      return text !== oldTexts[i] && (pattern.test(oldTexts[i]!) || pattern.test(text));
    });
  };

  const inside = (tree: FileTree, kind: RegExp): string[] =>
    tree.paths.filter((path) => kind.test(path) && selection.has(path));
  const otherKinds = new Set([
    ...changedAndMatching([...inside(oldTree, OTHER_CODE), ...inside(oldTree, OTHER_DATA)], MENTIONS_ENUM),
    ...matching(newTree, inside(newTree, OTHER_CODE), MENTIONS_ENUM),
  ]);
  const others = oldTree.paths.filter((path) => (isReadable(path) || OTHER_CODE.test(path)) && !selection.has(path));
  const outside = changedAndMatching(others, DECLARES_ENUM).map(
    (path) => `${show(path)}${newTree.kindOf(path) ? '' : ' (deleted)'}`,
  );
  return [
    ...warning(
      'Files that mention an enum, of a kind that is not read',
      [...otherKinds].map(show),
      'To compare an enum, declare it in a TypeScript file or a Prisma schema.',
    ),
    ...warning(
      'Changed files with enums outside the paths',
      outside,
      'To compare them, add their paths. Put a glob in quotes, so that it also finds what was deleted.',
    ),
  ];
}

function warning(title: string, items: readonly string[], remedy: string): string[] {
  if (!items.length) return [];
  const list = listOf(items);
  return [`Not compared. ${title} (${items.length}): ${list}${list.endsWith(items.at(-1)!) ? '' : ', …'}. ${remedy}`];
}
