import type * as Babel from '@babel/types';
import { hasIgnoreComment } from './ignore-comment.js';
import { innerScope, OPAQUE, type Binding, type Container, type Import, type Member, type Scope } from './scope.js';
import { childrenOf, isDeclarationFile, nameOf, parseTypeScript, type Syntax } from './syntax.js';

/** An enum of one file, with all its declarations there. */
export interface DeclaredEnum {
  readonly container: Container;
  readonly name: string;
  /** With the namespaces, classes and functions around it, as in `Billing.Status`. */
  readonly fullName: string;
  readonly line: number;
  isIgnored: boolean;
}

const ENUM_KEYWORD = /\benum[\s/]/g;

/** A quick test that spares most files from being parsed. Qt's translation files end in `.ts` too, and are XML. */
export function mayDeclareEnum(text: string): boolean {
  return text.search(ENUM_KEYWORD) >= 0 && !text.startsWith('<?xml');
}

/** The enums of one file, and the names that their values may refer to. Throws if the file cannot be parsed. */
export class SourceFile {
  readonly enums = new Map<Container, DeclaredEnum>();
  readonly scope: Scope;
  /** The specifiers of its `export * from` statements. */
  readonly starExports: string[] = [];
  readonly #syntax: Omit<Syntax, 'program'>;
  readonly #keywordOffsets: readonly number[];

  constructor(path: string, text: string) {
    const { program, ...syntax } = parseTypeScript(path, text);
    this.#syntax = syntax;
    this.#keywordOffsets = Array.from(text.matchAll(ENUM_KEYWORD), ({ index }) => index);
    this.scope = {
      file: { path, text },
      parent: undefined,
      locals: new Map(),
      exports: new Map(),
      names: [],
      isAmbient: isDeclarationFile(path),
    };
    for (const statement of program.body) this.#declare(statement, this.scope);
  }

  /** Records what a node declares. `statement` is the `export` around it, if there is one. */
  #declare(node: Babel.Node, scope: Scope, statement: Babel.Node = node): void {
    // In an ambient namespace, everything is exported.
    const isExported = statement !== node || (scope.isAmbient && scope.parent !== undefined);
    const bind = (name: string, binding: Binding, exported = isExported): void => {
      scope.locals.set(name, binding);
      if (exported) scope.exports?.set(name, binding);
    };
    const containerNamed = (name: string): Container => {
      const earlier = scope.locals.get(name) ?? (isExported ? scope.exports?.get(name) : undefined);
      const container: Container =
        earlier?.kind === 'container' ? earlier : { kind: 'container', members: new Map(), exports: new Map() };
      bind(name, container);
      return container;
    };

