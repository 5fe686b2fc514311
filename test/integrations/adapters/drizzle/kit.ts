// Runs the drizzle-kit that belongs to the Jest project's version of Drizzle.
import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Pool } from 'pg';
import { home } from '../../support/home.js';

/** A Jest project chooses the release candidate of Drizzle 1.0 through the global `DRIZZLE`. */
export const isDrizzle1 = (globalThis as any).DRIZZLE === '1.0';
const packages = isDrizzle1 ? join(home, 'next') : home;

/** Makes an empty project, from which an import of `drizzle-orm` finds that version. */
export function kitProject(name: string, dialect: string, url: string) {
  const folder = join(packages, 'build', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const config = { dialect, schema: 'schema.ts', out: 'migrations', dbCredentials: { url } };
  writeFileSync(join(folder, 'drizzle.config.ts'), `export default ${JSON.stringify(config)};`);

  return {
    folder,
    /** The code may import files relative to this folder. */
    writeSchema(contents: string) {
      buildSync({
        stdin: { contents, loader: 'ts', resolveDir: __dirname },
        tsconfig: join(__dirname, '../../../../tsconfig.json'),
        bundle: true,
        format: 'esm',
        external: ['drizzle-orm'],
        outfile: join(folder, 'schema.ts'),
      });
    },
    /** Returns all that the command printed. */
    run(...command: string[]) {
      const program = join(packages, 'node_modules/.bin/drizzle-kit');
      const { stdout, stderr } = spawnSync(program, command, { cwd: folder, encoding: 'utf8' });
      return stdout + stderr;
    },
  };
}

/** Makes an empty PostgreSQL database, and returns its URL. */
export async function emptyPostgres(name: string) {
  const admin = new Pool({ connectionString: process.env.TEST_POSTGRES_URL });
  await admin.query(`DROP DATABASE IF EXISTS ${name}`);
  await admin.query(`CREATE DATABASE ${name}`).finally(() => admin.end());
  return Object.assign(new URL(process.env.TEST_POSTGRES_URL!), { pathname: name }).href;
}
