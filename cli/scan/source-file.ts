import type * as Babel from '@babel/types';
import { marksIn, NO_MARKS, type Marks } from './marks.js';
import { FUNCTION_OR_CLASS, innerScope, VARIABLE } from './scope.js';
import type { Binding, Constant, Container, Import, Member, Scope } from './scope.js';
import { childrenOf, isDeclarationFile, keyOf, nameOf, parseTypeScript, type Syntax } from './syntax.js';

interface Named extends Marks {
  readonly name: string;
  /** With the namespaces, classes and functions around it, as in `Billing.Status`. */
  readonly fullName: string;
  readonly line: number;
}

/** An enum of one file, with all its declarations there. */
export interface DeclaredEnum extends Named {
  readonly container: Container;
}

/** A constant, a type alias or a property. Any of them may be a set of values. */
export interface Declaration extends Named {
  /** Its value or its type. */
  readonly node: Babel.Node;
  readonly scope: Scope;
  readonly binding: Binding | undefined;
}

/** The functions of this library that store the members of the enum, or of the JSON shape, that they are given. */
export const TAKES_ENUM =
  /\b(enumOf|jsonCodec|recordOf|shapeOf|Enum(Field|Property|Param|Query)|GraphQLEnum(Field|Arg)|registerEnum|toGraphQLEnum|zodEnum|columnOf|enum(Column|Type|Path)|constraintSql|checkColumn)\b/;

