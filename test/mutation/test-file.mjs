// Runs one test file in this process, with Jest's own `expect`, mock functions and `each`.
import { resolve } from 'node:path';
import { expect } from 'expect';
import { bind } from 'jest-each';
import { ModuleMocker } from 'jest-mock';
import { loadAfresh } from './modules.mjs';

// It is loaded once for the process, so what it defines must not be removed after a run.
import 'reflect-metadata';

const blockNamed = (name) => ({ name, children: [], beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] });
const testsIn = (block) => block.children.flatMap((child) => (child.children ? testsIn(child) : child));

function withVariants(declare) {
  const skip = Object.assign(() => {}, { each: () => () => {} });
  return Object.assign(declare, { each: bind(declare, false), skip });
}

/** Loads the file, and returns its tree of blocks and tests. */
function collect(file, mocker) {
  const root = blockNamed(file);
  let current = root;
  let count = 0;
  const describe = withVariants((title, body) => {
    const parent = current;
    parent.children.push((current = blockNamed(`${parent.name} ${title}`)));
    body();
    current = parent;
  });
  const test = withVariants((title, body) => {
    current.children.push({ id: `${file}#${count++}`, name: `${current.name} ${title}`, body });
  });
  Object.assign(globalThis, { describe, test, expect });
  for (const hook of ['beforeAll', 'afterAll', 'beforeEach', 'afterEach']) {
    globalThis[hook] = (body) => current[hook].push(body);
  }
  loadAfresh(resolve(file), { fn: mocker.fn.bind(mocker), spyOn: mocker.spyOn.bind(mocker) });
  return root;
}

/** Calls the functions in turn, and stops at the first that throws. It returns that error's message. */
async function failureOf(steps) {
  try {
    for (const step of steps) await step();
  } catch (error) {
    return String(error?.message ?? error).slice(0, 500);
  }
}

/**
 * Runs the wanted tests, and stops at the first that fails. It throws if the file does not load.
 * `onScope` is told the id of each test as it starts, and the file's name for whatever runs outside a test.
 */
export async function runTestFile(file, isWanted, onScope = () => {}) {
  const results = [];
  const hasFailed = () => results.at(-1)?.failure !== undefined;

  async function runBlock(block, outerBefore, outerAfter) {
    const [first] = testsIn(block).filter(({ id }) => isWanted(id));
    if (!first) return;
    const before = [...outerBefore, ...block.beforeEach];
    const after = [...block.afterEach, ...outerAfter];
    const failure = await failureOf(block.beforeAll);
    if (failure !== undefined) results.push({ ...first, failure, time: 0 });
    for (const child of block.children) {
      if (hasFailed()) break;
      if (child.children) await runBlock(child, before, after);
      else if (isWanted(child.id)) await runTest(child, before, after);
    }
    await failureOf(block.afterAll);
  }

  async function runTest(test, before, after) {
    const start = Date.now();
    onScope(test.id);
    const failures = [await failureOf([...before, test.body]), await failureOf(after)];
    onScope(file);
    results.push({ ...test, failure: failures[0] ?? failures[1], time: Date.now() - start });
  }

  // The library and the frameworks keep state on the global object, and the decorators define `Symbol.metadata`.
  const keysBefore = [globalThis, Symbol].map((holder) => [holder, new Set(Reflect.ownKeys(holder))]);
  const mocker = new ModuleMocker(globalThis);
  try {
    onScope(file);
    await runBlock(collect(file, mocker), [], []);
    return results;
  } finally {
    mocker.restoreAllMocks();
    for (const [holder, keys] of keysBefore) {
      for (const key of Reflect.ownKeys(holder)) if (!keys.has(key)) Reflect.deleteProperty(holder, key);
    }
  }
}
