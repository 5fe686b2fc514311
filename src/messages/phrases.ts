/** Puts "a" or "an" before a noun: `an OrderStatus`, `a Size`. */
export function withArticle(noun: string): string {
  return `${/^[aeio]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** Joins items with commas. It stops after 1,000 characters, because a message is cut off there anyway. */
export function listOf(items: readonly unknown[]): string {
  let text = '';
  for (const item of items) {
    if (text.length > 1000) break;
    text += `, ${isUnclear(item) ? JSON.stringify(item) : (item as string)}`;
  }
  return text.slice(2) || 'none';
}

/** Whether text would be invisible in a list, or would look like two items. */
function isUnclear(item: unknown): boolean {
  return typeof item === 'string' && (item === '' || item !== item.trim() || item.includes(','));
}

export type Key = string | number;

/** Extends a path as one would write it in code: `orders[3].status`, `byDay["a b"]`. */
export function extendPath(path: string, key: Key): string {
  if (typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key)) return path ? `${path}.${key}` : key;
  return `${path}[${JSON.stringify(key)}]`;
}

export function formatPath(keys: readonly Key[]): string | undefined {
  return keys.reduce(extendPath, '') || undefined;
}
