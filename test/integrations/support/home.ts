import { join } from 'node:path';

/** The folder that has the integration tests' packages. What is written below it can import them. */
export const home = join(__dirname, '..');

/** The path of a program that one of those packages installs. */
export const program = (name: string) => join(home, 'node_modules/.bin', name);
