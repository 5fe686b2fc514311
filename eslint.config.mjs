import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createJiti } from 'jiti';
import ts from 'typescript-eslint';

// From the source, so that linting needs no build.
const enumerion = await createJiti(import.meta.url).import('./adapters/eslint/index.ts', { default: true });

const forbid = (regex, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] });

export default defineConfig(
  { ignores: ['dist', '**/build', 'coverage', '.stryker-tmp', 'test/programs/adapters/eslint/samples'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { console: 'readonly', process: 'readonly' } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['{src,decorators,adapters,cli,examples}/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      curly: ['error', 'multi-line'],
    },
  },
  { files: ['examples/**/*.ts'], extends: [enumerion.configs.recommended] },
  { files: ['src/**'], rules: forbid('^[^.]|/(decorators|adapters)/', 'The core imports nothing but itself.') },
  { files: ['decorators/**'], rules: forbid('/adapters/', 'Imports point inwards.') },
  // Tests pass wrong types on purpose.
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
