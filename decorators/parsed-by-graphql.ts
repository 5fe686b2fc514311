// GraphQL parses its input before class-transformer sees it. A member of a TypeScript enum must not be parsed again:
// under `strict`, its number would be rejected, or would become the fallback.
import { shared } from '../src/adapter-kit.js';

const keysByPrototype = shared('fields parsed by GraphQL', new WeakMap<object, Set<string>>());

export function declareParsedByGraphQL(prototype: object, key: string): void {
  keysByPrototype.set(prototype, (keysByPrototype.get(prototype) ?? new Set<string>()).add(key));
}

export function isParsedByGraphQL(prototype: object, key: string): boolean {
  return keysByPrototype.get(prototype)?.has(key) ?? false;
}
