/** How many letters one search may compare. It bounds the work that a request can cause, whatever the enum's size. */
const BUDGET = 8000;

/** The candidate nearest to a misspelling, if about a third of its letters or fewer differ. */
export function suggest(input: string, candidates: readonly (string | number)[]): string | undefined {
  const typed = input.toUpperCase();
  let limit = typed.length / 3 + 0.5;
  let budget = BUDGET;
  let nearest: string | undefined;

  /** Levenshtein's distance, one row of its table at a time. It gives up once the limit is out of reach. */
  function editsTo(known: string): number {
    let start = 0;
    while (start < typed.length && typed[start] === known[start]) start++;
    const row: number[] = [];
    for (let j = start; j <= known.length; j++) row.push(j - start);

    for (let i = start; i < typed.length; i++) {
      let diagonal = row[0]!++;
      let least = row[0]!;
      for (let j = 1; j < row.length; j++) {
        const replaced = diagonal + (typed[i] === known[start + j - 1] ? 0 : 1);
        diagonal = row[j]!;
        row[j] = Math.min(replaced, diagonal + 1, row[j - 1]! + 1);
        least = Math.min(least, row[j]!);
      }
      budget -= row.length;
      if (least >= limit || budget < 0) return Infinity;
    }
    return row[row.length - 1]!;
  }

  for (const candidate of candidates) {
    if (typeof candidate !== 'string' || Math.abs(candidate.length - typed.length) >= limit) continue;
    const edits = editsTo(candidate.toUpperCase());
    if (edits < limit && candidate !== input) {
      nearest = candidate;
      limit = edits;
    }
    if (budget < 0) break;
  }
  return nearest;
}
