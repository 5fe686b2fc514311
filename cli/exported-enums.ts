import { describe, isTrackable, listOf, type Tracked } from '../src/adapter-kit.js';
import { loadModule } from './load-module.js';

/** The `Enum` classes, codecs and machines that a module exports. */
export async function loadEnums(module: string): Promise<Tracked> {
  const tracked = Object.entries(await loadModule(module)).filter(([, value]) => isTrackable(value));
  if (tracked.length) return Object.fromEntries(tracked) as Tracked;
  throw new Error(`${module} exports no Enum class, codec or machine. For a TypeScript enum, export enumOf(TheEnum).`);
}

export async function loadExport(module: string, name: string): Promise<unknown> {
  const exports = await loadModule(module);
  if (Object.hasOwn(exports, name)) return exports[name];
  throw new Error(`${module} has no export ${describe(name)}. It has: ${listOf(Object.keys(exports))}.`);
}
