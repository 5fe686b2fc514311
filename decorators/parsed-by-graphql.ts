// GraphQL parses its input before class-transformer sees it. A member of a TypeScript enum must not be parsed again:
// under `strict`, its number would be rejected, or would become the fallback.
import { shared, type Field } from '../src/adapter-kit.js';

const fields = shared('fields parsed by GraphQL', new WeakSet<Field>());

export function declareParsedByGraphQL(field: Field): void {
  fields.add(field);
}

export function isParsedByGraphQL(field: Field): boolean {
  return fields.has(field);
}
