export { Status as OrderState } from './enums.js';
export { enrich as withData, enumOf as codecFor, Enum as Base } from 'enumerion';
export { IsEnum as IsOneOf } from 'class-validator';
