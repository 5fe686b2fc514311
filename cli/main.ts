#!/usr/bin/env node
// Runs a command and exits. The user's module runs in this process, and may print, exit, throw later or never finish.
import { printable } from '../src/adapter-kit.js';
import { reasonOf, type Outcome } from './outcome.js';
import { run } from './run.js';

const print = process.stdout.write.bind(process.stdout);
// What the module prints must not end up in the SQL or the JSON.
process.stdout.write = process.stderr.write.bind(process.stderr);
// A reader such as `head` may leave early.
process.stdout.on('error', () => undefined);

let exitCode: Outcome['code'] | undefined;

function finish({ code, output = '', note, warnings = [] }: Outcome): void {
  if (exitCode !== undefined) return;
  exitCode = code;
  print(output, (error) => {
    const isLost = error && (error as NodeJS.ErrnoException).code !== 'EPIPE';
    if (isLost) exitCode = 2;
    const line = isLost ? `The output could not be written: ${reasonOf(error)}` : note;
    const lines = line ? [...warnings, line] : warnings;
    // Exiting, since the module may have left a connection open.
    process.stderr.write(lines.map((each) => `${printable(each)}\n`).join(''), () => process.exit(exitCode));
  });
}

process.on('uncaughtException', (error) => finish({ code: 2, note: `The module failed: ${reasonOf(error)}` }));
process.on('exit', () => {
  if (exitCode === undefined) {
    process.stderr.write(
      'The module ended the process, or never finished loading. Use one that only declares enums.\n',
    );
  }
  process.exitCode = exitCode ?? 2;
});

run(process.argv.slice(2)).then(finish, (error: unknown) => finish({ code: 2, note: reasonOf(error) }));
