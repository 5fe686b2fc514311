import { join } from 'node:path';
import ts from 'typescript';

export const root = join(__dirname, '../..');

/** Type-checks files, some of them given as text, under the project's options. Returns the errors. */
export function typeErrors(files: string[], texts: Record<string, string> = {}, overrides: ts.CompilerOptions = {}) {
  const config = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config;
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, ...overrides };
  const host = ts.createCompilerHost(options);
  const virtual = new Map(Object.entries(texts).map(([name, text]) => [join(root, name), text]));
  host.readFile = (name) => virtual.get(name) ?? ts.sys.readFile(name);
  host.fileExists = (name) => virtual.has(name) || ts.sys.fileExists(name);
  host.directoryExists = (name) =>
    [...virtual.keys()].some((file) => file.startsWith(name + '/')) || ts.sys.directoryExists(name);
  return ts.getPreEmitDiagnostics(ts.createProgram([...files, ...virtual.keys()], options, host)).map((error) => {
    const line = error.file && error.file.getLineAndCharacterOfPosition(error.start!).line + 1;
    return `${error.file?.fileName.replace(root, '')}:${line} ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
  });
}
