// A test runner for Stryker. Stryker's own starts Jest for each mutant, which takes seconds with the frameworks.
// Stryker's also runs every test for a mutant in code that runs as a file loads, such as a decorator.
import { resolve } from 'node:path';
import { commonTokens, declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import {
  determineHitLimitReached,
  DryRunStatus,
  TestStatus,
  toMutantRunResult,
} from '@stryker-mutator/api/test-runner';
import { runTestFile } from './test-file.mjs';

/** The instrumented source reads the active mutant from this object, and records its coverage there. */
const stryker = (globalThis.__stryker__ ??= {});

const fileOf = (testId) => testId.split('#')[0];

function resultOf({ id, name, failure, time }) {
  const status = failure === undefined ? TestStatus.Success : TestStatus.Failed;
  return { id, name, status, failureMessage: failure, timeSpentMs: time, fileName: resolve(fileOf(id)) };
}

class Runner {
  static inject = [commonTokens.options];
  #files;
  /** The test files that have killed a mutant, the latest first. The next mutant is most often killed there too. */
  #killers = [];

  constructor(options) {
    this.#files = options.inProcess.files;
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const tests = [];
    for (const file of this.#files) {
      const onScope = (scope) => (stryker.currentTestId = scope);
      tests.push(...(await runTestFile(file, () => true, onScope)).map(resultOf));
    }
    stryker.currentTestId = undefined;

    // What runs as a file loads, or in `beforeAll`, counts as covered by each test of that file.
    const hitsIn = stryker.mutantCoverage.perTest;
    const perTest = Object.fromEntries(tests.map(({ id }) => [id, { ...hitsIn[fileOf(id)], ...hitsIn[id] }]));
    // Where both the file and the test reached a mutant, the spread kept only the test's count.
    for (const { id } of tests) {
      for (const mutant in hitsIn[id]) perTest[id][mutant] += hitsIn[fileOf(id)]?.[mutant] ?? 0;
    }
    return { status: DryRunStatus.Complete, tests, mutantCoverage: { static: {}, perTest } };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });
    // If a test file does not load, this rejects and Stryker tries again in a new process.
    // That matters, because an earlier mutant may have damaged the state that copies of the library share.
    const result = await this.#runUntilFailure(new Set(testFilter));
    return toMutantRunResult(determineHitLimitReached(stryker.hitCount, hitLimit) ?? result);
  }

  async #runUntilFailure(wanted) {
    const files = new Set([...wanted].map(fileOf));
    const tests = [];
    for (const file of new Set([...this.#killers.filter((killer) => files.has(killer)), ...files])) {
      tests.push(...(await runTestFile(file, (id) => wanted.has(id))).map(resultOf));
      if (tests.at(-1)?.status !== TestStatus.Failed) continue;
      this.#killers = [...new Set([file, ...this.#killers])];
      break;
    }
    return { status: DryRunStatus.Complete, tests };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'in-process', Runner)];

export const strykerValidationSchema = { properties: { inProcess: { type: 'object' } } };
