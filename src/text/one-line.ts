/** Shortens text without splitting a surrogate pair. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return text.slice(0, limit).replace(/\p{Cs}$/u, '') + '…';
}

const BEYOND_PLAIN_ASCII = /[^ -~…]/;
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/gu;

/** Escapes whatever could break a line, move a cursor or hide itself. */
export function printable(text: string): string {
  // Most text passes this test, which is far quicker than the Unicode classes.
  if (!BEYOND_PLAIN_ASCII.test(text)) return text;
  return text.replace(UNPRINTABLE, (char) => '\\u' + char.codePointAt(0)!.toString(16).padStart(4, '0'));
}
