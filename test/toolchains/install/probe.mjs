// Writes programs that load each import path and print what happened.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** One export of each path. A bundler then skips an index that only re-exports, unless it has side effects. */
const EXPORTS = {
  decorators: 'EnumField',
  'class-validator': 'IsEnumField',
  drizzle: 'enumType',
  graphql: 'toGraphQLEnum',
  nestjs: 'EnumParam',
  'nestjs-graphql': 'registerEnum',
  sql: 'columnOf',
  typeorm: 'enumColumn',
  zod: 'zodEnum',
};

const report = (loaders) => `
  // When an imported CommonJS file throws, Node 20 rejects the import and also reports the error as unhandled.
  process.on('unhandledRejection', (error) => { if (!(error instanceof EnumDefinitionError)) throw error; });
  (async () => {
    const results = { core: Enum.define('Day', ['MON']).parse('mon').name };
    for (const [path, load] of Object.entries({ ${loaders.join(', ')} })) {
      try {
        results[path] = typeof (await load());
      } catch (error) {
        results[path] = error instanceof EnumDefinitionError ? error.message : 'Another error: ' + error.message;
      }
    }
    console.log(JSON.stringify(results));
  })();`;

export function writeProbes(folder, paths) {
  const write = (name, code) => writeFileSync(join(folder, name), code);
  for (const path of paths) {
    write(`use-${path}.mjs`, `import { ${EXPORTS[path]} as used } from 'enumerion/${path}'; export default [used];`);
  }
  const imports = paths.map((path) => `'${path}': async () => (await import('./use-${path}.mjs')).default[0]`);
  write('probe.mjs', `import { Enum, EnumDefinitionError } from 'enumerion'; ${report(imports)}`);
  const requires = paths.map((path) => `'${path}': () => require('enumerion/${path}').${EXPORTS[path]}`);
  write('probe.cjs', `const { Enum, EnumDefinitionError } = require('enumerion'); ${report(requires)}`);
}
