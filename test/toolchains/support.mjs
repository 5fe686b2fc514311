import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');

/** Runs a program and returns what it prints. It throws if the program fails. */
export const run = (command, args, options) =>
  execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], ...options });

export const npm = (args, cwd) => run('npm', ['--loglevel=error', ...args], { cwd });

/** A temporary folder outside the checkout, which is removed when this process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'enumerion-toolchains-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Copies a project into a scratch folder, and makes that the working directory. */
export function enterCopyOf(project) {
  const folder = scratchFolder();
  cpSync(project, folder, { recursive: true });
  process.chdir(folder);
}

/** The path of the packed library. It is packed once, also for the child processes. */
export function tarball() {
  if (!process.env.ENUMERION_TARBALL) {
    const folder = scratchFolder();
    npm(['pack', '--pack-destination', folder], root);
    process.env.ENUMERION_TARBALL = join(folder, readdirSync(folder)[0]);
  }
  return process.env.ENUMERION_TARBALL;
}
