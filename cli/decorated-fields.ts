// jiti compiles decorators with Babel, but without the plugin that completes a decorated field. So `status!: Status`
// does not compile, and any other such field throws when its class is constructed. This Babel plugin fixes both.

interface Path<Node> {
  readonly node: Node;
  traverse(visitor: object): void;
  replaceWithSourceString(code: string): void;
}

interface ClassField {
  readonly decorators?: readonly unknown[] | null;
  definite?: boolean;
  declare?: boolean;
}

interface Call {
  readonly callee: { readonly name?: string };
  readonly arguments: readonly { readonly name?: string }[];
}

/** Babel is about to give the field an initialiser, which is a syntax error after `!` or `declare`. */
function unmark({ node }: Path<ClassField>): void {
  if (!node.decorators?.length) return;
  node.definite = false;
  node.declare = false;
}

/** The initialiser that Babel adds is a call that throws. The field's own initialiser is in that call's argument. */
function restoreInitialiser(path: Path<Call>): void {
  if (!path.node.callee.name?.startsWith('_initializerWarningHelper')) return;
  path.replaceWithSourceString(`${path.node.arguments[0]!.name}?.initializer?.call(this)`);
}

export const decoratedFields = {
  visitor: {
    Program: {
      enter: (program: Path<unknown>): void => program.traverse({ ClassProperty: unmark }),
      exit: (program: Path<unknown>): void => program.traverse({ CallExpression: restoreInitialiser }),
    },
  },
};
