import { zodEnum } from 'enumerion/zod';
import { z } from 'zod';
import { Level } from './enums.js';

export const level = zodEnum(Level);
export const task = z.object({ level: zodEnum(Level, { open: true }) });
export const parsed = task.parse({});
