import type { Node } from '@babel/types';
import { NO_MARKS, STORED_MARK, type Marks } from './marks.js';
import { NameUses, type NameUse } from './name-uses.js';
import { enumsInPrismaSchema, isPrismaSchema } from './prisma-schema.js';
import type { Project } from './project.js';
import { References } from './references.js';
import type { Binding, Container, Scope } from './scope.js';
import { looksLikeSet, SetReader, type Part } from './sets.js';
import { mayDeclareEnum, mayDeclareSet, SourceFile } from './source-file.js';
import { Evaluator, identityOf, isKnown, unknownValue, type Value } from './values.js';

/** A closed set of values, however it is declared. */
export interface ScannedEnum extends Marks {
  /** A `database` enum is Prisma's or Drizzle's. A `constant` is also a union or a Zod schema. */
  readonly kind: 'TypeScript' | 'database' | 'constant';
  readonly file: string;
  readonly line: number;
  readonly name: string;
  /** With the namespaces, classes and functions around it, as in `Billing.Status`. */
  readonly fullName: string;
  /** The name of its type in the database. */
  readonly typeName?: string | undefined;
  /** What a reference to it leads to. */
  readonly binding?: Binding | undefined;
  readonly members: ReadonlyMap<string, ScannedMember>;
  /** Whether it is a list of values, each of which then serves as its own name. */
  readonly isList?: boolean;
  /** A fingerprint of each piece that cannot be read, such as a spread of a package's list. */
  readonly unread?: readonly string[];
}

export interface ScannedMember {
  readonly name: string;
  readonly line: number;
  readonly value: Value;
  /** The value as text, to compare by. */
  readonly identity: string;
  /** Whether the value comes from the member's position. */
  readonly isImplicit: boolean;
}

type Contents = Pick<ScannedEnum, 'members' | 'isList' | 'unread'>;

/** The enums in the scanned files of one revision, with their values. */
export class Revision {
  readonly enums: ScannedEnum[] = [];
  /** The files that mention an enum and cannot be parsed. */
  readonly syntaxErrors = new Map<string, Error>();
  /** Where `// enumerion-stored` stands above nothing that could be a set. */
  readonly strayMarks: { readonly file: string; readonly line: number }[] = [];
  readonly #project: Project;
  readonly #references: References;
  readonly #evaluator: Evaluator;
  readonly #sets: SetReader;
  readonly #byBinding: Map<Binding | undefined, ScannedEnum>;
  #nameUses: NameUses | undefined;

  /** `other` is the revision that this one is compared with. A mark in either counts for both. */
  constructor(project: Project, other: Project) {
    this.#project = project;
    this.#references = new References(project);
    this.#evaluator = new Evaluator(this.#references);
    this.#sets = new SetReader(this.#references, this.#evaluator);
    const markedElsewhere = markedNamesIn(other);

    for (const path of project.scanned) {
      const [text, otherText] = [project.textOf(path)!, other.textOf(path)];
      if (isPrismaSchema(path)) {
        this.#readSchema(path, text);
        continue;
      }
      const isChanged = text !== otherText;
      const isNeeded = mayDeclareEnum(text) || otherText?.includes(STORED_MARK);
      if (!isNeeded && !(isChanged && mayDeclareSet(text))) continue;
      const file = project.fileAt(path)!;
      if (file instanceof SourceFile) this.#readFile(file, isChanged ? markedElsewhere : undefined);
      else if (isNeeded) this.syntaxErrors.set(path, file);
    }
    this.#byBinding = new Map(this.enums.flatMap((each) => (each.binding ? [[each.binding, each]] : [])));
  }

  /** The enum that a file imports or exports under a name. */
  enumKnownAs(name: string, path: string): ScannedEnum | undefined {
    const file = isPrismaSchema(path) ? undefined : this.#project.fileAt(path);
    if (!(file instanceof SourceFile)) return undefined;
    const binding = file.scope.locals.get(name) ?? this.#project.exportOf(file, name);
    return this.#byBinding.get(this.#references.follow(binding));
  }

  hasFile(path: string): boolean {
    return this.#project.textOf(path) !== undefined;
  }

  /** Only a rename needs these, so most scans never look for them. */
  nameUsesOf({ binding, name }: ScannedEnum): NameUse[] {
    this.#nameUses ??= new NameUses(this.#project, this.#references, this.#sets);
    return this.#nameUses.of(binding, name);
  }

