// Loads a test file afresh for each mutant, as Jest would, but finds and compiles each module only once.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { project } from '../../jest.config.mjs';

/** The library patches these packages, or they hold decorators' metadata. So no two runs may share them. */
const STATEFUL = /node_modules\/(class-transformer|class-validator|@nestjs\/[^/]+|typeorm|zod)\/(?!node_modules).*js$/;
const CACHE = join(import.meta.dirname, '../../build/mutation-cache');
const MODULE_ALIASES = Object.entries(project().moduleNameMapper);

function memoize(compute) {
  const results = new Map();
  return (key) => (results.has(key) ? results : results.set(key, compute(key))).get(key);
}

const nodeRequireIn = memoize(createRequire);

/** `resolverIn(file)(request)` is the path that the file means, or the name of one of Node's own modules. */
const resolverIn = memoize((file) =>
  memoize((request) => {
    const [pattern, target] = (file.endsWith('.ts') && MODULE_ALIASES.find(([key]) => request.match(key))) || [];
    const mapped = pattern ? request.replace(new RegExp(pattern), [target].flat()[0]) : request;
    const path = mapped.startsWith('<rootDir>') ? resolve(mapped.replace('<rootDir>', '.')) : mapped;
    const source = `${resolve(dirname(file), path)}.ts`;
    return path.startsWith('.') && existsSync(source) ? source : nodeRequireIn(file).resolve(path);
  }),
);

const compilerOptions = memoize((ts) => {
  const { config } = ts.readConfigFile('test/tsconfig.json', ts.sys.readFile);
  return ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, 'test').options;
});

/** The result is kept on disk, because Stryker starts a new process after each timeout. */
function transpile(file, text) {
  const cached = join(CACHE, createHash('sha1').update(text).digest('hex'));
  if (!existsSync(cached)) {
    const ts = nodeRequireIn(import.meta.filename)('typescript');
    const { outputText } = ts.transpileModule(text, { fileName: file, compilerOptions: compilerOptions(ts) });
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${cached}.${process.pid}`, outputText);
    renameSync(`${cached}.${process.pid}`, cached);
  }
  return readFileSync(cached, 'utf8');
}

const compiled = memoize((file) => {
  const text = readFileSync(file, 'utf8');
  const parameters = ['exports', 'require', 'module', '__filename', '__dirname', 'jest'];
  return compileFunction(file.endsWith('.ts') ? transpile(file, text) : text, parameters, { filename: file });
});

/** Runs a file with an empty set of modules. `jestMethods` are added to each module's `jest`. */
export function loadAfresh(entry, jestMethods) {
  let modules = new Map();
  const mocks = new Map();

  function load(file) {
    if (modules.has(file)) return modules.get(file).exports;
    if (!file.endsWith('.ts') && !STATEFUL.test(file)) return nodeRequireIn(entry)(file);
    const pathOf = resolverIn(file);
    const requireActual = (request) => load(pathOf(request));
    const require = (request) => (mocks.get(pathOf(request)) ?? requireActual)(request);
    const jest = file.endsWith('.ts') && {
      ...jestMethods,
      requireActual,
      isolateModules,
      doMock: (request, factory) => mocks.set(pathOf(request), factory),
      dontMock: (request) => mocks.delete(pathOf(request)),
    };
    const module = { exports: {} };
    modules.set(file, module);
    compiled(file).call(module.exports, module.exports, require, module, file, dirname(file), jest);
    return module.exports;
  }

  function isolateModules(work) {
    const outer = modules;
    modules = new Map();
    try {
      work();
    } finally {
      modules = outer;
    }
  }

  load(entry);
}
