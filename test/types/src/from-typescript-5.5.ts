// TypeScript 5.4 does not find `Symbol.hasInstance` on an intersection, so the toolchain tests skip this file there.
import { Enum } from 'enumerion';

const Colour = Enum.define('Colour', { RED: { hex: '#f00' } });
export const narrowed = (value: unknown) => (value instanceof Colour ? value.hex : '');
