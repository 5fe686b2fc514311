import { equal } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createSSRApp } from 'vue';
import { compileScript, parse } from 'vue/compiler-sfc';
import { renderToString } from 'vue/server-renderer';
import { Status } from '../model.ts';
import { importBeside, withMistake } from './samples.mjs';

const FILE = 'StatusBadge.vue';

async function render(source) {
  const { descriptor } = parse(source, { filename: FILE });
  const { content } = compileScript(descriptor, { id: FILE, inlineTemplate: true });
  const { default: component } = await importBeside(FILE, content);
  return renderToString(createSSRApp(component, { status: Status.PAID }));
}

test("Vue: a member's name is a class", async () => {
  equal(await render(readFileSync(FILE, 'utf8')), '<b class="PAID">Paid</b>');
});

test('Vue: a member as a class gives its property names', async () => {
  equal(await render(withMistake(FILE, '"status.name"', '"status"')), '<b class="label name ordinal">Paid</b>');
});
