import { IsEnumField } from 'enumerion/class-validator';

export const IsLevel = IsEnumField({ message: 'Give a level.' });
