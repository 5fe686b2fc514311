import { describe } from '../src/inspect/describe.js';
import { isPlainObject, ownData } from '../src/inspect/plain-object.js';
import { hasEnumTag, isEnumClass } from '../src/roster/brand.js';
import type { Tracked } from '../src/snapshot/snapshot-of.js';
import { listOf } from '../src/text/phrases.js';
import { looksLikeCodec } from '../src/wire/mapping-of.js';
import { loadModule } from './load-module.js';

/** The `Enum` classes, codecs and machines that a module exports. */
export async function loadEnums(module: string): Promise<Tracked> {
  const tracked = Object.entries(await loadModule(module)).filter(([, value]) => isTracked(value));
  if (tracked.length) return Object.fromEntries(tracked) as Tracked;
  throw new Error(`${module} exports no Enum class, codec or machine. For a native enum, export enumOf(TheEnum).`);
}

export async function loadExport(module: string, name: string): Promise<unknown> {
  const exports = await loadModule(module);
  if (Object.hasOwn(exports, name)) return exports[name];
  throw new Error(`${module} has no export ${describe(name)}. It has: ${listOf(Object.keys(exports))}.`);
}

/** What only resembles one is taken too, so that it is refused with its cause and not passed over. */
function isTracked(value: unknown): boolean {
  if (isEnumClass(value)) {
    // An abstract base holds no members.
    return Object.getOwnPropertyNames(value).some((key) => key !== 'prototype' && hasEnumTag(ownData(value, key)));
  }
  return isPlainObject(value) && (looksLikeCodec(value) || typeof ownData(value, 'fireSync') === 'function');
}
