// The compiler must load first, because Angular's own packages are compiled as they load.
import '@angular/compiler';
import { match } from 'node:assert/strict';
import { test } from 'node:test';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import * as sample from '../status-badge.ts';
import { importWithMistake } from './samples.mjs';

function render({ StatusBadge }) {
  const bootstrap = (context) => bootstrapApplication(StatusBadge, { providers: [provideServerRendering()] }, context);
  return renderApplication(bootstrap, { document: '<status-badge></status-badge>' });
}

test("Angular: a member's name is a class", async () => {
  match(await render(sample), /<b class="PAID">Paid<\/b>/);
});

for (const binding of ['[ngClass]="status"', '[class]="status"']) {
  test(`Angular: ${binding} gives the member's property names`, async () => {
    const mistaken = await importWithMistake('status-badge.ts', '[ngClass]="status.name"', binding);
    match(await render(mistaken), /<b class="label name ordinal">Paid<\/b>/);
  });
}