    switch (node.type) {
      case 'TSEnumDeclaration':
        return this.#declareEnum(node, containerNamed(node.id.name), scope, statement);
      case 'TSModuleDeclaration': {
        const name = node.id.type === 'Identifier' ? node.id.name : JSON.stringify(node.id.value);
        return this.#declareNamespace(node, name, containerNamed(name), scope);
      }
      case 'ImportDeclaration':
        for (const item of node.specifiers) bind(item.local.name, importOf(scope, node.source, importedName(item)));
        return;
      case 'TSImportEqualsDeclaration': {
        const target = node.moduleReference;
        const binding: Binding =
          target.type === 'TSExternalModuleReference'
            ? importOf(scope, target.expression, undefined)
            : { kind: 'constant', expression: target, scope };
        return bind(node.id.name, binding, node.isExport);
      }
      case 'ExportNamedDeclaration':
        if (node.declaration) return this.#declare(node.declaration, scope, node);
        for (const item of node.specifiers) scope.exports?.set(nameOf(item.exported), exportOf(node, item, scope));
        return;
      case 'ExportDefaultDeclaration':
        scope.exports?.set('default', { kind: 'constant', expression: node.declaration, scope });
        break;
      case 'ExportAllDeclaration':
        this.starExports.push(node.source.value);
        return;
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          const isConstant = node.kind === 'const' && id.type === 'Identifier' && init;
          for (const name of namesIn(id)) {
            bind(name, isConstant ? { kind: 'constant', expression: init, scope } : OPAQUE);
          }
        }
        break;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        if (node.id && !scope.locals.has(node.id.name)) bind(node.id.name, OPAQUE);
        break;
    }
    if (this.#hasKeyword(node)) this.#declareChildren(node, scope);
  }

  /** Looks for enums inside functions, classes and blocks. */
  #declareChildren(node: Babel.Node, scope: Scope): void {
    const label = labelOf(node);
    const inner = innerScope(scope, label === undefined ? {} : { names: [...scope.names, label] });
    const parameters = 'params' in node ? node.params : node.type === 'CatchClause' && node.param ? [node.param] : [];
    for (const name of parameters.flatMap(namesIn)) inner.locals.set(name, OPAQUE);
    // The cases of a switch share one scope.
    const children = childrenOf(node).flatMap((child) => (child.type === 'SwitchCase' ? childrenOf(child) : child));
    for (const child of children) this.#declare(child, inner);
  }

  #declareNamespace(node: Babel.TSModuleDeclaration, name: string, { exports }: Container, outer: Scope): void {
    const isAmbient = outer.isAmbient || node.declare === true;
    const scope = innerScope(outer, { exports, names: [...outer.names, name], isAmbient });
    // `declare module 'x';` has no body, and in `namespace A.B {}` the body of A is an exported B.
    const body: Babel.TSModuleDeclaration['body'] | undefined = node.body;
    if (body?.type === 'TSModuleDeclaration') this.#declare(body, scope, node);
    else for (const statement of body?.body ?? []) this.#declare(statement, scope);
  }

  #declareEnum(node: Babel.TSEnumDeclaration, container: Container, outer: Scope, statement: Babel.Node): void {
    const error = this.#syntax.errors.find(({ pos }) => pos > node.id.end! && pos < node.end!);
    if (error) throw error;

    const scope = innerScope(outer, { locals: container.members });
    const isNumbered = node.const === true || !(outer.isAmbient || node.declare);
    let previous: Member | undefined;
    for (const member of node.members) {
      previous = { kind: 'member', node: member, previous, isNumbered, scope };
      container.members.set(nameOf(member.id), previous);
    }

    const { name, loc } = node.id;
    const fullName = [...outer.names, name].join('.');
    const declared = this.enums.get(container) ?? {
      container,
      name,
      fullName,
      line: loc!.start.line,
      isIgnored: false,
    };
    declared.isIgnored ||= hasIgnoreComment(outer.file.text, this.#syntax.comments, statement.start!);
    this.enums.set(container, declared);
  }

  #hasKeyword({ start, end }: Babel.Node): boolean {
    return this.#keywordOffsets.some((offset) => offset >= start! && offset < end!);
  }
}

function importOf(scope: Scope, source: Babel.StringLiteral, name: string | undefined): Import {
  return { kind: 'import', importer: scope.file.path, specifier: source.value, name };
}

function importedName(item: Babel.ImportDeclaration['specifiers'][number]): string | undefined {
  if (item.type === 'ImportNamespaceSpecifier') return undefined;
  return item.type === 'ImportDefaultSpecifier' ? 'default' : nameOf(item.imported);
}

function exportOf(
  { source }: Babel.ExportNamedDeclaration,
  item: Babel.ExportNamedDeclaration['specifiers'][number],
  scope: Scope,
): Binding {
  if (item.type !== 'ExportSpecifier') return importOf(scope, source!, undefined);
  return source ? importOf(scope, source, nameOf(item.local)) : { kind: 'constant', expression: item.local, scope };
}

/** The names that a parameter or a destructuring pattern declares. */
function namesIn(pattern: Babel.Node): string[] {
  switch (pattern.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'ObjectProperty':
      return namesIn(pattern.value);
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
    case 'TSParameterProperty':
      return childrenOf(pattern).flatMap(namesIn);
    default:
      return [];
  }
}

/** The name of a function, class, method or variable, which tells apart the enums that are declared inside them. */
function labelOf(node: Babel.Node): string | undefined {
  const id = 'key' in node ? node.key : 'id' in node ? node.id : undefined;
  return id?.type === 'Identifier' ? id.name : undefined;
}
