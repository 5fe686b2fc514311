/**
 * Quotes text for MySQL or MariaDB. Text with a backslash or a non-ASCII character is written in hexadecimal,
 * so that its meaning depends neither on the server's SQL mode nor on the client's character set.
 */
export function mysqlLiteral(text: string): string {
  if (!/[^ -~]|\\/.test(text)) return `'${text.replaceAll("'", "''")}'`;
  const digits = utf8Bytes(text).map((byte) => byte.toString(16).padStart(2, '0'));
  return `_utf8mb4 X'${digits.join('')}'`;
}

/** Encodes text as `TextEncoder` does, which is not part of the JavaScript language. */
export function utf8Bytes(text: string): number[] {
  const bytes = encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).match(/%..|./g) ?? [];
  return bytes.map((byte) => (byte.length > 1 ? parseInt(byte.slice(1), 16) : byte.charCodeAt(0)));
}
