// class-transformer has no public way to skip a value. So the class that does its work is imported.
// @ts-expect-error The package ships no types beside this file.
import { TransformOperationExecutor } from 'class-transformer/cjs/TransformOperationExecutor.js';
// @ts-expect-error The package ships no types beside this file.
import { ClassTransformer as CommonJsTransformer } from 'class-transformer/cjs/ClassTransformer.js';
import { ClassTransformer, type TransformationType } from 'class-transformer';
import { findExecutor } from './other-build.js';

interface Converting {
  readonly transformationType: TransformationType;
  transform(source: unknown, value: unknown, type?: unknown, ...rest: unknown[]): unknown;
}

const ofOtherBuild = ClassTransformer === CommonJsTransformer ? undefined : findExecutor();

/** The executor that the program's own `class-transformer` uses. */
export const Executor = (ofOtherBuild ?? TransformOperationExecutor) as new (
  direction: TransformationType,
  options: object,
) => Converting;
