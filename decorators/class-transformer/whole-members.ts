// class-transformer ignores `toJSON`, and takes apart any member that no decorator protects.
import { TransformationType, type ClassTransformOptions } from 'class-transformer';
import { EnumMap } from '../../src/collections/enum-map.js';
import { EnumSet } from '../../src/collections/enum-set.js';
import { Enum } from '../../src/enum/enum.js';
import { invalid } from '../../src/errors/definition.js';
import { Unrecognized } from '../../src/wire/unrecognized.js';
import { Carrier } from './carrier.js';
import { Executor, storage } from './internals.js';

/** What NestJS passes to class-transformer for a response. */
export interface ResponseOptions extends ClassTransformOptions {
  /** The class that a plain response is first read into. */
  readonly type?: (new (...args: never) => unknown) | undefined;
  /** Decorated fields keep their members too, for a transport that writes them itself. */
  readonly keepMembers?: boolean;
}

class SparingExecutor extends Executor {
  constructor(direction: TransformationType, options: ResponseOptions) {
    // The one option of class-transformer's that is on by default.
    super(direction, { exposeUnsetFields: true, ...options });
  }

  override transform(source: unknown, value: unknown, type?: unknown, ...rest: unknown[]): unknown {
    if (value instanceof Enum || value instanceof EnumSet || value instanceof Unrecognized) return value;
    if (!(value instanceof EnumMap)) return super.transform(source, value, type, ...rest);
    if (this.transformationType !== TransformationType.CLASS_TO_PLAIN) return value;
    // Its values may be DTOs, with fields to exclude.
    const entries = Object.entries((value as EnumMap<unknown, unknown>).toJSON());
    return Object.fromEntries(entries.map(([key, item]) => [key, this.transform(undefined, item, type)]));
  }
}

let isSparingInput = false;

/**
 * Makes every `plainToInstance` leave a member as it is, where it would call the sealed constructor. GraphQL needs
 * that: `ValidationPipe` reads all of a resolver's arguments into one class, also those that the class does not declare.
 */
export function spareMembersInInput(): void {
  if (isSparingInput) return;
  isSparingInput = true;
  const prototype = Executor.prototype as InstanceType<typeof Executor>;
  const original = Reflect.get(prototype, 'transform');
  prototype.transform = function (source, value, ...rest): unknown {
    const isSpared = value instanceof Enum && this.transformationType === TransformationType.PLAIN_TO_CLASS;
    return isSpared ? value : original.call(this, source, value, ...rest);
  };
}

/** As `instanceToPlain`, but members and sets stay whole, for `JSON.stringify` to write. */
export function toPlainResponse(response: unknown, options: ResponseOptions): unknown {
  // A second copy would know no `@Exclude`, and reveal what it hides.
  if (!storage._typeMetadatas.has(Carrier)) {
    const remedy = 'Leave class-transformer out of the bundle, or resolve it to its CommonJS build.';
    invalid('EnumSerializerInterceptor', `the program holds two copies of class-transformer. ${remedy}`);
  }
  const { type } = options;
  const instance =
    type && !(response instanceof type)
      ? new SparingExecutor(TransformationType.PLAIN_TO_CLASS, options).transform(undefined, response, type)
      : response;
  return new SparingExecutor(TransformationType.CLASS_TO_PLAIN, options).transform(undefined, instance);
}
