// Each folder here is a project that uses the packed library as a user would. Arguments name the ones to run.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { tarball } from './support.mjs';

const scriptOf = (name) => join(import.meta.dirname, name, 'run.mjs');
const all = readdirSync(import.meta.dirname).filter((name) => existsSync(scriptOf(name)));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = wanted.find((name) => !all.includes(name));
if (unknown) throw new Error(`No project is called ${unknown}; there are ${all.join(', ')}.`);

tarball();
for (const name of wanted) {
  console.log(`# ${name}`);
  execFileSync(process.execPath, [scriptOf(name)], { stdio: 'inherit' });
}
