// Connects a rule to ESLint. Rules read TypeScript's own syntax tree, because that is what the type checker takes.
import type { Rule } from 'eslint';
import ts from 'typescript';
import { forEachNode } from './syntax.js';

/** A change to the source text, at a node. */
export interface Edit {
  readonly at: 'before' | 'over' | 'after';
  readonly node: ts.Node;
  readonly text: string;
}

/** A change that the user has to choose, because it may alter what the program does. */
export interface Suggestion {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Report<MessageId extends string> {
  readonly node: ts.Node;
  readonly messageId: MessageId;
  readonly data: Readonly<Record<string, string>>;
  readonly fix?: Edit | undefined;
  readonly suggestions?: readonly Suggestion[];
}

interface RuleDefinition<MessageId extends string> {
  readonly description: string;
  readonly messages: Readonly<Record<MessageId, string>>;
  readonly fixable?: 'code';
  /** Called for every node of a file. */
  readonly check: (node: ts.Node, checker: ts.TypeChecker, program: ts.Program) => Iterable<Report<NoInfer<MessageId>>>;
}

/** What typescript-eslint's parser provides. */
interface ParserServices {
  readonly program: ts.Program;
  readonly esTreeNodeToTSNodeMap: { get(node: unknown): ts.Node | undefined };
  readonly tsNodeToESTreeNodeMap: { get(node: ts.Node): Rule.Node };
}

export function defineRule<MessageId extends string>(definition: RuleDefinition<MessageId>): Rule.RuleModule {
  const { description, messages, fixable, check } = definition;
  return {
    meta: { type: 'problem', docs: { description }, messages, schema: [], hasSuggestions: true, fixable },
    create(context) {
      const services = servicesOf(context);
      // Svelte's parser compiles other text than the file's, and gives no tree for the file.
      const file = services?.esTreeNodeToTSNodeMap.get(context.sourceCode.ast);
      if (!services || !file) return {};
      const { program } = services;
      const checker = program.getTypeChecker();
      requireSameTypeScript(context, file, checker);
      return {
        Program() {
          forEachNode(file, (node) => {
            for (const report of check(node, checker, program)) send(context, services, report);
          });
        },
      };
    },
  };
}

function servicesOf(context: Rule.RuleContext): ParserServices | undefined {
  const services = context.sourceCode.parserServices as Partial<ParserServices> | undefined;
  if (services?.program) return services as ParserServices;
  // Most projects have scripts and configuration files that are outside their tsconfig.json.
  if (!/\.([cm]?ts|tsx)$/.test(context.filename)) return undefined;
  throw new Error(
    `${context.id} needs type information, and ${context.filename} was parsed without it. ` +
      "Use typescript-eslint's parser with languageOptions.parserOptions.projectService set to true, " +
      'or leave the file out: { ...enumerion.configs.recommended, ignores: [pattern] }.',
  );
}

/** TypeScript renumbers its constants between versions, so with a mismatch the rules would silently find nothing. */
function requireSameTypeScript(context: Rule.RuleContext, file: ts.Node, checker: ts.TypeChecker): void {
  if (ts.isSourceFile(file) && checker.getStringType().flags === ts.TypeFlags.String) return;
  throw new Error(
    `${context.id} loaded TypeScript ${ts.version}, and typescript-eslint uses another version. ` +
      'Install one version for both: see "npm ls typescript".',
  );
}

function send(context: Rule.RuleContext, services: ParserServices, report: Report<string>): void {
  const toESTree = (node: ts.Node): Rule.Node => services.tsNodeToESTreeNodeMap.get(node);
  const apply = (fixer: Rule.RuleFixer, { at, node, text }: Edit): Rule.Fix => {
    if (at === 'before') return fixer.insertTextBefore(toESTree(node), text);
    if (at === 'after') return fixer.insertTextAfter(toESTree(node), text);
    return fixer.replaceText(toESTree(node), text);
  };
  const { node, messageId, data, fix, suggestions = [] } = report;
  context.report({
    node: toESTree(node),
    messageId,
    data,
    fix: (fixer) => (fix ? apply(fixer, fix) : null),
    suggest: suggestions.map(({ title, edits }) => ({
      desc: title,
      fix: (fixer: Rule.RuleFixer) => edits.map((edit) => apply(fixer, edit)),
    })),
  });
}

/** The suggestion to write `text` in place of a node. */
export function replaceWith(node: ts.Node, text: string): Suggestion {
  return { title: `Write ${text}`, edits: [{ at: 'over', node, text }] };
}
