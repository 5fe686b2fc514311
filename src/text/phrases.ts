/** `an OrderStatus`, `a Size`. */
export function withArticle(noun: string): string {
  return `${/^[aeio]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** Joins with commas. It stops where a message would be cut off anyway, so that a long list costs no more. */
export function listOf(items: readonly unknown[]): string {
  let text = '';
  for (const item of items) {
    if (text.length > 1000) break;
    text += `, ${item as string}`;
  }
  return text.slice(2) || 'none';
}
