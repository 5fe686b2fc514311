export type Key = string | number;

/** Extends a path as one would write it in code: `orders[3].status`, `byDay["a b"]`. */
export function extendPath(path: string, key: Key): string {
  if (typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key)) return path ? `${path}.${key}` : key;
  return `${path}[${JSON.stringify(key)}]`;
}

export function formatPath(keys: readonly Key[]): string | undefined {
  return keys.reduce(extendPath, '') || undefined;
}
