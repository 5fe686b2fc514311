import { join, relative, sep } from 'node:path';
import { listOf, printable } from '../../src/adapter-kit.js';
import { reasonOf, type Outcome } from '../outcome.js';
import { committedTree, workingTree } from './file-trees.js';
import { findingsBetween, type Finding, type Verdict } from './findings.js';
import { Repository } from './git.js';
import { ParseCache, Project } from './project.js';
import { Revision } from './revision.js';
import { Selection } from './selection.js';

interface ScanOptions {
  readonly against: string;
  readonly json?: boolean | undefined;
}

const VERDICT_ORDER: readonly Verdict[] = ['breaking', 'unchecked', 'safe'];

/** How git-crypt and Git LFS store a file. The first starts with a zero byte, so it has been decoded as UTF-16. */
const FILTERED_CONTENTS = /^(G\u4954\u4352\u5950|version https:\/\/git-lfs)/;

/** Compares the TypeScript enums under `paths` with those in a git revision. `folder` is the working directory. */
export function scan(paths: readonly string[], { against, json }: ScanOptions, folder: string): Outcome {
  const repository = new Repository(folder);
  const show = (path: string): string => relative(folder, join(repository.root, path)).replaceAll(sep, '/');
  const oldTree = committedTree(repository, repository.commitOf(against));
  const newTree = workingTree(repository);
  const selection = new Selection(repository.root, folder, paths, [oldTree, newTree]);
  const skipped = selection.skippedIn(newTree).map((path) => `${show(path)} (a ${newTree.kindOf(path)})`);

  const cache = new ParseCache();
  const oldProject = new Project(oldTree, selection.typeScriptFilesIn(oldTree), cache);
  const newProject = new Project(newTree, selection.typeScriptFilesIn(newTree), cache);
  if (!oldProject.scanned.length && !newProject.scanned.length) {
    throw new Error(`There is no TypeScript file under ${listOf(paths)}.${skippedNote(skipped)}`);
  }
  const before = new Revision(oldProject);
  const after = new Revision(newProject);

  // A file that cannot be read may hide a breaking change, unless the file is the same on both sides.
  for (const [path, error] of [...after.syntaxErrors, ...before.syntaxErrors]) {
    if (oldProject.textOf(path) === newProject.textOf(path)) continue;
    if (after.syntaxErrors.has(path)) throw new Error(`${show(path)} cannot be parsed: ${reasonOf(error)}`);
    const remedy = 'Compare with another revision, or give paths that leave the file out.';
    throw new Error(`${show(path)} cannot be parsed as it is in ${against}: ${reasonOf(error)}. ${remedy}`);
  }
  skipped.push(...[...after.syntaxErrors.keys()].map((path) => `${show(path)} (unchanged, and cannot be parsed)`));
  const filtered = after.enums.find(({ file }) => FILTERED_CONTENTS.test(oldProject.textOf(file) ?? ''));
  if (filtered) {
    throw new Error(`git stores ${show(filtered.file)} encrypted or in LFS. Give paths that leave the file out.`);
  }

  const findings = findingsBetween(before, after, show)
    .map((finding) => ({ ...finding, file: show(finding.file) }))
    .sort((a, b) => VERDICT_ORDER.indexOf(a.verdict) - VERDICT_ORDER.indexOf(b.verdict));
  return {
    code: findings.some(({ verdict }) => verdict === 'breaking') ? 1 : 0,
    output: json ? `${JSON.stringify(findings.map(jsonOf), null, 2)}\n` : findings.map(lineOf).join(''),
    note: summaryOf(findings, after, against) + skippedNote(skipped),
  };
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

function summaryOf(findings: readonly Finding[], { enums }: Revision, against: string): string {
  const counts = VERDICT_ORDER.map((kind) => `${findings.filter(({ verdict }) => verdict === kind).length} ${kind}`);
  const ignored = enums.filter(({ isIgnored }) => isIgnored).length;
  const compared = enums.length - ignored;
  const result = findings.length ? counts.join(', ') : 'nothing has changed';
  const ignoredNote = ignored ? ` Left out by enumerion-ignore: ${ignored}.` : '';
  return `Compared ${compared} ${compared === 1 ? 'enum' : 'enums'} with ${against}: ${result}.${ignoredNote}`;
}

function skippedNote(skipped: readonly string[]): string {
  return skipped.length ? ` Not scanned: ${listOf(skipped)}.` : '';
}
