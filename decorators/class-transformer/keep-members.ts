// class-transformer ignores `toJSON`, and copies a member field by field unless a decorator protects it.
import * as installed from 'class-transformer';
import { TransformationType, type ClassTransformOptions } from 'class-transformer';
import { definitionError } from '../../src/adapter-kit.js';
import { isEnumMap, isMember, isMemberOrSet } from '../other-versions.js';
import { patchMethod } from '../patch.js';
import { InputWrapper } from './input-wrapper.js';
import { Executor, storage } from './internals.js';

/** What NestJS passes to class-transformer for a response. */
export interface ResponseOptions extends ClassTransformOptions {
  /** The class that a plain response is first read into. */
  readonly type?: (new (...args: never) => unknown) | undefined;
  /** Keep the members in decorated fields too, for GraphQL, which serializes them itself. */
  readonly keepMembers?: boolean;
}

class MemberKeepingExecutor extends Executor {
  constructor(direction: TransformationType, options: ResponseOptions) {
    // `instanceToPlain` would add this default, which is the only one that is not false or undefined.
    super(direction, { exposeUnsetFields: true, ...options });
  }

  override transform(source: unknown, value: unknown, type?: unknown, ...rest: unknown[]): unknown {
    // Most values of a response are not objects, and need none of the tests below.
    if (typeof value !== 'object') return super.transform(source, value, type, ...rest);
    if (isMemberOrSet(value)) return value;
    const isWriting = this.transformationType === TransformationType.CLASS_TO_PLAIN;
    if (!isEnumMap(value)) return super.transform(source, isWriting ? withSerializedKeys(value) : value, type, ...rest);
    if (!isWriting) return value;
    // Its values may be DTOs, with fields to exclude.
    const entries = Object.entries(value.toJSON());
    return Object.fromEntries(entries.map(([key, item]) => [key, this.transform(undefined, item, type)]));
  }
}

/** class-transformer would turn a member that is the key of a `Map` into its name, whatever its serialized value. */
function withSerializedKeys(value: unknown): unknown {
  if (!(value instanceof Map) || ![...value.keys()].some(isMember)) return value;
  const serialize = (key: unknown): unknown => (isMemberOrSet(key) ? key.toJSON() : key);
  return new Map([...(value as Map<unknown, unknown>)].map(([key, item]) => [serialize(key), item]));
}

/**
 * Makes every `plainToInstance` leave a member as it is, instead of calling its constructor. GraphQL needs this,
 * because `ValidationPipe` converts all of a resolver's arguments to one class, even those that it does not declare.
 */
export function keepMembersInInput(): void {
  const prototype = Executor.prototype as InstanceType<typeof Executor>;
  patchMethod('TransformOperationExecutor.transform', prototype, 'transform', (original) => {
    return function (this: typeof prototype, source, value, ...rest) {
      const isKept =
        typeof value === 'object' && this.transformationType === TransformationType.PLAIN_TO_CLASS && isMember(value);
      return isKept ? value : original.call(this, source, value, ...rest);
    };
  });
}

/** Whether a package that was given to NestJS is the class-transformer that the enum fields are registered with. */
export function isOwnTransformer(given: { classToPlain?: unknown; plainToInstance?: unknown }): boolean {
  // These functions are not imported by name, because old versions lack `plainToInstance`.
  // webpack would report that missing export in place of our message about the version.
  return (['classToPlain', 'plainToInstance'] as const).every((name) => given[name] === installed[name]);
}

/** Like `instanceToPlain`, but it keeps members and sets as they are, for `JSON.stringify` to serialize. */
export function toPlainResponse(response: unknown, options: ResponseOptions): unknown {
  // If the two builds could not be joined, the executor would miss every `@Exclude`, and send the hidden fields.
  if (!storage._typeMetadatas.has(InputWrapper)) {
    const remedy = 'Leave class-transformer out of the bundle, or resolve it to its CommonJS build.';
    throw definitionError('EnumSerializerInterceptor', `the program holds two copies of class-transformer. ${remedy}`);
  }
  const { type } = options;
  const instance =
    type && !(response instanceof type)
      ? new MemberKeepingExecutor(TransformationType.PLAIN_TO_CLASS, options).transform(undefined, response, type)
      : response;
  return new MemberKeepingExecutor(TransformationType.CLASS_TO_PLAIN, options).transform(undefined, instance);
}
