import ts from 'typescript';

// The package of TypeScript 7 exports only its version, and the rules read the compiler's constants as they load.
if (!(ts as Partial<typeof ts>).SyntaxKind) {
  throw new Error(
    `enumerion/eslint needs the compiler API of TypeScript 5.4 to 6, which TypeScript ${ts.version} does not have. ` +
      'Run "npm install --save-dev typescript@npm:@typescript/typescript6 typescript-7@npm:typescript@7". ' +
      'ESLint then uses version 6, and the compiler of version 7 is node_modules/typescript-7/bin/tsc.',
  );
}
