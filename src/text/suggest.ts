/** The candidate nearest to a misspelling, if about a third of its letters or fewer differ. */
export function suggest(input: string, candidates: readonly (string | number)[]): string | undefined {
  const typed = [...input.toUpperCase()];
  let limit = typed.length / 3 + 0.5;
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (typeof candidate !== 'string' || candidate === input || candidate.length < typed.length - limit) continue;
    const edits = editDistance(typed, [...candidate.toUpperCase()]);
    if (edits < limit) {
      nearest = candidate;
      limit = edits;
    }
  }
  return nearest;
}

/** Levenshtein's distance, one row of its table at a time. */
function editDistance(typed: readonly string[], known: readonly string[]): number {
  const row = Array.from({ length: known.length + 1 }, (_, j) => j);
  for (let i = 1; i <= typed.length; i++) {
    let diagonal = row[0]!;
    row[0] = i;
    for (let j = 1; j <= known.length; j++) {
      const replaced = diagonal + (typed[i - 1] === known[j - 1] ? 0 : 1);
      diagonal = row[j]!;
      row[j] = Math.min(replaced, diagonal + 1, row[j - 1]! + 1);
    }
  }
  return row[known.length]!;
}
