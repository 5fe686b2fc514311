/**
 * An ESLint plugin for the mistakes with `Enum` classes that compile and then misbehave.
 *
 * @module enumerion/eslint
 */
import './supported.js';
import { exhaustiveSwitch } from './rules/exhaustive-switch.js';
import { noEnumObject } from './rules/no-enum-object.js';
import { noMemberCoercion } from './rules/no-member-coercion.js';
import { noMemberCopy } from './rules/no-member-copy.js';
import { noUnsafeCast } from './rules/no-unsafe-cast.js';
import { requireAsOption } from './rules/require-as-option.js';
import { requireEnumDecorator } from './rules/require-enum-decorator.js';
import { useSetResult } from './rules/use-set-result.js';
import { validEnumClass } from './rules/valid-enum-class.js';
import { VERSION } from './version.js';

// These types import nothing, so that they fit the differing types of ESLint 9, ESLint 10 and typescript-eslint.
// They are not interfaces, because the compiler cannot copy a private interface into a user's declaration file.

type Rule = {
  create(context: unknown): Record<never, never>;
};

type Config = {
  name: string;
  plugins: Record<string, { meta: { name: string } }>;
  rules: Record<string, 'error'>;
};

/** The rules, by name. Each needs typescript-eslint's parser with type information. */
export const rules: Record<string, Rule> = {
  'exhaustive-switch': exhaustiveSwitch,
  'no-enum-object': noEnumObject,
  'no-member-coercion': noMemberCoercion,
  'no-member-copy': noMemberCopy,
  'no-unsafe-cast': noUnsafeCast,
  'require-as-option': requireAsOption,
  'require-enum-decorator': requireEnumDecorator,
  'use-set-result': useSetResult,
  'valid-enum-class': validEnumClass,
};

/** The flat configs. `recommended` makes every rule an error. */
export const configs: { recommended: Config } = {
  recommended: {
    name: 'enumerion/recommended',
    plugins: {},
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`enumerion/${name}`, 'error'])),
  },
};

/**
 * The plugin, for flat config on ESLint 9 and 10. Its rules throw on a TypeScript file that has no type information,
 * and skip any other file that has none.
 *
 * @example
 * ```js
 * import enumerion from 'enumerion/eslint';
 * import tseslint from 'typescript-eslint';
 *
 * export default [
 *   ...tseslint.configs.recommended,
 *   { languageOptions: { parserOptions: { projectService: true } } },
 *   enumerion.configs.recommended,
 * ];
 * ```
 */
const plugin = { meta: { name: 'enumerion', version: VERSION, namespace: 'enumerion' }, rules, configs };
configs.recommended.plugins['enumerion'] = plugin;

export default plugin;
