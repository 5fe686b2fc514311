#!/usr/bin/env node
// The process around a command. The user's module runs in it, and may print, exit, fail late or never finish.
import { printable } from '../src/text/one-line.js';
import { reasonOf, type Outcome } from './outcome.js';
import { run } from './run.js';

const print = process.stdout.write.bind(process.stdout);
// What the module prints must not end up in the SQL or the JSON.
process.stdout.write = process.stderr.write.bind(process.stderr);
// A reader such as `head` may leave early.
process.stdout.on('error', () => undefined);

let verdict: Outcome['code'] | undefined;

function finish({ code, output = '', note }: Outcome): void {
  if (verdict !== undefined) return;
  verdict = code;
  print(output, (error) => {
    const isLost = error && (error as NodeJS.ErrnoException).code !== 'EPIPE';
    if (isLost) verdict = 2;
    const line = isLost ? `The output could not be written: ${reasonOf(error)}` : note;
    // Exiting, since the module may have left a connection open.
    process.stderr.write(line ? `${printable(line)}\n` : '', () => process.exit(verdict));
  });
}

process.on('uncaughtException', (error) => finish({ code: 2, note: `The module failed: ${reasonOf(error)}` }));
process.on('exit', () => {
  if (verdict === undefined) {
    process.stderr.write(
      'The module ended the process, or never finished loading. Use one that only declares enums.\n',
    );
  }
  process.exitCode = verdict ?? 2;
});

run(process.argv.slice(2)).then(finish, (error: unknown) => finish({ code: 2, note: reasonOf(error) }));
