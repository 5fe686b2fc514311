import { toGraphQLEnum } from 'enumerion/graphql';
import { Level } from './enums.js';

export const LevelType = toGraphQLEnum(Level, { name: 'Level' });
