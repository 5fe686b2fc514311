// class-transformer has no public way to read its metadata. So its storage is imported,
// by the same path that NestJS's mapped types use.
// @ts-expect-error The package ships no types beside this file.
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import type { TypeHelpOptions, TypeOptions } from 'class-transformer';
import { isInUse, joinTables, type Tables } from './other-build.js';

type ByClassAndKey<T> = Map<unknown, Map<string, T>>;

/** What `@Type` records. */
export interface TypeMetadata {
  readonly propertyName: string;
  readonly reflectedType: unknown;
  readonly options?: TypeOptions;
  typeFunction?: (place?: TypeHelpOptions) => unknown;
}

/** What `@Expose` records. */
interface ExposeMetadata {
  readonly propertyName: string;
  readonly options?: { readonly name?: string };
}

interface Storage extends Tables {
  readonly _transformMetadatas: ByClassAndKey<readonly { readonly transformFn: object }[]>;
  readonly _typeMetadatas: ByClassAndKey<TypeMetadata>;
  findExposeMetadata(type: unknown, property: string): ExposeMetadata | undefined;
  findExposeMetadataByCustomName(type: unknown, name: string): ExposeMetadata | undefined;
}

export const storage = defaultMetadataStorage as Storage;

if (!isInUse(storage)) joinTables(storage);
