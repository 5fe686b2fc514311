import type { Project } from './project.js';
import { References } from './references.js';
import type { Binding, Container } from './scope.js';
import { mayDeclareEnum, SourceFile } from './source-file.js';
import { Evaluator, identityOf, isKnown, unknownValue, type Value } from './values.js';

export interface ScannedEnum {
  readonly file: string;
  readonly line: number;
  readonly name: string;
  /** With the namespaces, classes and functions around it, as in `Billing.Status`. */
  readonly fullName: string;
  readonly isIgnored: boolean;
  readonly members: ReadonlyMap<string, ScannedMember>;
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

/** The enums in the scanned files of one revision, with their values. */
export class Revision {
  readonly enums: readonly ScannedEnum[];
  /** The files that mention an enum and cannot be parsed. */
  readonly syntaxErrors = new Map<string, Error>();
  readonly #project: Project;
  readonly #references: References;
  readonly #byContainer = new Map<Binding | undefined, ScannedEnum>();

  constructor(project: Project) {
    this.#project = project;
    this.#references = new References(project);
    const evaluator = new Evaluator(this.#references);
    for (const path of project.scanned.filter((each) => mayDeclareEnum(project.textOf(each)!))) {
      const file = project.fileAt(path)!;
      if (!(file instanceof SourceFile)) {
        this.syntaxErrors.set(path, file);
        continue;
      }
      for (const { container, ...declared } of file.enums.values()) {
        this.#byContainer.set(container, { ...declared, file: path, members: membersOf(container, evaluator) });
      }
    }
    this.enums = [...this.#byContainer.values()];
  }

  /** The enum that a file imports or exports under a name. */
  enumKnownAs(name: string, path: string): ScannedEnum | undefined {
    const file = this.#project.fileAt(path);
    if (!(file instanceof SourceFile)) return undefined;
    const binding = file.scope.locals.get(name) ?? this.#project.exportOf(file, name);
    return this.#byContainer.get(this.#references.follow(binding));
  }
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
    scanned.set(name, { name, line: loc!.start.line, value, identity: identityOf(value), isImplicit: !initializer });
  }
  return scanned;
}
