import { ParseCache, Project } from '../../../../cli/scan/project.js';
import { Revision } from '../../../../cli/scan/revision.js';

/** The text of `a.ts`, or texts by their paths. */
export type Files = string | Record<string, string>;

/** A revision made of texts, for tests that do not concern git. */
export function revisionOf(files: Files) {
  const texts = new Map(Object.entries(typeof files === 'string' ? { 'a.ts': files } : files));
  const paths = [...texts.keys()];
  const tree = {
    paths,
    kindOf: (path: string) => (texts.has(path) ? ('file' as const) : undefined),
    read: (wanted: readonly string[]) => wanted.map((path) => texts.get(path)!),
  };
  const scanned = paths.filter((path) => !path.endsWith('.json'));
  const revision = new Revision(new Project(tree, scanned, new ParseCache()));
  for (const error of revision.syntaxErrors.values()) throw error;
  return revision;
}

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
