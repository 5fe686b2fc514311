import { GraphQLEnumArg, GraphQLEnumField, registerEnum } from 'enumerion/nestjs-graphql';
import { Level } from './enums.js';

export const LevelType = registerEnum(Level, { name: 'Level' });
export const LevelField = GraphQLEnumField(Level, { name: 'Level' });
export const LevelArg = GraphQLEnumArg('level', Level, { name: 'Level' });
