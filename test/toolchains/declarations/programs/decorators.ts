import { EnumField, enumFieldsOf, enumReplacer, shapeOf } from 'enumerion/decorators';
import { Level } from './enums.js';

export const LevelField = EnumField(Level);
export const levelsField = () => EnumField(Level, { each: 'enumSet', open: true });

export class Task {
  @LevelField level!: Level;
}

export const shape = shapeOf(Task);
export const fields = enumFieldsOf(Task);
export const fieldParts = fields.map((field) => ({ ...field }));
export const replacer = enumReplacer;
