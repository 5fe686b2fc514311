// Under `relationMode = "prisma"` on MySQL, Prisma reads the matching keys and then updates those rows, whatever they
// hold by then. Nothing public shows that setting, so this reads the client's private copy of the schema.
// If a release moves that copy, the set-up is no longer refused, and nothing else changes.
import { definitionError } from '../../src/adapter-kit.js';

export function checkRelationMode(client: object, place: string): void {
  const { _engineConfig: config } = client as { readonly _engineConfig?: { readonly inlineSchema?: string } };
  if (!/^\s*relationMode\s*=\s*"prisma"/m.test(config?.inlineSchema ?? '')) return;
  const problem = 'on MySQL with relationMode = "prisma", no update of Prisma\'s lets only one racer win.';
  throw definitionError(place, `${problem} Use foreign keys, or write commit yourself with $executeRaw.`);
}
