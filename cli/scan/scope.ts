import type { Node, TSEnumMember } from '@babel/types';

/** What a name stands for. */
export type Binding = Container | Member | Constant | Import | Opaque;

/** An enum, a namespace, or both under one name. All declarations that TypeScript merges share one container. */
export interface Container {
  readonly kind: 'container';
  readonly members: Map<string, Member>;
  readonly exports: Map<string, Binding>;
}

export interface Member {
  readonly kind: 'member';
  readonly node: TSEnumMember;
  /** The member before it in the same declaration. */
  readonly previous: Member | undefined;
  /** In a `declare enum` that is not `const`, the compiler does not number the members. */
  readonly isNumbered: boolean;
  readonly scope: Scope;
}

export interface Constant {
  readonly kind: 'constant';
  /** For a type alias, this is the type. */
  readonly expression: Node;
  /** The type alias that has the same name as a value. */
  type?: Node | undefined;
  readonly scope: Scope;
}

export interface Import {
  readonly kind: 'import';
  readonly importer: string;
  readonly specifier: string;
  /** `undefined` for the whole module. */
  readonly name: string | undefined;
}

/** A variable, parameter, function or class. It has no constant value, but it hides an outer name. */
export interface Opaque {
  readonly kind: 'opaque';
}

export const VARIABLE: Opaque = { kind: 'opaque' };
export const FUNCTION_OR_CLASS: Opaque = { kind: 'opaque' };

export interface Scope {
  readonly file: { readonly path: string; readonly text: string };
  readonly parent: Scope | undefined;
  readonly locals: Map<string, Binding>;
  /** The exports of a module or namespace, which every block of a namespace shares. */
  readonly exports: Map<string, Binding> | undefined;
  /** The names of the namespaces, classes and functions around it. */
  readonly names: readonly string[];
  readonly isAmbient: boolean;
  /** Whether `// enumerion-ignore` stands above a declaration around it. */
  readonly isIgnored: boolean;
}

export function innerScope(parent: Scope, differences: Partial<Scope> = {}): Scope {
  return { ...parent, parent, locals: new Map(), exports: undefined, ...differences };
}

export function lookUp(name: string, from: Scope): Binding | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    // A module's exports are not in scope: `export { a as b }` declares no `b`.
    const binding = scope.locals.get(name) ?? (scope.parent && scope.exports?.get(name));
    if (binding) return binding;
  }
  return undefined;
}
