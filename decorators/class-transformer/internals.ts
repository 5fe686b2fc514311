// class-transformer has no public way to read its metadata or to skip a value. So its internal modules are imported,
// by the same path that NestJS's mapped types use.
// @ts-expect-error The package ships no types beside this file.
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
// @ts-expect-error The package ships no types beside this file.
import { TransformOperationExecutor } from 'class-transformer/cjs/TransformOperationExecutor.js';
import type { TransformationType, TypeOptions } from 'class-transformer';

type ByClassAndKey<T> = ReadonlyMap<unknown, ReadonlyMap<string, T>>;

interface Storage {
  readonly _transformMetadatas: ByClassAndKey<readonly { readonly transformFn: object }[]>;
  readonly _typeMetadatas: ByClassAndKey<{ readonly options?: TypeOptions }>;
}

interface Converting {
  readonly transformationType: TransformationType;
  transform(source: unknown, value: unknown, type?: unknown, ...rest: unknown[]): unknown;
}

export const storage = defaultMetadataStorage as Storage;

export const Executor = TransformOperationExecutor as new (
  direction: TransformationType,
  options: object,
) => Converting;
