import { unicodePattern } from './unicode-pattern.js';

/** Shortens text without splitting a surrogate pair. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return text.slice(0, limit).replace(/\p{Cs}$/u, '') + '…';
}

const BEYOND_PLAIN_ASCII = /[^ -~…]/;
const unprintable = unicodePattern('[\\p{C}\\p{Zl}\\p{Zp}]');

/** Escapes line breaks, control characters and invisible characters. */
export function printable(text: string): string {
  // Most text passes this test, which is far quicker than the Unicode classes.
  if (!BEYOND_PLAIN_ASCII.test(text)) return text;
  return text.replace(unprintable(), (char) => '\\u' + char.codePointAt(0)!.toString(16).padStart(4, '0'));
}

/** Makes text safe to log: one printable line of under 1,000 characters. */
export function oneLine(text: string): string {
  // Clipping first bounds the work of escaping. Escaping can lengthen the text, so it is clipped again.
  return clip(printable(clip(text, 990)), 990);
}
