import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ratioOf, record } from './compare.js';

const listOf = (length: number, item: (i: number) => string) => Array.from({ length }, (_, i) => item(i)).join('\n');

const members = (type: string, args: (i: number) => string) =>
  listOf(20, (i) => `static readonly M${i} = new ${type}(${args(i)});`);

const uses = (type: string) => `
  export const label${type}: string = ${type}.fromName('M1').label;
  export const names${type}: string[] = ${type}.values().map((member) => member.name);`;

const richClass = (type: string) => `
  export class ${type} extends Enum<typeof ${type}> {
    ${members(type, (i) => `'Label ${i}'`)}
    static { this.seal(); }
    private constructor(readonly label: string) { super(); }
  }
  ${uses(type)}`;

const handWrittenClass = (type: string) => `
  export class ${type} {
    private static readonly all: ${type}[] = [];
    ${members(type, (i) => `'M${i}', 'Label ${i}'`)}
    private constructor(readonly name: string, readonly label: string) { ${type}.all.push(this); }
    static values(): readonly ${type}[] { return ${type}.all; }
    static fromName(name: string): ${type} {
      const member = ${type}.all.find((candidate) => candidate.name === name);
      if (!member) throw new Error(name);
      return member;
    }
  }
  ${uses(type)}`;

const largeEnum = (member: (i: number) => string) => `export enum Large { ${listOf(2000, (i) => `${member(i)},`)} }`;

const LARGE_CODEC = `
  import { jsonCodec } from 'enumerion';
  export const codec = jsonCodec<{ value: Large }>({ value: Large });
  export const text: string = codec.encode({ value: Large.M1999 }).value;`;

/** Prints the CPU time of a whole run of `tsc`, which other work on the machine disturbs less than the clock. */
const TIMED_TSC = `
  process.on('exit', () => console.log(process.cpuUsage().user + process.cpuUsage().system));
  process.argv = [process.execPath, 'tsc', '--project', '.'];
  require('typescript/lib/tsc.js');`;

/** The benchmark is bundled into the root's build folder, where `enumerion` resolves to the built package. */
function checkingTime(program: string): number {
  const cwd = mkdtempSync(join(__dirname, 'type-checking-'));
  try {
    const compilerOptions = { strict: true, target: 'es2022', lib: ['es2022'], module: 'nodenext', types: [] };
    const config = { files: ['main.ts'], compilerOptions: { ...compilerOptions, skipLibCheck: true, noEmit: true } };
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify(config));
    writeFileSync(join(cwd, 'main.ts'), program);
    return Number(execFileSync(process.execPath, ['-e', TIMED_TSC], { cwd, encoding: 'utf8', timeout: 120_000 }));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function compareChecking(work: string, ours: string, against: string, theirs: string, target: number) {
  const rounds = Array.from({ length: 3 }, () => [checkingTime(ours), checkingTime(theirs)]);
  record(work, against, ratioOf(rounds, 0, 1), target);
}

export function typeChecking() {
  const rich = `import { Enum } from 'enumerion';${listOf(200, (i) => richClass(`Type${i}`))}`;
  const handWritten = listOf(200, (i) => handWrittenClass(`Type${i}`));
  compareChecking('tsc, 200 classes of 20 members', rich, 'hand-written classes', handWritten, 1.5);

  const enums = { numbers: largeEnum((i) => `M${i}`), strings: largeEnum((i) => `M${i} = 'm${i}'`) };
  for (const [kind, alone] of Object.entries(enums)) {
    compareChecking(`tsc, jsonCodec over 2,000 ${kind}`, alone + LARGE_CODEC, 'the enum alone', alone, 2);
  }
}