const DRIZZLE_ENUM = /\b(pgEnum|mysqlEnum)\b/;
const ENUM = /\benum[\s/]|\.enum\(\s*(['"`]|[\w$.]+\s*,)|enumerion-stored/;
const SET = /\bas\s+const\b|<const>|\.enum\b|['"`\d]\s*\|(?!\|)|(?<!\|)\|\s*['"`\d-]/;
const LANDMARK = new RegExp(`${ENUM.source}|${SET.source}`, 'g');

/** A quick test that spares most files from being parsed. Qt's translation files end in `.ts` too, and are XML. */
export function mayDeclareEnum(text: string): boolean {
  return (ENUM.test(text) || DRIZZLE_ENUM.test(text)) && !text.startsWith('<?xml');
}

/** The same for an `as const`, a `z.enum` or a union of literals. */
export function mayDeclareSet(text: string): boolean {
  return SET.test(text);
}

/** The enums of one file, and the names that their values may refer to. Throws if the file cannot be parsed. */
export class SourceFile {
  readonly enums = new Map<Container, DeclaredEnum>();
  readonly declarations: Declaration[] = [];
  /** Among these are all the calls that make a Drizzle enum or take an enum. */
  readonly calls: { readonly node: Babel.CallExpression; readonly scope: Scope }[] = [];
  /** The lines at which `// enumerion-stored` marks no declaration. */
  readonly strayMarks: readonly number[];
  readonly scope: Scope;
  /** The specifiers of its `export * from` statements. */
  readonly starExports: string[] = [];
  readonly #errors: Syntax['errors'];
  readonly #marks: ReadonlyMap<number, Marks>;
  readonly #usedMarks = new Set<number>();
  /** The offsets of what is worth walking to. `undefined` where an import may have given it any name. */
  readonly #landmarks: readonly number[] | undefined;

  constructor(path: string, text: string) {
    const { program, comments, errors } = parseTypeScript(path, text);
    this.#errors = errors;
    this.#marks = marksIn(text, comments);
    const isAllNeeded = DRIZZLE_ENUM.test(text) || TAKES_ENUM.test(text);
    this.#landmarks = isAllNeeded ? undefined : Array.from(text.matchAll(LANDMARK), ({ index }) => index);
    this.scope = {
      file: { path, text },
      parent: undefined,
      locals: new Map(),
      exports: new Map(),
      names: [],
      isAmbient: isDeclarationFile(path),
      isIgnored: false,
    };
    for (const statement of program.body) this.#declare(statement, this.scope);
    this.strayMarks = [...this.#marks]
      .filter(([offset, { isMarked }]) => isMarked && !this.#usedMarks.has(offset))
      .map(([offset]) => text.slice(0, offset).split('\n').length);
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
      // A namespace of the same name as a constant or an import holds only types.
      const isTypesOnly = node.type === 'TSModuleDeclaration' && isValue(earlier);
      if (!isTypesOnly) bind(name, container);
      return container;
    };
    const record = (name: string, value: Babel.Node, at: Babel.Node, binding?: Binding): void => {
      this.declarations.push({ ...this.#named(name, at, scope, statement), node: value, scope, binding });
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
          if (node.kind !== 'const' || id.type !== 'Identifier' || !init) {
            for (const name of namesIn(id)) bind(name, VARIABLE);
            continue;
          }
          const alias = scope.locals.get(id.name);
          const type = alias?.kind === 'constant' ? alias.type : undefined;
          const constant: Constant = { kind: 'constant', expression: init, type, scope };
          bind(id.name, constant, isExported || (type !== undefined && scope.exports?.get(id.name) === alias));
          record(id.name, init, id, constant);
        }
        break;
      case 'TSTypeAliasDeclaration': {
        const { id, typeAnnotation: type } = node;
        const value = scope.locals.get(id.name);
        const alias: Constant = { kind: 'constant', expression: type, type, scope };
        if (value?.kind === 'constant') value.type = type;
        if (!value) bind(id.name, alias);
        record(id.name, type, id, alias);
        break;
      }
      case 'ObjectProperty':
      case 'ClassProperty':
      case 'TSPropertySignature': {
        const type = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
        const value = type?.type === 'TSTypeAnnotation' ? type.typeAnnotation : 'value' in node && node.value;
        const name = keyOf(node.key, node.computed === true);
        if (name !== undefined && value) record(name, value, node.key);
        break;
      }
      case 'CallExpression':
        this.calls.push({ node, scope });
        break;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        if (node.id && !scope.locals.has(node.id.name)) bind(node.id.name, FUNCTION_OR_CLASS);
        break;
    }
    if (this.#hasLandmark(node)) this.#declareChildren(node, scope, statement);
  }

  #named(name: string, { loc }: Babel.Node, scope: Scope, statement: Babel.Node): Named {
    const marks = this.#marks.get(statement.start!);
    if (marks) this.#usedMarks.add(statement.start!);
    return { name, fullName: [...scope.names, name].join('.'), line: loc!.start.line, ...(marks ?? NO_MARKS) };
  }

  /** Looks for enums inside functions, classes and blocks. */
  #declareChildren(node: Babel.Node, scope: Scope, statement: Babel.Node): void {
    const label = labelOf(node);
    const inner = innerScope(scope, {
      names: label === undefined ? scope.names : [...scope.names, label],
      isIgnored: scope.isIgnored || this.#marks.get(statement.start!)?.isIgnored === true,
    });
    const parameters = 'params' in node ? node.params : node.type === 'CatchClause' && node.param ? [node.param] : [];
    for (const name of parameters.flatMap(namesIn)) inner.locals.set(name, VARIABLE);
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
    const error = this.#errors.find(({ pos }) => pos > node.id.end! && pos < node.end!);
    if (error) throw error;

    const scope = innerScope(outer, { locals: container.members });
    const isNumbered = node.const === true || !(outer.isAmbient || node.declare);
    let previous: Member | undefined;
    for (const member of node.members) {
      previous = { kind: 'member', node: member, previous, isNumbered, scope };
      container.members.set(nameOf(member.id), previous);
    }

    const named = this.#named(node.id.name, node.id, outer, statement);
    const first = this.enums.get(container) ?? named;
    const marks = { isIgnored: first.isIgnored || named.isIgnored, isMarked: first.isMarked || named.isMarked };
    this.enums.set(container, { ...first, ...marks, container });
  }

  /** A binary search, because a generated file has thousands of both nodes and landmarks. */
  #hasLandmark({ start, end }: Babel.Node): boolean {
    const offsets = this.#landmarks;
    if (!offsets) return true;
    let [low, high] = [0, offsets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (offsets[middle]! < start!) low = middle + 1;
      else high = middle;
    }
    return low < offsets.length && offsets[low]! < end!;
  }
}

function isValue(binding: Binding | undefined): boolean {
  return binding?.kind === 'import' || (binding?.kind === 'constant' && binding.expression !== binding.type);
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
  return id?.type === 'Identifier' || id?.type === 'StringLiteral' ? nameOf(id) : undefined;
}
