// Finds where the scanned code gives an enum to this library, which writes a member as its name unless told otherwise.
import type { CallExpression, Node } from '@babel/types';
import { cases } from '../../src/adapter-kit.js';
import type { Project } from './project.js';
import type { References } from './references.js';
import { FUNCTION_OR_CLASS, type Binding, type Scope } from './scope.js';
import type { SetReader } from './sets.js';
import { SourceFile, TAKES_ENUM } from './source-file.js';
import { keyOf } from './syntax.js';
import { isKnown } from './values.js';

export interface NameUse {
  readonly file: string;
  readonly line: number;
  /** `undefined` if they cannot be read, or if it is not certain which enum is given. */
  readonly options: NameOptions | undefined;
}

interface NameOptions {
  readonly as?: unknown;
  readonly case?: unknown;
  /** By the member's name. */
  readonly aliases?: ReadonlyMap<string, readonly unknown[] | undefined>;
}

/** An enum, or the name under which a package that is not read exports one. */
type Source = Binding | string;

const RE_EXPORT = /\bexport\s*(\*|\{[^}]*\})\s*from\s*['"]enumerion['"/]/;
const TAKES_SHAPE = /^(jsonCodec|recordOf|shapeOf)$/;
const WRAPS_ENUM = /^(enrich|stateMachine)$/;
const ENUM_IS_SECOND = /^(enrich|enumType|EnumParam|EnumQuery|GraphQLEnumArg)$/;

export function writtenName(name: string, options: NameOptions): string {
  return typeof options.case === 'string' ? cases[options.case as keyof typeof cases](name) : name;
}

export class NameUses {
  /** The uses that may be of any enum. */
  readonly #ofAny: NameUse[] = [];
  readonly #bySource = new Map<Source, NameUse[]>();
  readonly #references: References;
  readonly #sets: SetReader;
  /** Whether the project passes this library's functions on, so that an import of any module may give them. */
  readonly #isReExported: boolean;
  readonly #inProgress = new Set<Node>();

  constructor(project: Project, references: References, sets: SetReader) {
    this.#references = references;
    this.#sets = sets;
    const textOf = (path: string): string => project.textOf(path)!;
    this.#isReExported = project.scanned.some((path) => RE_EXPORT.test(textOf(path)));
    for (const path of project.scanned.filter((each) => TAKES_ENUM.test(textOf(each)))) {
      const file = project.fileAt(path);
      if (file instanceof SourceFile) for (const { node, scope } of file.calls) this.#readCall(node, scope);
      else if (textOf(path).includes('enumerion')) this.#ofAny.push({ file: path, line: 1, options: undefined });
    }
  }

  of(binding: Binding | undefined, name: string): NameUse[] {
    const certain = (binding && this.#bySource.get(binding)) ?? [];
    return [...certain, ...(this.#bySource.get(name) ?? []), ...this.#ofAny];
  }

  #readCall(call: CallExpression, scope: Scope): void {
    const name = this.#functionOf(call, scope);
    if (name === undefined || !TAKES_ENUM.test(name)) return;
    // The options of `recordOf` have the form of a shape too: `{ keys: E }`.
    if (TAKES_SHAPE.test(name)) for (const shape of call.arguments) this.#readShape(shape, scope);
    else this.#readSource(call, scope, {}, { file: scope.file.path, line: call.loc!.start.line });
  }

  #functionOf({ callee }: CallExpression, scope: Scope): string | undefined {
    const imported = this.#references.importedAs(callee, scope);
    return imported && (this.#isReExported || /^enumerion(\/|$)/.test(imported.specifier)) ? imported.name : undefined;
  }

  #readShape(written: Node, from: Scope): void {
    const { node, scope } = this.#references.definitionOf(written, from);
    this.#readSource(written, from, {}, { file: from.file.path, line: written.loc!.start.line });
    if (node.type !== 'ObjectExpression' || this.#inProgress.has(node)) return;
    this.#inProgress.add(node);
    for (const property of node.properties) {
      if (property.type === 'ObjectProperty') this.#readShape(property.value, scope);
      if (property.type === 'SpreadElement') this.#readShape(property.argument, scope);
    }
    this.#inProgress.delete(node);
  }

  /** Records the enum that an expression gives. It may be inside a codec, an enriched class or a machine. */
  #readSource(written: Node, from: Scope, options: NameOptions | undefined, place: Omit<NameUse, 'options'>): void {
    const { node, scope, binding } = this.#references.definitionOf(written, from);
    if (binding?.kind === 'container' || node.type === 'ObjectExpression') {
      if (binding) this.#add(binding, { ...place, options });
      return;
    }
    const name = node.type === 'CallExpression' ? this.#functionOf(node, scope) : undefined;
    if (node.type === 'CallExpression' && name !== undefined && (TAKES_ENUM.test(name) || WRAPS_ENUM.test(name))) {
      const index = ENUM_IS_SECOND.test(name) ? 1 : 0;
      const source = node.arguments[index];
      if (!source || TAKES_SHAPE.test(name) || this.#inProgress.has(node)) return;
      // The fourth argument of `enrich` has options in another form, which are not read.
      const own = WRAPS_ENUM.test(name)
        ? node.arguments[3]
          ? undefined
          : {}
        : this.#optionsIn(node, index + 1, scope);
      this.#inProgress.add(node);
      this.#readSource(source, scope, own && options && { ...own, ...options }, place);
      this.#inProgress.delete(node);
    } else if (options?.as !== 'value') {
      const use = { ...place, options: undefined };
      const imported = this.#references.importedAs(node, scope);
      if (imported) this.#add(imported.name, use);
      else if (binding !== FUNCTION_OR_CLASS && !this.#isNoEnum(node, scope)) this.#ofAny.push(use);
    }
  }

  /** A list of names, or a class that `Enum.define` makes. */
  #isNoEnum(node: Node, scope: Scope): boolean {
    if (node.type !== 'CallExpression') return node.type === 'ArrayExpression' || node.type === 'ClassExpression';
    const { callee } = node;
    return callee.type === 'MemberExpression' && this.#references.importedAs(callee.object, scope)?.name === 'Enum';
  }

  #add(source: Source, use: NameUse): void {
    if (!this.#bySource.has(source)) this.#bySource.set(source, []);
    this.#bySource.get(source)!.push(use);
  }

  #optionsIn(call: CallExpression, index: number, scope: Scope): NameOptions | undefined {
    const written = call.arguments[index];
    const properties = written ? this.#propertiesOf(written, scope) : new Map<string, never>();
    if (!properties) return undefined;
    const valuesAt = ({ node, scope: at }: Written): unknown[] | undefined => {
      const values = this.#sets.partsOf(node, at).map(({ value }) => value);
      return values.every(isKnown) ? values : undefined;
    };
    const [as, nameCase, aliases] = [properties.get('as'), properties.get('case'), properties.get('aliases')];
    const options = { ...(as && { as: valuesAt(as)?.[0] }), ...(nameCase && { case: valuesAt(nameCase)?.[0] }) };
    const lists = aliases && this.#propertiesOf(aliases.node, aliases.scope);
    const entries = Array.from(lists ?? [], ([name, list]) => [name, valuesAt(list)] as const);
    const isUnread =
      (as && !options.as) ||
      (nameCase && !Object.hasOwn(cases, String(options.case))) ||
      (aliases && (!lists || entries.some(([, list]) => !list))) ||
      properties.has('rename');
    // Where values are written, nothing else matters.
    if (isUnread) return options.as === 'value' ? { as: 'value' } : undefined;
    return { ...options, ...(aliases && { aliases: new Map(entries) }) };
  }

  /** `undefined` unless every key of the object is known. */
  #propertiesOf(written: Node, from: Scope): Map<string, Written> | undefined {
    const { node, scope } = this.#references.definitionOf(written, from);
    if (node.type !== 'ObjectExpression' || this.#inProgress.has(node)) return undefined;
    this.#inProgress.add(node);
    const groups = node.properties.map((property) => {
      if (property.type === 'SpreadElement') return this.#propertiesOf(property.argument, scope);
      const key = keyOf(property.key, property.computed);
      const value = property.type === 'ObjectProperty' ? property.value : property;
      return key === undefined ? undefined : new Map([[key, { node: value, scope }]]);
    });
    this.#inProgress.delete(node);
    return groups.includes(undefined) ? undefined : new Map(groups.flatMap((group) => [...group!]));
  }
}

interface Written {
  readonly node: Node;
  readonly scope: Scope;
}
