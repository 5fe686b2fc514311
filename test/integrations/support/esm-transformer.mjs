// Jest on Node 20 cannot load ES modules, so packages that ship nothing else are compiled as they load.
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';

export default {
  process(source, file) {
    const define = { 'import.meta.url': JSON.stringify(pathToFileURL(file)) };
    return transformSync(source, { format: 'cjs', define, supported: { 'dynamic-import': false } });
  },
};
