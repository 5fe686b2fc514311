/**
 * A sentence for text that was decoded wrongly. UTF-16 or a code page read as UTF-8 leaves NUL or U+FFFD;
 * UTF-8 read as a code page leaves pairs like `Ã©`.
 */
export function encodingHint(text: unknown): string | undefined {
  const garbled = typeof text === 'string' && /[\0\ufffd]|[\xc2-\xef][\x80-\xbf\u0152-\u2122]/.test(text);
  return garbled ? ' The text seems decoded with the wrong encoding.' : undefined;
}
