import type { ParserPlugin } from '@babel/parser';
import type { Comment, Identifier, Node, Program, StringLiteral } from '@babel/types';
import { parse } from '../babel-parser.js';

export interface Syntax {
  readonly program: Program;
  readonly comments: readonly Comment[];
  /** The mistakes that the parser could read past. Many are errors only to Babel, such as a name declared twice. */
  readonly errors: readonly (Error & { readonly pos: number })[];
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.([cm]?ts|[^./]+\.ts)$/.test(path);
}

/** Throws a `SyntaxError` if the text cannot be read as TypeScript. */
export function parseTypeScript(path: string, text: string): Syntax {
  for (let code = text; ;) {
    try {
      return parseWithDecorators(path, code);
    } catch (error) {
      // The compiler allows `['a-b']` as the name of an enum's member, and Babel does not. Blanks keep the offsets.
      const { pos = code.length } = error as { pos?: number };
      const [name] = COMPUTED_NAME.exec(code.slice(pos)) ?? [];
      if (!name) throw error;
      code = `${code.slice(0, pos)} ${name.slice(1, -1).replaceAll('`', '"')} ${code.slice(pos + name.length)}`;
    }
  }
}

const COMPUTED_NAME = /^\[\s*('(\\.|[^'\\`])*'|"(\\.|[^"\\`])*"|`[^`"$\\\n]*`)\s*\]/;

function parseWithDecorators(path: string, text: string): Syntax {
  // Each of the two kinds of decorator allows some syntax that the other does not.
  try {
    return parseWith('decorators-legacy', path, text);
  } catch (error) {
    try {
      return parseWith('decorators', path, text);
    } catch {
      throw error;
    }
  }
}

function parseWith(decorators: ParserPlugin, path: string, text: string): Syntax {
  const { program, comments, errors } = parse(text, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    attachComment: false,
    allowUndeclaredExports: true,
    plugins: [
      ['typescript', { dts: isDeclarationFile(path) }],
      ...(/\.tsx$/i.test(path) ? (['jsx'] as const) : []),
      decorators,
      'decoratorAutoAccessors',
      'deferredImportEvaluation',
      'deprecatedImportAssert',
      'sourcePhaseImports',
    ],
  });
  return { program, comments: comments ?? [], errors: errors ?? [] };
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node).flat().filter(isNode);
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === 'string';
}

/** The name of a member, an import or an export, which may be written in quotes. */
export function nameOf(node: Identifier | StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

export function keyOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'StringLiteral' || (key.type === 'Identifier' && !isComputed)) return nameOf(key);
  return key.type === 'TemplateLiteral' && !key.expressions.length ? key.quasis[0]!.value.cooked : undefined;
}
