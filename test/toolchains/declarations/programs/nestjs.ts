import { EnumExceptionFilter, EnumParam, EnumProperty, EnumQuery, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { Level } from './enums.js';

export const LevelProperty = EnumProperty(Level);
export const levelsProperty = () => EnumProperty(Level, { each: true, open: true });
export const LevelParam = EnumParam('level', Level);
export const LevelQuery = EnumQuery('level', Level);
export const providers = [EnumExceptionFilter, EnumSerializerInterceptor] as const;
