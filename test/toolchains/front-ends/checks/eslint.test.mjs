import { deepEqual } from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import configOnPage from '../eslint.config.mjs';

const TEMPLATE = '@typescript-eslint/restrict-template-expressions';
const UNBOUND = '@typescript-eslint/unbound-method';
const recommended = [
  ...tseslint.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
];

/** The rules that report an expression, which may use the exports of isolated.ts. */
async function reports(config, expression) {
  const code = `
    import { Day, Size, sizes } from './isolated';
    export const used = [Day, Size, sizes, ${expression}];`;
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: config });
  // The text replaces a file of the project, because only those have type information.
  const [{ messages }] = await eslint.lintText(code, { filePath: 'orders.ts' });
  return messages.map((message) => message.ruleId ?? message.message);
}

const CASES = [
  { code: '`${Size.SMALL}`', byDefault: [TEMPLATE], withOptions: [] },
  { code: '`${Day.MON}`', byDefault: [TEMPLATE], withOptions: [] },
  { code: '`${Size.SMALL.name}`', byDefault: [], withOptions: [] },
  { code: '`${new Error()}`', byDefault: [], withOptions: [] },
  { code: '`${[1, 2]}`', byDefault: [TEMPLATE], withOptions: [TEMPLATE] },
  { code: "['SMALL'].map(Size.parse)", byDefault: [UNBOUND], withOptions: [] },
  { code: "['SMALL'].map(sizes.parse)", byDefault: [UNBOUND], withOptions: [UNBOUND] },
  { code: "['MON'].map(Day.parse)", byDefault: [UNBOUND], withOptions: [UNBOUND] },
  { code: "['MON'].map((name) => Day.parse(name))", byDefault: [], withOptions: [] },
];

for (const { code, byDefault, withOptions } of CASES) {
  test(`typescript-eslint: ${code}, by default and with the page's options`, async () => {
    deepEqual(await reports(recommended, code), byDefault);
    deepEqual(await reports(configOnPage, code), withOptions);
  });
}
