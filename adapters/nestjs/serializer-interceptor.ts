import {
  ClassSerializerInterceptor,
  Injectable,
  type ClassSerializerContextOptions,
  type ExecutionContext,
  type PlainLiteralObject,
} from '@nestjs/common';
import { toPlainResponse } from '../../decorators/class-transformer/index.js';

/**
 * Use it in place of `ClassSerializerInterceptor`, which sends the internal fields of every member, `EnumSet` and
 * `EnumMap` that is not in a decorated field. This one sends their serialized values, and is otherwise the same.
 *
 * @example
 * ```ts
 * app.useGlobalInterceptors(new EnumSerializerInterceptor(app.get(Reflector)));
 * ```
 */
@Injectable()
export class EnumSerializerInterceptor extends ClassSerializerInterceptor {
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
