// GraphQL reads its input before class-transformer sees it. A native member must not be read a second time:
// under `strict` it would be refused, or become the fallback.
const keysByPrototype = new WeakMap<object, Set<string>>();

export function declarePreRead(prototype: object, key: string): void {
  keysByPrototype.set(prototype, (keysByPrototype.get(prototype) ?? new Set<string>()).add(key));
}

export function isPreRead(prototype: object, key: string): boolean {
  return keysByPrototype.get(prototype)?.has(key) ?? false;
}