  #readSchema(file: string, text: string): void {
    try {
      for (const { values, ...declared } of text.includes('enum') ? enumsInPrismaSchema(text) : []) {
        const members = new Map(values.map(({ name, value, line }) => [name, memberOf(name, value, line)]));
        this.enums.push({ ...declared, kind: 'database', file, fullName: declared.name, members });
      }
    } catch (error) {
      this.syntaxErrors.set(file, error as Error);
    }
  }

  /** Unmarked constants are read only in a file that has changed, for which `markedElsewhere` is given. */
  #readFile(source: SourceFile, markedElsewhere: ReadonlySet<string> | undefined): void {
    const file = source.scope.file.path;
    for (const { container, ...declared } of source.enums.values()) {
      const members = membersOf(container, this.#evaluator);
      this.enums.push({ ...declared, kind: 'TypeScript', file, binding: container, members });
    }

    // The names of the declarations that hold a Drizzle enum. A mark on one of them adds nothing.
    const ofDrizzle = new Set<string>();
    for (const { node, scope } of source.calls) {
      const drizzle = this.#sets.drizzleEnumIn(node, scope);
      if (!drizzle) continue;
      const { typeName, values } = drizzle;
      const name = scope.names.at(-1) ?? typeName ?? 'default';
      const place = { file, line: node.loc!.start.line, name, fullName: scope.names.join('.') || name };
      const binding = source.scope.locals.get(place.fullName);
      const declared = { ...place, ...NO_MARKS, isIgnored: scope.isIgnored, typeName, binding };
      this.enums.push({ ...declared, kind: 'database', ...this.#contentsOf(values, scope, place.line) });
      ofDrizzle.add(place.fullName);
    }

    for (const { node, scope, ...declared } of source.declarations) {
      const isWanted = declared.isMarked || markedElsewhere?.has(declared.fullName);
      if (!isWanted && !(markedElsewhere && looksLikeSet(node))) continue;
      if (node.type === 'CallExpression' && ofDrizzle.has(declared.fullName)) continue;
      const contents = this.#contentsOf(node, scope, declared.line);
      const hasValues = [...contents.members.values()].some(({ value }) => isKnown(value));
      if (isWanted || hasValues) this.enums.push({ ...declared, kind: 'constant', file, ...contents });
    }
    this.strayMarks.push(...source.strayMarks.map((line) => ({ file, line })));
  }

  #contentsOf(node: Node, scope: Scope, ownLine: number): Contents {
    const parts = this.#sets.partsOf(node, scope);
    const isUnread = ({ name, value }: Part): boolean => name === undefined && !isKnown(value);
    const members = parts
      .filter((part) => !isUnread(part))
      .map(({ name, value, file, line }) => memberOf(name ?? '', value, file === scope.file.path ? line : ownLine));
    const isList = parts.every(({ name }) => name === undefined);
    const unread = parts.filter(isUnread).map(({ value }) => identityOf(value));
    return { members: isList ? namedByValue(members) : new Map(members.map((one) => [one.name, one])), isList, unread };
  }
}

/** Members as a list has them. One whose value is unknown keeps its name. */
export function namedByValue(members: Iterable<ScannedMember>): Map<string, ScannedMember> {
  const named = new Map<string, ScannedMember>();
  for (const member of members) {
    let name = isKnown(member.value) ? String(member.value) : member.name;
    // A list may hold both 1 and '1'.
    if ((named.get(name) ?? member).identity !== member.identity) name = `${name} (${typeof member.value})`;
    named.set(name, { ...member, name, isImplicit: false });
  }
  return named;
}

function markedNamesIn(project: Project): Set<string> {
  const paths = project.scanned.filter((path) => !isPrismaSchema(path) && project.textOf(path)!.includes(STORED_MARK));
  const files = paths.map((path) => project.fileAt(path)).filter((file) => file instanceof SourceFile);
  const marked = files.flatMap(({ declarations }) => declarations.filter(({ isMarked }) => isMarked));
  return new Set(marked.map(({ fullName }) => fullName));
}

function memberOf(name: string, value: Value, line: number, isImplicit = false): ScannedMember {
  return { name, line, value, identity: identityOf(value), isImplicit };
}

function membersOf({ members }: Container, evaluator: Evaluator): Map<string, ScannedMember> {
  const scanned = new Map<string, ScannedMember>();
  const repeats = new Map<string, number>();
  for (const [name, member] of members) {
    let value = evaluator.valueOf(member);
    // In `A = next(), B = next()` the same code gives different values, so its order counts.
    if (!isKnown(value) && member.node.initializer?.type !== 'Identifier') {
      const count = repeats.get(value.fingerprint) ?? 0;
      repeats.set(value.fingerprint, count + 1);
      value = unknownValue('repeat', value, count);
    }
    const { loc, initializer } = member.node;
    scanned.set(name, memberOf(name, value, loc!.start.line, !initializer));
  }
  return scanned;
}
