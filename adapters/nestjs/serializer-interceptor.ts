import {
  ClassSerializerInterceptor,
  Inject,
  Injectable,
  Optional,
  type ClassSerializerContextOptions,
  type ClassSerializerInterceptorOptions,
  type ExecutionContext,
  type PlainLiteralObject,
} from '@nestjs/common';
import { definitionError } from '../../src/adapter-kit.js';
import { isOwnTransformer, toPlainResponse } from '../../decorators/class-transformer/index.js';

/**
 * Use it in place of `ClassSerializerInterceptor`, which sends the internal fields of every member, `EnumSet` and
 * `EnumMap` that is not in a decorated field. This one sends their serialized values, and is otherwise the same.
 *
 * `@SerializeOptions({ type })` restores the decorators of a cached response, but parses its values again. So for a
 * `strict` field, cache the serialized response instead.
 *
 * @throws `EnumDefinitionError` if the option `transformerPackage` is anything but class-transformer itself.
 * @example
 * ```ts
 * app.useGlobalInterceptors(new EnumSerializerInterceptor(app.get(Reflector)));
 * ```
 */
@Injectable()
export class EnumSerializerInterceptor extends ClassSerializerInterceptor {
  constructor(
    @Inject('Reflector') reflector: unknown,
    @Optional() defaultOptions: ClassSerializerInterceptorOptions = {},
  ) {
    const { transformerPackage } = defaultOptions ?? {};
    if (transformerPackage && !isOwnTransformer(transformerPackage)) {
      const problem = 'it cannot use another transformerPackage, because enum fields work with class-transformer only.';
      throw definitionError('EnumSerializerInterceptor', `${problem} Remove that option.`);
    }
    super(reflector, defaultOptions);
  }

  /** Called by NestJS for a response, or for each item of a list. */
  override transformToPlain(response: unknown, options: ClassSerializerContextOptions): PlainLiteralObject {
    return (response && toPlainResponse(response, options)) as PlainLiteralObject;
  }

  /** GraphQL writes members itself, and passes them to field resolvers. */
  protected override getContextOptions(context: ExecutionContext): ClassSerializerContextOptions | undefined {
    const options = super.getContextOptions(context);
    return context.getType<string>() === 'graphql' ? ({ ...options, keepMembers: true } as typeof options) : options;
  }
}
