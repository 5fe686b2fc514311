import { join } from 'node:path';
import { Linter } from 'eslint';
import enumerion from 'enumerion/eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import { root } from '../../../support/compile.js';

const config = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config;
const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, types: ['node'] };
const parsed = new Map<string, ts.SourceFile | undefined>();

/** Compiles files together, some of them given as text, and lints them. Paths start at the root of the repository. */
export function projectOf(files: string[], texts: Record<string, string> = {}) {
  const virtual = new Map(Object.entries(texts).map(([name, text]) => [join(root, name), text]));
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost = {
    ...disk,
    getSourceFile(name, version) {
      if (virtual.has(name)) return ts.createSourceFile(name, virtual.get(name)!, version, true);
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version));
      return parsed.get(name);
    },
  };
  const program = ts.createProgram([...files.map((file) => join(root, file)), ...virtual.keys()], options, host);
  const sourceOf = (file: string) => program.getSourceFile(join(root, file))!;

  return {
    textOf: (file: string) => sourceOf(file).text,
    typeErrorsIn: (file: string) =>
      [...program.getSyntacticDiagnostics(sourceOf(file)), ...program.getSemanticDiagnostics(sourceOf(file))].map(
        ({ start, messageText }) =>
          `${sourceOf(file).getLineAndCharacterOfPosition(start!).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
      ),
    /** Runs one rule, or the recommended config. */
    lint(file: string, rule?: string) {
      const { recommended } = enumerion.configs;
      const configs: Linter.Config[] = [
        { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { programs: [program] } } },
        rule ? { plugins: { enumerion }, rules: { [`enumerion/${rule}`]: 'error' } } : recommended,
      ];
      return new Linter({ cwd: root }).verify(sourceOf(file).text, configs, join(root, file));
    },
  };
}
