// Works out which members the `if` statements before a place have already dealt with.
import ts from 'typescript';
import { assignmentsIn, unwrap } from './syntax.js';

/** Gives the name of the member that an expression always is. */
type NameReader = (expression: ts.Expression) => string | undefined;

/** The names of the members that `subject` cannot be at the place where it is written. */
export function ruledOut(subject: ts.Expression, names: readonly string[], nameIn: NameReader): string[] {
  const text = unwrap(subject).getText();
  const scope = ts.findAncestor(subject, ts.isFunctionLike) ?? subject.getSourceFile();
  const facts = [...factsAt(subject, scope)].filter(({ test }) => test.getText().includes(text));
  if (!facts.length) return [];
  const assignments = assignmentsIn(scope).filter(({ left }) => left.getText() === text);
  const current = facts.filter(({ test }) => !assignments.some(({ pos }) => pos > test.pos && pos < subject.pos));
  return names.filter((name) => current.some(({ test, held }) => resultOf(test, text, name, nameIn) === !held));
}

/** True for a statement after which the next one does not run. */
export function exits(statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return exits(statement.statements.at(-1));
  if (ts.isIfStatement(statement)) return exits(statement.thenStatement) && exits(statement.elseStatement);
  return ts.isReturnStatement(statement) || ts.isThrowStatement(statement) || ts.isBreakOrContinueStatement(statement);
}

/** The tests that must have held, or failed, for the program to reach a place. */
function* factsAt(place: ts.Node, scope: ts.Node): Iterable<{ test: ts.Expression; held: boolean }> {
  for (let node = place; node !== scope; node = node.parent) {
    const { parent } = node;
    if (ts.isIfStatement(parent)) yield { test: parent.expression, held: node === parent.thenStatement };
    const siblings = 'statements' in parent ? (parent as ts.Block).statements : [];
    for (const earlier of siblings.filter(({ end }) => end <= node.pos)) {
      let branch: ts.Statement | undefined = earlier;
      for (; branch && ts.isIfStatement(branch) && exits(branch.thenStatement); branch = branch.elseStatement) {
        yield { test: branch.expression, held: false };
      }
    }
  }
}

/** What a test gives when the subject is the member with this name, or `undefined` if the source does not show it. */
function resultOf(expression: ts.Expression, subject: string, name: string, nameIn: NameReader): boolean | undefined {
  const test = unwrap(expression);
  const resultOfPart = (part: ts.Expression): boolean | undefined => resultOf(part, subject, name, nameIn);
  const isAmong = (candidates: readonly ts.Expression[]): boolean | undefined => {
    const names = candidates.map((candidate) => (ts.isStringLiteral(candidate) ? candidate.text : nameIn(candidate)));
    return names.includes(name) || (names.includes(undefined) ? undefined : false);
  };
  const not = (result: boolean | undefined): boolean | undefined => (result === undefined ? undefined : !result);

  if (ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken) {
    return not(resultOfPart(test.operand));
  }
  if (ts.isCallExpression(test)) {
    return test.expression.getText() === `${subject}.isOneOf` ? isAmong(test.arguments) : undefined;
  }
  if (!ts.isBinaryExpression(test)) return undefined;
  const operator = test.operatorToken.getText();
  const sides = [test.left, test.right];
  if (operator === '||' || operator === '&&') {
    const decisive = operator === '||';
    const results = sides.map(resultOfPart);
    if (results.includes(decisive)) return decisive;
    return results.includes(undefined) ? undefined : !decisive;
  }
  const others = sides.filter((side) => ![subject, `${subject}.name`].includes(unwrap(side).getText()));
  if (others.length !== 1 || !/^[=!]==?$/.test(operator)) return undefined;
  return operator.startsWith('!') ? not(isAmong(others)) : isAmong(others);
}
