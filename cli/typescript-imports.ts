// jiti resolves imports differently from the compiler. It prefers an old model.js to the model.ts beside it, and it
// misses `paths` that are behind `references`. This Babel plugin replaces each such import with the file's full path.
import type { Node } from '@babel/types';
import { readFileSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { decodeText } from './decode-text.js';
import { importTargets, typeScriptFilesAt } from './import-paths.js';
import { tsconfigFor, type Tsconfig } from './tsconfig-reader.js';

interface StringPath {
  readonly node: { value: string };
  readonly parent: Node;
  /** The property of the parent that holds the string, or its index in a list of arguments. */
  readonly key: string | number;
}

/** The settings of the module that is loaded. As in the compiler, they also apply to every file that it imports. */
export function tsconfigOf(module: string): Tsconfig | undefined {
  return tsconfigFor(module.replaceAll(sep, '/'), readText);
}

export function typeScriptImports(filename: string, tsconfig: Tsconfig | undefined): object {
  const importer = filename.replaceAll(sep, '/');

  function replace(path: StringPath): void {
    if (!isSpecifier(path) || importer.includes('/node_modules/')) return;
    path.node.value = fileFor(importTargets(importer, path.node.value, () => tsconfig)) ?? path.node.value;
  }
  // All at once, before another plugin has turned the imports into something else.
  return {
    visitor: {
      Program: (program: { traverse(visitor: object): void }) => program.traverse({ StringLiteral: replace }),
    },
  };
}

function isSpecifier({ parent, key }: StringPath): boolean {
  if (key === 'source' || parent.type === 'TSExternalModuleReference') return true;
  if (key !== 0 || parent.type !== 'CallExpression') return false;
  return parent.callee.type === 'Import' || (parent.callee.type === 'Identifier' && parent.callee.name === 'require');
}

function fileFor(targets: readonly string[]): string | undefined {
  return targets
    .flatMap((target) => [...typeScriptFilesAt(target), target, `${target}.js`, `${target}/index.js`])
    .find((path) => !/\.d\.[cm]?ts$/.test(path) && isFile(path));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function readText(path: string): string | undefined {
  return isFile(path) ? decodeText(readFileSync(path)) : undefined;
}
