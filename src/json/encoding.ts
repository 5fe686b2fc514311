/**
 * A hint for an error message, if the text seems to have been decoded wrongly. Reading UTF-16 or a code page as UTF-8
 * leaves NUL or U+FFFD. Reading UTF-8 as a code page leaves pairs like `Ã©`.
 */
export function encodingHint(text: unknown): string | undefined {
  const garbled = typeof text === 'string' && /[\0\ufffd]|[\xc2-\xef][\x80-\xbf\u0152-\u2122]/.test(text);
  return garbled ? ' The text seems decoded with the wrong encoding.' : undefined;
}
