// class-transformer has a CommonJS build and two ES builds, and each keeps its own metadata. A bundler often gives the
// program an ES build, while this library and NestJS's mapped types import internals from the CommonJS one.
// Nothing exports the ES build's internals, so they are found by watching one synchronous call.
// None of this runs in a program that has only the CommonJS build.
import 'reflect-metadata';
import { ClassTransformer, Exclude, Expose, Transform, Type } from 'class-transformer';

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
  for (const name of Object.keys(WRITERS) as (keyof Tables)[]) {
    const table = tableWrittenBy(WRITERS[name]);
    if (!table) continue;
    for (const [type, metadata] of storage[name]) if (!table.has(type)) table.set(type, metadata);
    storage[name] = table;
  }
}

/** It finds nothing if the runtime's built-in objects are frozen. */
function tableWrittenBy(decorate: (prototype: object, key: string) => void): Table | undefined {
  class Probe {}
  const asked: Table[] = [];
  const has = Reflect.get(Map.prototype, 'has');
  Reflect.set(Map.prototype, 'has', function (this: Table, key: unknown): boolean {
    if (key === Probe) asked.push(this);
    return has.call(this, key);
  });
  try {
    decorate(Probe.prototype, 'probe');
  } finally {
    Reflect.set(Map.prototype, 'has', has);
  }
  return asked.find((table) => table.delete(Probe));
}

/** The executor class of the program's own build. Its constructor gives it away by assigning `recursionStack`. */
export function findExecutor(): unknown {
  let found: unknown;
  Reflect.defineProperty(Object.prototype, 'recursionStack', {
    configurable: true,
    set(this: object) {
      found = this.constructor;
    },
  });
  try {
    // Call the method, because webpack fails on an import of `instanceToPlain` if an old version is installed.
    new ClassTransformer().instanceToPlain({});
  } finally {
    Reflect.deleteProperty(Object.prototype, 'recursionStack');
  }
  return found;
}
