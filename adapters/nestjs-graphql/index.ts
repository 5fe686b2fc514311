/**
 * Members as arguments, input fields and output fields of code-first NestJS GraphQL.
 *
 * @module enumerion/nestjs-graphql
 */
import './supported.js';
export { registerEnum } from './register-enum.js';
export { GraphQLEnumArg, GraphQLEnumField, type GraphQLEnumOptions } from './decorators.js';
export type { CheckedDecorator } from '../../decorators/field-type.js';
