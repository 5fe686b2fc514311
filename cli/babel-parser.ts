// The build replaces this module with a copy of Babel's parser (see scripts/bundle-parser.mjs). So the command needs
// no install, and does not depend on the project's version of TypeScript or Babel.
export { parse, parseExpression } from '@babel/parser';
