// Under `relationMode = "prisma"` on MySQL, Prisma reads the matching keys and then updates those rows, whatever they
// hold by then. Nothing public shows that setting, so this reads the client's private copy of the schema.
// If a release moves that copy, the set-up is no longer refused, and nothing else changes.
import { definitionError } from '../../src/adapter-kit.js';

interface Internals {
  readonly _engineConfig?: { readonly inlineSchema?: string };
  readonly _runtimeDataModel?: { readonly models?: Record<string, { readonly fields: { readonly kind: string }[] }> };
}

export function checkRelationMode(client: object, modelName: string, place: string): void {
  const { _engineConfig: config, _runtimeDataModel: dataModel } = client as Internals;
  if (!/^\s*relationMode\s*=\s*"prisma"/m.test(config?.inlineSchema ?? '')) return;
  if (dataModel?.models?.[modelName]?.fields.every(({ kind }) => kind !== 'object')) return;
  const problem = 'on MySQL with relationMode = "prisma", no update of a model with a relation lets only one racer win.';
  throw definitionError(place, `${problem} Use foreign keys, or write commit yourself with $executeRaw.`);
}
