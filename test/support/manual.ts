import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './compile.js';

export const read = (file: string) => readFileSync(join(root, file), 'utf8');
export const pages = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

/** The pages that need libraries or servers that only the integration tests have. */
export const HEAVY_PAGES = ['drizzle', 'mongoose', 'other-orms-and-drivers', 'prisma', 'recipes'].map(
  (name) => `docs/${name}.md`,
);

/** A page, or one of its sections, as in `docs/recipes.md#Retire a member`. */
function textOf(place: string) {
  const [page, heading] = place.split('#');
  const text = read(page!);
  const found = heading ? text.split(/^## /m).find((section) => section.startsWith(`${heading}\n`)) : text;
  if (found === undefined) throw new Error(`${page} has no section "${heading}".`);
  return found;
}

export const blocksOf = (page: string, language = 'ts') =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map((block) => block[1]!);

/** The blocks of one language on a page, which form one program. */
export const codeOf = (page: string, language = 'ts') => blocksOf(page, language).join('\n');

export const SAMPLE_OPTIONS = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ['node'],
};

/** Compiles a sample so that it logs its expected errors. Also returns the output lines that its comments promise. */
export function runnable(code: string) {
  const shown: unknown[] = [];
  const catching = code.replace(/^( *)(\S.*);(?: |\n *)\/\/ (.*)$/gm, (whole, indent, statement, comment) => {
    if (statement.startsWith('console.log(')) shown.push(comment);
    if (!comment.startsWith('throws: ')) return whole;
    shown.push(expect.stringContaining(comment.slice('throws: '.length)));
    return `${indent}try { ${statement}; } catch (error) { console.log(error.message); }`;
  });
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    experimentalDecorators: true,
  };
  return { body: ts.transpileModule(catching, { compilerOptions }).outputText, shown };
}
