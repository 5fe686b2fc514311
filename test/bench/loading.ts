import { execFileSync } from 'node:child_process';
import { ratioOf, record } from './compare.js';

/** The milliseconds that a new process spends in its first `require` of a package. */
function loadTime(name: string): number {
  const program = `
    const start = performance.now();
    require(${JSON.stringify(name)});
    console.log(performance.now() - start);`;
  // The benchmark is bundled into the root's build folder, where `enumerion` resolves to the built package.
  return Number(execFileSync(process.execPath, ['-e', program], { cwd: __dirname, encoding: 'utf8' }));
}

export function loading() {
  const rounds = Array.from({ length: 21 }, () => [loadTime('enumerion'), loadTime('xstate')]);
  record("require('enumerion')", "require('xstate')", ratioOf(rounds, 0, 1), 1.5);
}
