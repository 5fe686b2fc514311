// npm run bench [-- NAME...]: prints our time as a share of each peer's, and whether its target is met.
import { cpus } from 'node:os';
import { checkColumnCost } from './check-column.js';
import { report } from './compare.js';
import { constraint } from './constraint.js';
import { eslint } from './eslint.js';
import { growth, leaks } from './growth.js';
import { guests } from './guests.js';
import { decorators, json } from './json.js';
import { loading } from './loading.js';
import { lookup } from './lookup.js';
import { machine } from './machine.js';
import { operations } from './operations.js';
import { refusals } from './refusals.js';
import { scan } from './scan.js';
import { sets } from './sets.js';
import { transaction } from './transaction.js';
import { typeChecking } from './type-checking.js';

const benchmarks = {
  lookup,
  machine,
  transaction,
  sets,
  json,
  decorators,
  refusals,
  guests,
  operations,
  constraint,
  checkColumn: checkColumnCost,
  growth,
  leaks,
  scan,
  eslint,
  typeChecking,
  loading,
};
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(benchmarks, name));
if (unknown) throw new Error(`No benchmark is called ${unknown}; there are ${Object.keys(benchmarks).join(', ')}.`);

const NOTES = {
  lookup:
    'At one call site for all, the engine must first find the method on one of eight classes; all Maps share one.',
  machine: 'The peers do more than fireSync: they keep the state, and a context or observers, themselves.',
  operations:
    'V8 keeps a class of over 1,020 statics as a dictionary, so each static call at 2,500 pays one more lookup.',
  json: [
    'stringify copies each row, so as not to change it, and both directions look at every field for depth.',
    'Each case adds four row layouts. Beyond the first four, V8 uses slower general code, so later cases cost more.',
  ].join('\n'),
};

async function main() {
  const chosen = Object.entries(benchmarks).filter(([name]) => !wanted.length || wanted.includes(name));
  console.log(`Node ${process.version}, ${cpus()[0]?.model}`);
  for (const [, run] of chosen) await run();
  if (report.length) console.table(report);
  for (const [name] of chosen) if (name in NOTES) console.log(`${name}: ${NOTES[name]}`);
}

void main();
