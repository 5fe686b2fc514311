import ts from 'typescript';
import { memberWithin } from '../claims.js';
import { enumNameOf } from '../definitions.js';
import { LODASH, originsOf } from '../packages.js';
import { defineRule } from '../rule.js';

export const noMemberCopy = defineRule({
  description: 'Disallow cloning a member, because the copy equals no member',
  messages: {
    copy: '{{call}} copies the member of {{name}} at {{path}} into an object that equals no member. Keep the member itself, as a spread of its holder does, or encode the data with jsonCodec first.',
  },
  *check(node, checker, program) {
    if (!ts.isCallExpression(node) || !node.arguments[0]) return;
    const call = ts.isPropertyAccessExpression(node.expression) ? node.expression.name.text : node.expression.getText();
    const isStructured = call === 'structuredClone' || call === 'postMessage';
    if (!isStructured && call !== 'clone' && call !== 'cloneDeep') return;
    const owner = isStructured ? /^(typescript|@types\/(node|web))$/ : LODASH;
    if (!originsOf(node.expression, checker).some(({ packageName }) => owner.test(packageName ?? ''))) return;

    const found = memberWithin(checker.getTypeAtLocation(node.arguments[0]), program);
    // lodash keeps a member that is inside something else.
    if (!found || (found.path && !isStructured)) return;
    const data = { call, name: enumNameOf(found.member, program), path: `value${found.path}` };
    yield { node, messageId: 'copy', data };
  },
});
