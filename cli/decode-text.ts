/**
 * Reads UTF-8 or UTF-16, and drops a byte-order mark. JSON and source code start with an ASCII character, so a zero
 * byte beside it shows UTF-16 even with no mark. With `fatal`, it throws on bytes that are not text.
 */
export function decodeText(bytes: Buffer, { fatal = false } = {}): string {
  const isBigEndian = bytes[0] === 0 || (bytes[0] === 0xfe && bytes[1] === 0xff);
  const isLittleEndian = bytes[1] === 0 || (bytes[0] === 0xff && bytes[1] === 0xfe);
  // Node decodes big-endian text only when it is built with full ICU data.
  const ordered = isBigEndian && bytes.length % 2 === 0 ? Buffer.from(bytes).swap16() : bytes;
  return new TextDecoder(isBigEndian || isLittleEndian ? 'utf-16le' : 'utf-8', { fatal }).decode(ordered);
}
