// class-transformer has no public way to read its metadata, or to skip a value. So its storage and the class that does
// its work are imported, by the same paths that NestJS's mapped types use.
// @ts-expect-error The package ships no types beside this file.
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
// @ts-expect-error The package ships no types beside this file.
import { TransformOperationExecutor } from 'class-transformer/cjs/TransformOperationExecutor.js';
// @ts-expect-error The package ships no types beside this file.
import { ClassTransformer as CommonJsTransformer } from 'class-transformer/cjs/ClassTransformer.js';
import { ClassTransformer, type TransformationType, type TypeHelpOptions, type TypeOptions } from 'class-transformer';
import { findExecutor, isInUse, joinTables, type Tables } from './other-build.js';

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

interface Converting {
  readonly transformationType: TransformationType;
  transform(source: unknown, value: unknown, type?: unknown, ...rest: unknown[]): unknown;
}

export const storage = defaultMetadataStorage as Storage;

const hasOtherBuild = ClassTransformer !== CommonJsTransformer;
if (hasOtherBuild && !isInUse(storage)) joinTables(storage);

/** The executor that the program's own `class-transformer` uses. */
export const Executor = ((hasOtherBuild && findExecutor()) || TransformOperationExecutor) as new (
  direction: TransformationType,
  options: object,
) => Converting;
