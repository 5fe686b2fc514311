// npm run bench [-- NAME...]: prints our time as a share of each peer's, and whether its target is met.
import { cpus } from 'node:os';
import { report } from './compare.js';
import { growth, leaks } from './growth.js';
import { decorators, json } from './json.js';
import { lookup } from './lookup.js';
import { machine } from './machine.js';
import { refusals } from './refusals.js';
import { sets } from './sets.js';

const benchmarks = { lookup, machine, sets, json, decorators, refusals, growth, leaks };
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(benchmarks, name));
if (unknown) throw new Error(`No benchmark is called ${unknown}; there are ${Object.keys(benchmarks).join(', ')}.`);

for (const [name, run] of Object.entries(benchmarks)) if (!wanted.length || wanted.includes(name)) run();

console.log(`Node ${process.version}, ${cpus()[0]?.model}`);
console.table(report);
console.log('XState and robot3 both do more than fireSync: they keep the state, a context and subscribers themselves.');
