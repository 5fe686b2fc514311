import ts from 'typescript';
import { exits, ruledOut } from '../conditions.js';
import { definitionsOf, enumInScope, enumNameOf, namesOf } from '../definitions.js';
import { defineRule, type Suggestion } from '../rule.js';
import { constantValueOf, symbolOf, UNKNOWN } from '../symbols.js';
import { accessText, isName, keyOf, lineBreakAt, unwrap } from '../syntax.js';
import { isEnumClass, membersIn } from '../types.js';

export const exhaustiveSwitch = defineRule({
  description: 'Require a case for every member in a switch that has no default',
  messages: {
    missing:
      'This switch on {{name}} has no case for {{missing}}. Add the missing cases or a default, or use member.match({ … }), which the compiler checks.',
  },
  *check(node, checker, program) {
    if (!ts.isSwitchStatement(node) || node.caseBlock.clauses.some(ts.isDefaultClause)) return;
    const cases = node.caseBlock.clauses.filter(ts.isCaseClause);

    for (const member of membersIn(checker.getTypeAtLocation(node.expression), checker)) {
      const names = namesOf(member, checker);
      const ownCases = cases.filter(({ expression }) =>
        membersIn(checker.getTypeAtLocation(expression), checker).some((type) =>
          checker.isTypeAssignableTo(type, member),
        ),
      );
      const covered = ownCases.map(({ expression }) => nameIn(expression, names, checker));
      // A case that is worked out at run time could be any member.
      if (covered.includes(undefined)) continue;
      const identityOf = identitiesOf(member, program);
      const excluded = ruledOut(node.expression, names, (expression) => nameIn(expression, names, checker));
      const handled = new Set([...covered, ...excluded].map((name) => identityOf(name!)));
      const missing = names.filter((name) => !handled.has(identityOf(name)));
      if (!missing.length) continue;

      const data = { name: enumNameOf(member, program), missing: missing.join(', ') };
      const owner = ownerIn(ownCases, checker) ?? enumInScope(member, node.expression, program);
      const last = cases.at(-1);
      const suggestions = owner && last ? [addCases(last, owner, missing)] : [];
      yield { node: node.expression, messageId: 'missing', data, suggestions };
    }
  },
});

/** Tells members apart: by name, except that keys which share a value are one member under `enrich`. */
function identitiesOf(member: ts.Type, program: ts.Program): (name: string) => unknown {
  const enriched = definitionsOf(member, program).find(({ kind }) => kind === 'enrich');
  return (name) => {
    const value = enriched?.dataOf(name, 'value') ?? UNKNOWN;
    return value === UNKNOWN ? name : value;
  };
}

/** The name of the member that an expression always is, through constants and second names such as `DEFAULT`. */
function nameIn(expression: ts.Expression, names: readonly string[], checker: ts.TypeChecker): string | undefined {
  const values = new Set([unwrap(expression)]);
  for (const value of values) {
    const field = fieldReadBy(value, checker);
    if (field && names.includes(field.name)) return field.name;
    const next = isAliasCall(value, checker)
      ? value.arguments[0]
      : constantValueOf((field ?? (isName(value) ? symbolOf(value, checker) : undefined))?.valueDeclaration);
    if (next) values.add(unwrap(next));
  }
  return undefined;
}

/** The static field in `Status.PAID`, `Status['PAID']`, or `PAID` after `const { PAID } = Status`. */
function fieldReadBy(value: ts.Expression, checker: ts.TypeChecker): ts.Symbol | undefined {
  const fieldOf = (owner: ts.Node, key: string | undefined): ts.Symbol | undefined =>
    key !== undefined && isEnumClass(owner, checker) ? checker.getTypeAtLocation(owner).getProperty(key) : undefined;

  if (ts.isElementAccessExpression(value)) {
    const key = checker.getTypeAtLocation(value.argumentExpression);
    return fieldOf(value.expression, key.isStringLiteral() ? key.value : undefined);
  }
  const declaration = isName(value) ? symbolOf(value, checker)?.valueDeclaration : undefined;
  if (declaration && ts.isBindingElement(declaration)) {
    return fieldOf(declaration.parent, keyOf(declaration.propertyName ?? declaration.name));
  }
  return ts.isPropertyAccessExpression(value) ? fieldOf(value.expression, value.name.text) : undefined;
}

function isAliasCall(value: ts.Expression, checker: ts.TypeChecker): value is ts.CallExpression {
  return ts.isCallExpression(value) && fieldReadBy(value.expression, checker)?.name === 'alias';
}

/** The enum as the other cases write it. */
function ownerIn(cases: readonly ts.CaseClause[], checker: ts.TypeChecker): string | undefined {
  const owners = cases.flatMap(({ expression }) =>
    ts.isPropertyAccessExpression(expression) ? expression.expression : [],
  );
  return owners.find((owner) => isEnumClass(owner, checker))?.getText();
}

/** The new cases only `break`, so the program does what it did before. */
function addCases(last: ts.CaseClause, owner: string, names: readonly string[]): Suggestion {
  const lineBreak = lineBreakAt(last);
  const labels = names.map((name) => `${lineBreak}case ${accessText(owner, name)}:`);
  // The option noFallthroughCasesInSwitch would refuse a last case that runs on into the new ones.
  const end = last.statements.length && !exits(last.statements.at(-1)) ? `${lineBreak}  break;` : '';
  return {
    title: 'Add the missing cases',
    edits: [{ at: 'after', node: last, text: `${end}${labels.join('')}${lineBreak}  break;` }],
  };
}
