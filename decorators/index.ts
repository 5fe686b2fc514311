/**
 * Decorators that serialize the enum fields of a DTO as names. They use reflect-metadata and class-transformer.
 *
 * @module enumerion/decorators
 */
export { EnumField } from './enum-field.js';
export { enumFieldsOf, type EnumFieldInfo } from './enum-fields-of.js';
export { enumReplacer } from './enum-replacer.js';
export { shapeOf } from './shape-of.js';
export type { FieldDecorator } from './field-decorator.js';
export type { CheckedDecorator } from './field-type.js';
export type { Each, EnumFieldOptions } from '../src/adapter-kit.js';
