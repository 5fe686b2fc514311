/**
 * A regular expression that is built on first use. The engine checks a literal as its file loads, and for classes
 * such as `\p{L}` that is slow: a few of them would be a fifth of the time that this library takes to load.
 */
export function unicodePattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, 'gu'));
}
