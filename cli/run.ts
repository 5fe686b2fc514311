import { createRequire } from 'node:module';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { describe, type AnyMachine } from '../src/adapter-kit.js';
import { toDot, toMermaid } from '../src/index.js';
import type { ConstraintOptions } from '../adapters/sql/constraint.js';
import { check } from './check.js';
import { loadExport } from './exported-enums.js';
import { reasonOf, type Outcome } from './outcome.js';
import { scan } from './scan/scan.js';
import { scriptOf } from './script.js';

const HELP = `Usage:
  enumerion scan PATH... --against REVISION [--stored-only] [--json]
  enumerion check MODULE [--lock FILE] [--update [--force]] [--json]
  enumerion sql MODULE EXPORT --dialect D --table T --column C
                [--schema S] [--initial NAME]... [--down]
                [--format client|drizzle]
  enumerion diagram MODULE EXPORT [--format mermaid|dot]
  enumerion --help | --version

scan     Compares the TypeScript, Prisma and Drizzle enums under each PATH with
         those in a git revision, and any set under // enumerion-stored.
         --stored-only leaves out the TypeScript enums without that comment.
         A PATH may be a quoted glob. It runs none of the files.
check    Compares the Enum classes, codecs and machines that MODULE exports
         with the lock file, by default enums.lock.json. --update records
         safe changes, and with --force breaking ones too.
sql      Prints the SQL that makes a database hold the rules of EXPORT, or
         with --down drops them. D is postgres, sqlite or mysql. The script is
         for the database's own client, or for a Drizzle migration.
diagram  Prints the transitions of EXPORT.

MODULE is run. A TypeScript one needs the package jiti.
Exit 0: done. 1: scan found a breaking change, or check found any change or no
lock. 2: it could not run.
`;

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;

export async function run(args: string[]): Promise<Outcome> {
  const [command, ...rest] = args;
  if (args.includes('--help') || args.includes('-h')) return { code: 0, output: HELP };
  if (args.includes('--version')) return { code: 0, output: `${version()}\n` };

  switch (command) {
    case 'scan': {
      const { values, positionals } = parse(rest, ['PATH...'], { against: text, json: flag, 'stored-only': flag });
      const { against, json, 'stored-only': storedOnly } = values;
      if (against === undefined) throw usageError('scan needs --against and a revision, such as origin/main.');
      return scan(positionals, { against, json, storedOnly }, process.cwd());
    }
    case 'check': {
      const { values, positionals } = parse(rest, ['MODULE'], { lock: text, update: flag, force: flag, json: flag });
      if (values.force && !values.update) throw usageError('--force does nothing without --update.');
      return check(positionals[0]!, values);
    }
    case 'sql': {
      const options = {
        dialect: text,
        table: text,
        column: text,
        schema: text,
        initial: { ...text, multiple: true },
        down: flag,
        format: { ...text, default: 'client' },
      } as const;
      const { values, positionals } = parse(rest, ['MODULE', 'EXPORT'], options);
      const missing = ['dialect', 'table', 'column'].find((option) => !(option in values));
      if (missing) throw usageError(`sql needs --${missing}.`);
      const { down = false, format, ...place } = values;
      if (format !== 'client' && format !== 'drizzle') {
        throw usageError(`--format cannot be ${describe(format)}. Use client or drizzle.`);
      }
      const source = await loadExport(positionals[0]!, positionals[1]!);
      return { code: 0, output: scriptOf(source, place as ConstraintOptions, down, format) };
    }
    case 'diagram': {
      const { values, positionals } = parse(rest, ['MODULE', 'EXPORT'], { format: { ...text, default: 'mermaid' } });
      const draw = DIAGRAMS.get(values.format);
      if (!draw) throw usageError(`--format cannot be ${describe(values.format)}. Use mermaid or dot.`);
      return { code: 0, output: draw((await loadExport(positionals[0]!, positionals[1]!)) as AnyMachine) };
    }
    default:
      throw usageError(
        `${command === undefined ? 'No command was given' : `There is no command ${describe(command)}`}. Use scan, check, sql or diagram.`,
      );
  }
}

const DIAGRAMS = new Map([
  ['mermaid', toMermaid],
  ['dot', toDot],
]);

type Parsed<O extends ParseArgsConfig['options']> = ReturnType<
  typeof parseArgs<{ options: O & object; allowPositionals: true }>
>;

function parse<const O extends NonNullable<ParseArgsConfig['options']>>(
  args: string[],
  wanted: string[],
  options: O,
): Parsed<O> {
  let parsed: Parsed<O>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node goes on to explain `--`, which is seldom what was meant.
    throw usageError(`${reasonOf(error).split(/\.( |$)/)[0]}.`);
  }
  const { length } = parsed.positionals;
  if (length < wanted.length) throw usageError(`${wanted[length]!.replace('...', '')} is missing.`);
  const takesMany = wanted.at(-1)!.endsWith('...');
  if (length > wanted.length && !takesMany) {
    throw usageError(`${describe(parsed.positionals[wanted.length])} is one argument too many.`);
  }
  return parsed;
}

function usageError(problem: string): Error {
  return new Error(`${problem} See "enumerion --help".`);
}

function version(): string {
  return (createRequire(__filename)('enumerion/package.json') as { version: string }).version;
}
