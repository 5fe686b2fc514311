import js from '@eslint/js';
import enumerion from 'enumerion/eslint';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { read } from '../../../support/manual.js';

const { recommended } = enumerion.configs;
const withoutTypes = { files: ['**/*.ts', '**/*.mjs'], languageOptions: { parser } };

test('a TypeScript file without type information is an error that names the setting', () => {
  expect(() => new Linter().verify('1;', [withoutTypes, recommended], 'a.ts')).toThrow(
    /needs type information, and a.ts was parsed without it.*projectService/,
  );
});

test('the file can be left out in the way that the error says', () => {
  expect(new Linter().verify('1;', [withoutTypes, { ...recommended, ignores: ['a.ts'] }], 'a.ts')).toEqual([]);
});

test.each(['a.js', 'a.cjs', 'a.mjs'])('%s is skipped without type information, and other rules still run', (file) => {
  const messages = new Linter().verify('debugger;', [js.configs.recommended, withoutTypes, recommended], file);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['no-debugger']);
});

test('the plugin can be registered beside its recommended config', () => {
  expect(new Linter().verify('1;', [recommended, { plugins: { enumerion } }], 'a.js')).toEqual([]);
});

test.each(Object.keys(enumerion.rules))('%s is recommended and in the manual', (rule) => {
  expect(recommended.rules[`enumerion/${rule}`]).toBe('error');
  expect(read('docs/eslint.md')).toContain(`### ${rule}\n`);
});
