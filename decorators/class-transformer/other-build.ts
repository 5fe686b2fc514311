// class-transformer has a CommonJS build and two ES builds, and each keeps its own metadata. A bundler often gives the
// program an ES build, while this library and NestJS's mapped types import internals from the CommonJS one.
// Nothing exports the ES build's internals, so they are found by watching one synchronous call.
// None of this runs in a program that has only the CommonJS build.
import 'reflect-metadata';
import { ClassTransformer, Exclude, Expose, Transform, Type } from 'class-transformer';
import { patchDuring } from '../patch.js';

type Table = Map<unknown, unknown>;

/** Each table of the metadata storage, with a decorator that writes to it. */
const WRITERS = {
  _typeMetadatas: Type(() => Object),
  _transformMetadatas: Transform(() => undefined),
  _exposeMetadatas: Expose(),
  _excludeMetadatas: Exclude(),
};

export type Tables = Record<keyof typeof WRITERS, Table>;

/** Whether the program's own `class-transformer` writes to this storage. */
export function isInUse(storage: Tables): boolean {
  class Probe {}
  WRITERS._exposeMetadatas(Probe.prototype, 'probe');
  return storage._exposeMetadatas.delete(Probe);
}

/** Makes a storage use the tables of the program's own build, so that both builds see every decorator. */
export function joinTables(storage: Tables): void {
  for (const [name, table] of tablesInUse()) {
    for (const [type, metadata] of storage[name]) if (!table.has(type)) table.set(type, metadata);
    storage[name] = table;
  }
}

/** Each decorator first asks its table whether it has the class. This finds nothing if `Map` is frozen. */
function tablesInUse(): Map<keyof Tables, Table> {
  class Probe {}
  const tables = new Map<keyof Tables, Table>();
  const asked: Table[] = [];
  const has = Reflect.get(Map.prototype, 'has');
  function watchingHas(this: Table, key: unknown): boolean {
    if (key === Probe) asked.push(this);
    return has.call(this, key);
  }
  patchDuring('Map.prototype.has', Map.prototype, 'has', { value: watchingHas }, () => {
    for (const name of Object.keys(WRITERS) as (keyof Tables)[]) {
      WRITERS[name](Probe.prototype, 'probe');
      const table = asked.splice(0).find((each) => each.delete(Probe));
      if (table) tables.set(name, table);
    }
  });
  return tables;
}

/** The executor class of the program's own build. Its constructor gives it away by assigning `recursionStack`. */
export function findExecutor(): unknown {
  let found: unknown;
  function set(this: object): void {
    found = this.constructor;
  }
  // Call the method, because webpack fails on an import of `instanceToPlain` if an old version is installed.
  const convert = (): unknown => new ClassTransformer().instanceToPlain({});
  patchDuring('Object.prototype.recursionStack', Object.prototype, 'recursionStack', { set }, convert);
  return found;
}
