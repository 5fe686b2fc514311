import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { npm, run } from '../support.mjs';

const registry = npm(['config', 'get', 'registry']).trim();
const tool = (name) => resolve('tools/node_modules/.bin', name);
const node = (args, cwd) => run(process.execPath, args, { cwd });

const yarnSettings = {
  YARN_NPM_REGISTRY_SERVER: registry,
  YARN_NODE_LINKER: 'pnp',
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  YARN_ENABLE_SCRIPTS: 'false',
  YARN_ENABLE_TELEMETRY: 'false',
};
const yarn = (args, cwd) => run(tool('yarn'), args, { cwd, env: { ...process.env, ...yarnSettings } });

/** How each package manager installs the project in a folder, and runs Node there. None is told to ignore peers. */
export const MANAGERS = {
  npm: {
    installsPeers: true,
    install: (cwd) => npm(['install', '--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'], cwd),
    node,
  },
  pnpm: {
    installsPeers: true,
    install(cwd) {
      const flags = ['--prefer-offline', '--ignore-scripts', '--no-frozen-lockfile', '--strict-peer-dependencies'];
      // Without hoisting, a package finds only what it declares.
      return run(tool('pnpm'), ['install', ...flags, '--no-hoist', '--registry', registry], { cwd });
    },
    node,
  },
  'Yarn PnP': {
    installsPeers: false,
    // Drizzle 1.0 has only ES modules, which `require` cannot load under Plug'n'Play. The manual lists this limit.
    versions: { 'drizzle-orm': '0.45.4' },
    install(cwd) {
      writeFileSync(join(cwd, 'yarn.lock'), '');
      return yarn(['install'], cwd);
    },
    node: (args, cwd) => yarn(['node', '--no-warnings', ...args], cwd),
  },
};
