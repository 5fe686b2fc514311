import { posix } from 'node:path';
import { CONFIG_DIR, type Tsconfig } from './tsconfig-reader.js';

/** The paths that an import may name, before any extension is added. Packages are not searched. */
export function importTargets(importer: string, specifier: string, tsconfig: () => Tsconfig | undefined): string[] {
  if (!/^\.\.?(\/|$)/.test(specifier)) return aliasTargets(specifier, tsconfig());
  // `.` and `..` name a folder, and never a file beside that folder.
  return [posix.join(posix.dirname(importer), specifier.replace(/(^|\/)\.\.?$/, '$&/'))];
}

/** The files that a target may stand for, in the order in which the compiler tries them. */
export function typeScriptFilesAt(target: string): string[] {
  return [...withExtensions(target), ...withExtensions(posix.join(target, 'index'))];
}

function aliasTargets(specifier: string, tsconfig: Tsconfig | undefined): string[] {
  const { baseUrl, aliases } = tsconfig ?? {};
  const targets = matchPattern(specifier, Object.entries(aliases?.paths ?? {}));
  if (!targets) return baseUrl === undefined ? [] : [posix.join(baseUrl, specifier)];
  return targets.map((target) =>
    target.startsWith(CONFIG_DIR)
      ? posix.join(posix.dirname(tsconfig!.path), target.slice(CONFIG_DIR.length))
      : posix.join(baseUrl ?? aliases!.folder, target),
  );
}

/** The targets of the pattern that fits best, in the `paths` of a tsconfig or the `imports` of a package. */
export function matchPattern(specifier: string, patterns: readonly [string, string[]][]): string[] | undefined {
  const matches = patterns.flatMap(([pattern, targets]) => {
    if (pattern === specifier) return { rank: Infinity, targets };
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined || !specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
    const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
    return { rank: prefix.length, targets: targets.map((target) => target.replace('*', () => middle)) };
  });
  // An exact pattern wins, and then the one with the longest prefix.
  return matches.sort((a, b) => b.rank - a.rank)[0]?.targets;
}

/** The files that a target may stand for, if it is not a folder. */
export function withExtensions(target: string): string[] {
  if (target.endsWith('/')) return [];
  if (/\.(tsx|[cm]?ts)$/.test(target)) return [target];
  const [, stem, format] = /^(.*?)(?:\.([cm])js|\.jsx?)?$/s.exec(target)!;
  return format ? [`${stem}.${format}ts`, `${stem}.d.${format}ts`] : [`${stem}.ts`, `${stem}.tsx`, `${stem}.d.ts`];
}
