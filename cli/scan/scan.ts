import { join, relative, sep } from 'node:path';
import { listOf, printable } from '../../src/adapter-kit.js';
import { reasonOf, type Outcome } from '../outcome.js';
import { committedTree, workingTree } from './file-trees.js';
import { compare, type Comparison, type Finding } from './findings.js';
import { Repository } from './git.js';
import type { Verdict } from './member-changes.js';
import { codeWarnings, fileWarnings, unmarkedWarning } from './not-compared.js';
import { ParseCache, Project } from './project.js';
import { Revision } from './revision.js';
import { Selection } from './selection.js';

interface ScanOptions {
  readonly against: string;
  readonly json?: boolean | undefined;
  readonly storedOnly?: boolean | undefined;
}

const VERDICT_ORDER: readonly Verdict[] = ['breaking', 'unchecked', 'safe'];

/** How git-crypt and Git LFS store a file. The first starts with a zero byte, so it has been decoded as UTF-16. */
const FILTERED_CONTENTS = /^(G\u4954\u4352\u5950|version https:\/\/git-lfs)/;

/** Compares the enums under `paths` with those in a git revision. `folder` is the working directory. */
export function scan(paths: readonly string[], options: ScanOptions, folder: string): Outcome {
  const { against, json, storedOnly = false } = options;
  const repository = new Repository(folder);
  const show = (path: string): string => relative(folder, join(repository.root, path)).replaceAll(sep, '/');
  const commit = repository.commitOf(against);
  const oldTree = committedTree(repository, commit);
  const newTree = workingTree(repository);
  const selection = new Selection(repository.root, folder, paths, [oldTree, newTree]);
  const skipped = Array.from(selection.skippedIn(oldTree, newTree), ([path, kind]) => `${show(path)} (a ${kind})`);

  const cache = new ParseCache();
  const oldProject = new Project(oldTree, selection.readableFilesIn(oldTree), cache);
  const newProject = new Project(newTree, selection.readableFilesIn(newTree), cache);
  if (!oldProject.scanned.length && !newProject.scanned.length) {
    throw new Error(`There is no TypeScript file under ${listOf(paths)}, and no Prisma schema.${skippedNote(skipped)}`);
  }
  const before = new Revision(oldProject, newProject);
  const after = new Revision(newProject, oldProject);

  // A file that cannot be read may hide a breaking change, unless the file is the same on both sides.
  for (const [path, error] of [...after.syntaxErrors, ...before.syntaxErrors]) {
    if (oldProject.textOf(path) === newProject.textOf(path)) continue;
    if (after.syntaxErrors.has(path)) throw new Error(`${show(path)} cannot be parsed: ${reasonOf(error)}`);
    const remedy = 'Compare with another revision, or give paths that leave the file out.';
    throw new Error(`${show(path)} cannot be parsed as it is in ${against}: ${reasonOf(error)}. ${remedy}`);
  }
  skipped.push(...[...after.syntaxErrors.keys()].map((path) => `${show(path)} (unchanged and cannot be parsed)`));

  const behind = behindNote(repository, commit, against);
  const comparison = compare({ before, after, show, behind }, { storedOnly });
  for (const path of oldProject.scanned.filter((each) => FILTERED_CONTENTS.test(oldProject.textOf(each)!))) {
    if (comparison.compared.some(({ file }) => file === path)) {
      throw new Error(`git stores ${show(path)} encrypted or in LFS. Give paths that leave the file out.`);
    }
    skipped.push(`${show(path)} (encrypted or in LFS)`);
  }

  const findings = comparison.findings
    .map((finding) => ({ ...finding, file: show(finding.file) }))
    .sort((a, b) => VERDICT_ORDER.indexOf(a.verdict) - VERDICT_ORDER.indexOf(b.verdict));
  const unmarked = comparison.unmarked.filter(({ file }) => oldProject.textOf(file) !== newProject.textOf(file));
  const warnings = [
    ...unmarkedWarning(unmarked, show),
    ...codeWarnings(oldProject, newProject, show),
    ...fileWarnings(selection, oldTree, newTree, show),
    ...(behind && findings.length ? [behind] : []),
  ];
  return {
    code: findings.some(({ verdict }) => verdict === 'breaking') ? 1 : 0,
    output: json ? `${JSON.stringify(findings.map(jsonOf), null, 2)}\n` : findings.map(lineOf).join(''),
    note: summaryOf(comparison, after, against) + skippedNote(skipped),
    ...(warnings.length > 0 && { warnings }),
  };
}

/** What the revision has gained since the branch left it looks as if the branch had removed it. */
function behindNote(repository: Repository, commit: string, against: string): string | undefined {
  const base = repository.mergeBaseWith(commit);
  if (base === commit) return undefined;
  if (!base) return `This branch may be behind ${against}, since git finds no commit in both. Fetch the whole history.`;
  return `This branch is behind ${against}. Run "git merge ${against}", or scan with --against ${base.slice(0, 12)}.`;
}

function lineOf({ file, line, verdict, enum: name, member, message }: Finding): string {
  const subject = member === undefined ? name : `${name}.${member}`;
  return `${printable(`${file}:${line}: ${verdict}: ${subject}: ${message}`)}\n`;
}

/** The keys of `check --json` come first. */
function jsonOf({ enum: name, verdict, message, file, line, member }: Finding): object {
  const unchecked = verdict === 'unchecked' || undefined;
  return { enum: name, breaking: verdict === 'breaking', message, file, line, member, unchecked };
}

function summaryOf({ findings, compared, unmarked }: Comparison, { enums }: Revision, against: string): string {
  const counts = VERDICT_ORDER.map((kind) => `${findings.filter(({ verdict }) => verdict === kind).length} ${kind}`);
  const leftOut = (reason: string, { length }: readonly unknown[]): string =>
    length ? ` Left out by ${reason}: ${length}.` : '';
  const ignored = enums.filter(({ isIgnored }) => isIgnored);
  const notStored = unmarked.filter(({ kind }) => kind === 'TypeScript');
  const result = findings.length ? counts.join(', ') : 'nothing has changed';
  const total = `Compared ${compared.length} ${compared.length === 1 ? 'enum' : 'enums'} with ${against}: ${result}.`;
  return total + leftOut('enumerion-ignore', ignored) + leftOut('--stored-only', notStored);
}

function skippedNote(skipped: readonly string[]): string {
  return skipped.length ? ` Not scanned: ${listOf(skipped)}.` : '';
}
