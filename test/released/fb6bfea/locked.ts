// The module that golden/lock.txt was written for. It uses the two keys that this release added to the format.
import { Enum, enumOf } from 'enumerion';

export const SIZES = { SMALL: 0, LARGE: 1, DEFAULT: 0, USUAL: 0 } as const;
export const sizeNames = enumOf(SIZES, { case: 'lower' });
export const sizeValues = enumOf(SIZES, { as: 'value' });

export class Light extends Enum<typeof Light> {
  static readonly RED = new Light();
  static readonly GREEN = new Light();
  static {
    this.seal({ name: 'Light' });
  }

  override nextStates(): readonly Light[] {
    return Light.values().filter((light) => light !== this);
  }
}
