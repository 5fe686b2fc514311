import { compare } from '../../../../cli/scan/findings.js';
import { ParseCache, Project } from '../../../../cli/scan/project.js';
import { Revision } from '../../../../cli/scan/revision.js';

/** The text of `a.ts`, or texts by their paths. */
export type Files = string | Record<string, string>;

function projectOf(files: Files) {
  const texts = new Map(Object.entries(typeof files === 'string' ? { 'a.ts': files } : files));
  const paths = [...texts.keys()];
  const tree = {
    paths,
    kindOf: (path: string) => (texts.has(path) ? ('file' as const) : undefined),
    idOf: (path: string) => texts.get(path),
    read: (wanted: readonly string[]) => wanted.map((path) => texts.get(path)!),
  };
  const scanned = paths.filter((path) => !path.endsWith('.json'));
  return new Project(tree, scanned, new ParseCache());
}

/** A revision made of texts, for tests that do not concern git. */
export function revisionOf(files: Files, other = files) {
  const revision = new Revision(projectOf(files), projectOf(other));
  for (const error of revision.syntaxErrors.values()) throw error;
  return revision;
}

export function comparisonOf(before: Files, after: Files, options = {}) {
  return compare(
    { before: revisionOf(before, after), after: revisionOf(after, before), show: (path) => path },
    options,
  );
}

export const verdictsOf = (before: Files, after: Files, options = {}) =>
  comparisonOf(before, after, options).findings.map(
    ({ verdict, enum: name, member }) => `${verdict} ${member ? `${name}.${member}` : name}`,
  );

/** The compiler emits -0 as 0. */
const shown = (value: unknown) => (typeof value === 'object' ? '?' : value === 0 ? 0 : value);

/** Each member's value by its full name. */
export function valuesIn(files: Files) {
  return Object.fromEntries(
    revisionOf(files).enums.flatMap(({ fullName, members }) =>
      [...members.values()].map(({ name, value }) => [`${fullName}.${name}`, shown(value)]),
    ),
  );
}
