// class-transformer has no public way to read its metadata. So its storage is imported,
// by the same path that NestJS's mapped types use.
// @ts-expect-error The package ships no types beside this file.
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import type { TypeOptions } from 'class-transformer';
import { isInUse, joinTables, type Tables } from './other-build.js';

type ByClassAndKey<T> = Map<unknown, Map<string, T>>;

interface Storage extends Tables {
  readonly _transformMetadatas: ByClassAndKey<readonly { readonly transformFn: object }[]>;
  readonly _typeMetadatas: ByClassAndKey<{ readonly options?: TypeOptions }>;
}

export const storage = defaultMetadataStorage as Storage;

if (!isInUse(storage)) joinTables(storage);
