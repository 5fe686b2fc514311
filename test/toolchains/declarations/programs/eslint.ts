import enumerion, { configs, rules } from 'enumerion/eslint';

export const plugin = enumerion;
export const config = [configs.recommended];
export const parts = [{ ...enumerion }, { ...configs.recommended }, rules['no-unsafe-cast']] as const;
