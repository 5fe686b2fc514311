import { marksIn, NO_MARKS, type Marks } from './marks.js';

export interface PrismaEnum extends Marks {
  readonly name: string;
  readonly line: number;
  /** The name of its type in the database. */
  readonly typeName: string;
  readonly values: readonly { readonly name: string; readonly value: string; readonly line: number }[];
}

const STRING = /"(?:\\.|[^"\\\r\n])*"/u.source;
const NAME = /[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*/u.source;
const MAP = `map\\s*\\(\\s*(?:name\\s*:\\s*)?(${STRING})\\s*\\)`;

// Prisma passes over whatever follows the brace that opens a block, so that counts as a comment too.
const STRING_OR_COMMENT = new RegExp(`${STRING}|//[^\\r\\n]*|/\\*[^]*?\\*/|(?<=\\{)[^\\r\\n]+`, 'gsu');
const BLOCK_START = new RegExp(`^(enum|model|type|view|generator|datasource)\\s*(${NAME})\\s*\\{$`, 'u');
const VALUE = new RegExp(`^(${NAME})\\s*(?:@\\s*${MAP})?$`, 'u');
const TYPE_NAME = new RegExp(`^@@\\s*${MAP}$`, 'u');

export function isPrismaSchema(path: string): boolean {
  return /\.prisma$/i.test(path);
}

/** The enums of a Prisma schema. Throws a `SyntaxError` at a line that could hide one, or hide one of its values. */
export function enumsInPrismaSchema(text: string): PrismaEnum[] {
  const comments: { start: number; end: number }[] = [];
  const code = text.replace(STRING_OR_COMMENT, (found, start: number) => {
    if (found.startsWith('"') && text[start - 1] !== '{') return found;
    comments.push({ start, end: start + found.length });
    return found.replace(/[^\r\n]/g, ' ');
  });
  const marks = marksIn(text, comments);

  const enums: PrismaEnum[] = [];
  let block: (Omit<PrismaEnum, 'values' | 'typeName'> & { kind: string; typeName: string }) | undefined;
  let values: PrismaEnum['values'][number][] = [];
  let line = 1;
  // The next block may start on the line that closes the last.
  for (const { 0: part, index } of code.matchAll(/\r\n?|\n|\}|\S[^\r\n]*/g)) {
    const statement = part.trimEnd();
    const start = BLOCK_START.exec(statement);
    if (!statement) {
      line++;
    } else if (!block && start) {
      block = { ...(marks.get(index) ?? NO_MARKS), kind: start[1]!, name: start[2]!, typeName: start[2]!, line };
      values = [];
    } else if (!block || start) {
      throw unexpected(statement, line);
    } else if (statement === '}') {
      if (block.kind === 'enum') enums.push({ ...block, values });
      block = undefined;
    } else if (block.kind === 'enum' && !/^@@\s*schema\b/.test(statement)) {
      const [, name, value] = VALUE.exec(statement) ?? [];
      const typeName = TYPE_NAME.exec(statement)?.[1];
      if (name) values.push({ name, value: value ? (JSON.parse(value) as string) : name, line });
      else if (typeName) block.typeName = JSON.parse(typeName) as string;
      else throw unexpected(statement, line);
    }
  }
  if (block) throw new SyntaxError(`The ${block.kind} ${block.name} has no closing brace on a line of its own.`);
  return enums;
}

function unexpected(statement: string, line: number): SyntaxError {
  return new SyntaxError(`Unexpected ${JSON.stringify(statement)} on line ${line}`);
}
