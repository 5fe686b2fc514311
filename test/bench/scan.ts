import { parse } from '@babel/parser';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { scan as scanCommand } from '../../cli/scan/scan.js';
import { ratioOf, record } from './compare.js';

const FILES = 5000;

const methodOf = (n: number) => `
  /** Finds the rows of kind ${n}. */
  async find${n}(id: string, options: { limit?: number } = {}): Promise<Row[]> {
    const rows = await this.repository.find({ where: { id, kind: ${n} }, take: options.limit ?? 20 });
    if (!rows.length) throw new NotFound(\`There is no row \${id}.\`);
    return rows.filter((row) => !row.isDeleted).map((row) => ({ ...row, name: row.name.trim() }));
  }`;

/** A service of about 4 kB, which is the size of an average file in an application. */
const serviceOf = (n: number) => `
import { NotFound, type Repository, type Row } from '../shared.js';

export class Service${n} {
  constructor(private readonly repository: Repository<Row>) {}
  ${Array.from({ length: 10 }, (_, i) => methodOf(n + i)).join('\n')}
}
`;

const enumOf = (n: number, extra = '') =>
  `export enum Status${n} { ${extra} Open = 'open', Paid = 'paid', Sent = 'sent', Void = 'void' }\n`;

/** A scan of a repository in which one enum in ten has changed, against reading and parsing each file once. */
export function scan() {
  // Only a file with an enum is parsed. The second case has no target: it shows the limit that a scan tends to.
  measure(10, 1);
  measure(1);
  measureGrowth();
}

/** What a generator writes for one enum: a comment, the enum, and a function that reads it. */
const generatedOf = (n: number, extra: string) => `
/** The states of message ${n}. */
${enumOf(n, extra)}
export function status${n}FromJson(text: string): Status${n} {
  return text === 'open' ? Status${n}.Open : Status${n}.Void;
}
`;

/** One generated file in which every enum has gained a member, against a file of a tenth of the enums. */
function measureGrowth() {
  const sizes = [10_000, 1000];
  const filesWith = (extra: string) =>
    sizes.map((length): File => [`${length}/api.ts`, Array.from({ length }, (_, n) => generatedOf(n, extra)).join('')]);
  // Each has a repository to itself, because a scan also looks at changed files outside its paths.
  const roots = filesWith('').map((file) => repositoryOf([file]));
  try {
    filesWith("Late = 'late',").forEach(([path, text], i) => writeFileSync(join(roots[i]!, path), text));
    const tasks = sizes.map((size, i) => () => scanExpecting(size, roots[i]!));
    const rounds = Array.from({ length: 5 }, () => tasks.map(timeOnce));
    record('scan of one generated file', '10000 enums against 1000', ratioOf(rounds, 0, 1), 12);
  } finally {
    for (const root of roots) rmSync(root, { recursive: true });
  }
}

type File = [path: string, text: string];

function repositoryOf(files: File[]) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'enumerion-bench-')));
  const git = (...args: string[]) => execFileSync('git', args, { cwd: root });
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  git('init', '--quiet');
  git('add', '--all');
  git('-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', 'commit', '--quiet', '--message', 'Start');
  return root;
}

function scanExpecting(changes: number, root: string) {
  const { output } = scanCommand(['.'], { against: 'HEAD', json: true }, root);
  if (JSON.parse(output!).length !== changes) throw new Error('The scan missed changes.');
}

function measure(filesPerEnum: number, target?: number) {
  const files = Array.from({ length: FILES }, (_, n): File => [
    `src/part${n % 100}/service${n}.ts`,
    serviceOf(n) + (n % filesPerEnum ? '' : enumOf(n)),
  ]);
  const root = repositoryOf(files);
  const paths = files.map(([path]) => join(root, path));
  try {
    const changed = [...paths.keys()].filter((n) => n % (filesPerEnum * 10) === 0);
    for (const n of changed) writeFileSync(paths[n]!, serviceOf(n) + enumOf(n, "Late = 'late',"));

    const parseAll = (parseOne: (path: string, text: string) => unknown) => () => {
      for (const path of paths) parseOne(path, readFileSync(path, 'utf8'));
    };
    const tasks = [
      () => scanExpecting(changed.length, root),
      parseAll((_, text) => parse(text, { sourceType: 'module', plugins: ['typescript'] })),
      parseAll((path, text) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest)),
    ];
    const rounds = Array.from({ length: 5 }, () => tasks.map(timeOnce));
    const work = `scan of 5,000 files, ${FILES / filesPerEnum} with an enum`;
    record(work, "Babel's parser", ratioOf(rounds, 0, 1), target);
    record(work, "TypeScript's parser", ratioOf(rounds, 0, 2), target);
  } finally {
    rmSync(root, { recursive: true });
  }
}

function timeOnce(task: () => void) {
  const start = performance.now();
  task();
  return performance.now() - start;
}
