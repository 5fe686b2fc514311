import { BadRequestException, type ArgumentMetadata, type PipeTransform } from '@nestjs/common';

const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;

/**
 * Every body of this service is a flat object. `ValidationPipe` lets an array through unchecked,
 * and overflows the stack on deep nesting, so both are refused before it runs.
 */
export const flatBody: PipeTransform = {
  transform(body: unknown, { type }: ArgumentMetadata): unknown {
    if (type !== 'body' || body === undefined) return body;
    if (isScalar(body) || Array.isArray(body) || !Object.values(body as object).every(isScalar)) {
      throw new BadRequestException('The body must be an object of plain values.');
    }
    return body;
  },
};
