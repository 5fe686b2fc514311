// Tells which package declares a name. File paths inside a package are never used, because they change.
import ts from 'typescript';
import { symbolOf } from './symbols.js';
import { isName, keyOf, unwrap } from './syntax.js';

export const ENUMERION = 'enumerion';
export const LODASH = /^@types\/lodash|^es-toolkit$/;

interface Manifest {
  readonly name?: string;
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

const manifests = new Map<string, Manifest>();

/** The nearest package.json that has a name. One without a name only sets the module format of a folder. */
function manifestAbove(path: string): Manifest {
  const folder = path.slice(0, Math.max(path.lastIndexOf('/'), 0));
  if (!folder) return {};
  let manifest = manifests.get(folder);
  if (!manifest) {
    const own = ts.readConfigFile(`${folder}/package.json`, (file) => ts.sys.readFile(file)).config as
      Manifest | undefined;
    manifest = own?.name ? own : manifestAbove(folder);
    manifests.set(folder, manifest);
  }
  return manifest;
}

export function packageOf(node: ts.Node): string | undefined {
  return manifestAbove(node.getSourceFile().fileName).name;
}

export function packageUsesEnumerion(node: ts.Node): boolean {
  const { dependencies, peerDependencies } = manifestAbove(node.getSourceFile().fileName);
  return ENUMERION in { ...dependencies, ...peerDependencies };
}

/** Where a function or class comes from. */
export interface Origin {
  readonly packageName: string | undefined;
  readonly name: string;
}

/**
 * Every name that a function or class has on its way here: where it is declared, re-exported and imported.
 * Its type is asked too, which sees through `const { values } = Object`.
 */
export function originsOf(expression: ts.Expression, checker: ts.TypeChecker): Origin[] {
  const node = unwrap(expression);
  const symbols = [checker.getTypeAtLocation(node).getSymbol()];
  if (isName(node)) {
    symbols.push(symbolOf(node, checker));
    let alias = checker.getSymbolAtLocation(node);
    while (alias && alias.flags & ts.SymbolFlags.Alias && !symbols.includes(alias)) {
      symbols.push(alias);
      alias = checker.getImmediateAliasedSymbol(alias);
    }
  }
  return symbols.flatMap((symbol) =>
    (symbol?.declarations ?? [])
      .filter((declaration) => !ts.isImportSpecifier(declaration))
      .map((declaration) => ({ packageName: packageOf(declaration), name: symbol!.name })),
  );
}

/** Which of the names, if any, a package exports this function or class under. */
export function exportNameOf<Name extends string>(
  expression: ts.Expression,
  packageName: string,
  names: readonly Name[],
  checker: ts.TypeChecker,
): Name | undefined {
  const origins = originsOf(expression, checker).filter((origin) => origin.packageName === packageName);
  return names.find((name) => origins.some((origin) => origin.name === name));
}

/** The name of one of JavaScript's own functions, such as `String`, `Object.values` or `Array.join`. */
export function builtInNameOf(expression: ts.Expression, program: ts.Program): string | undefined {
  const symbol = program.getTypeChecker().getTypeAtLocation(unwrap(expression)).getNonNullableType().getSymbol();
  const declaration = symbol?.declarations?.find((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
  if (!symbol || !declaration) return undefined;
  const owner = ts.isModuleBlock(declaration.parent) ? declaration.parent.parent : declaration.parent;
  const ownerName = ts.isInterfaceDeclaration(owner) || ts.isModuleDeclaration(owner) ? keyOf(owner.name) : undefined;
  // The declarations call them `ObjectConstructor` and `ReadonlyArray`.
  const plain = (name: string): string => name.replace(/^Readonly|Constructor$/, '');
  return ownerName ? `${plain(ownerName)}.${symbol.name}` : plain(symbol.name);
}

/** The declarations of the option that a property of an object literal sets. */
export function declarationsOfOption(option: ts.ObjectLiteralElement, checker: ts.TypeChecker): ts.Declaration[] {
  const expected = checker.getContextualType(option.parent as ts.ObjectLiteralExpression);
  const types = expected?.isUnion() ? expected.types : [expected];
  return types.flatMap((type) => type?.getProperty(keyOf(option.name) ?? '')?.declarations ?? []);
}
