/**
 * One declaration for the request, its validation, the OpenAPI document and the response.
 *
 * @module enumerion/nestjs
 */
import './supported.js';
export { EnumProperty, type EnumPropertyOptions } from './enum-property.js';
export { EnumExceptionFilter } from './exception-filter.js';
export { EnumParam, EnumQuery } from './parameters.js';
export { EnumSerializerInterceptor } from './serializer-interceptor.js';
export type { CheckedDecorator } from '../../decorators/field-type.js';
