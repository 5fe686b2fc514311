import enumerion from 'enumerion/eslint';
import { Linter } from 'eslint';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import { ratioOf, record } from './compare.js';

const listOf = (length: number, item: (i: number) => string) => Array.from({ length }, (_, i) => item(i)).join('\n');

/** One cast is a mistake, to show that the rule ran. */
const START = `
  import { Enum } from 'enumerion';
  class Status extends Enum<typeof Status> { static readonly PAID = new Status(); static { this.seal(); } }
  declare const input: unknown;
  input as { status: Status };`;

/** Each interface refers to four others, so nearly all can be reached from any of them. */
const linkedCasts = (count: number) =>
  listOf(count, (i) => {
    const links = listOf(4, (n) => `link${n}: Row${(i * 4 + n + 1) % count};`);
    return `interface Row${i} { id: number; ${links} }\ninput as Row${i};`;
  });

const endlessCast = (width: number) =>
  `interface Endless<T> { ${listOf(width, (i) => `next${i}: Endless<[T, ${i}]>;`)} }\ninput as Endless<0>;`;

/** The CPU time of linting with `no-unsafe-cast`. The benchmark runs where `enumerion` resolves to the built package. */
function lintingTime(code: string): number {
  const cwd = mkdtempSync(join(__dirname, 'eslint-'));
  try {
    const file = join(cwd, 'main.ts');
    writeFileSync(file, START + code);
    const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types: [] };
    const program = ts.createProgram([file], options);
    program.getTypeChecker();
    const config: Linter.Config = {
      files: ['*.ts'],
      languageOptions: { parser, parserOptions: { programs: [program] } },
      plugins: { enumerion },
      rules: { 'enumerion/no-unsafe-cast': 'error' },
    };
    const start = process.cpuUsage();
    const reports = new Linter({ cwd }).verify(START + code, config, file);
    const { user, system } = process.cpuUsage(start);
    if (reports.map(({ messageId }) => messageId).join() !== 'nested') throw new Error('The reports are wrong.');
    return user + system;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function compareLinting(work: string, code: string, against: string, smaller: string, target: number) {
  const rounds = Array.from({ length: 5 }, () => [lintingTime(code), lintingTime(smaller)]);
  record(work, against, ratioOf(rounds, 0, 1), target);
}

export function eslint() {
  compareLinting(
    'no-unsafe-cast, 1,500 casts over linked interfaces',
    linkedCasts(1500),
    '150 casts',
    linkedCasts(150),
    12,
  );
  compareLinting(
    'no-unsafe-cast, an endless generic type of 40 properties',
    endlessCast(40),
    '4 properties',
    endlessCast(4),
    2,
  );
}
