/** `an OrderStatus`, `a Size`. */
export function withArticle(noun: string): string {
  return `${/^[aeio]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** Joins with commas. It stops where a message would be cut off anyway, so that a long list costs no more. */
export function listOf(items: readonly unknown[]): string {
  return items.length ? items.slice(0, 400).join(', ') : 'none';
}
