import ts from 'typescript';
import { ENUMERION, packageOf } from '../packages.js';
import { defineRule } from '../rule.js';
import { unwrap } from '../syntax.js';

export const useSetResult = defineRule({
  description: 'Require the result of a method of EnumSet to be used, because a set never changes',
  messages: {
    dropped: 'An EnumSet never changes, and {{method}} returns a new one. Assign the result.',
  },
  *check(node, checker) {
    const call = ts.isExpressionStatement(node) && unwrap(node.expression);
    if (!call || !ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return;
    const method = call.expression.name.text;
    if (!/^(with|without|union|intersection|difference|complement)$/.test(method)) return;
    const owner = checker.getResolvedSignature(call)?.declaration?.parent;
    if (!owner || !ts.isClassLike(owner) || owner.name?.text !== 'EnumSet' || packageOf(owner) !== ENUMERION) return;
    yield { node: call, messageId: 'dropped', data: { method } };
  },
});
