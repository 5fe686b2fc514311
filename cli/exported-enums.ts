import { describe, isTrackable, listOf, type Tracked } from '../src/adapter-kit.js';
import { loadModule, staleBuildWarnings } from './load-module.js';
import { skippedExports, type Skipped } from './skipped-exports.js';

/** The `Enum` classes, codecs and machines that a module exports, and what else it exports. */
export async function loadEnums(module: string): Promise<{ enums: Tracked; skipped: Skipped }> {
  const stale = staleBuildWarnings(module);
  const exports = await loadModule(module);
  const enums = Object.fromEntries(Object.entries(exports).filter(([, value]) => isTrackable(value))) as Tracked;
  const { names, warnings } = skippedExports(exports, enums);
  if (Object.keys(enums).length) return { enums, skipped: { names, warnings: [...stale, ...warnings] } };
  const advice = warnings[0] ?? 'For a TypeScript enum, export enumOf(TheEnum).';
  throw new Error(`${module} exports no Enum class, codec or machine. ${advice}`);
}

export async function loadExport(module: string, name: string): Promise<unknown> {
  const exports = await loadModule(module);
  if (Object.hasOwn(exports, name)) return exports[name];
  throw new Error(`${module} has no export ${describe(name)}. It has: ${listOf(Object.keys(exports))}.`);
}
