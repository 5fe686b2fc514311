/** The candidate nearest to a misspelling, if about a third of its letters or fewer differ. */
export function suggest(input: string, candidates: readonly (string | number)[]): string | undefined {
  const typed = [...input.toUpperCase()];
  let limit = typed.length / 3 + 0.5;
  let best: string | undefined;
  for (const candidate of candidates) {
    if (typeof candidate !== 'string' || candidate === input || candidate.length < typed.length - limit) continue;
    // Levenshtein distance, one row at a time.
    let row = typed.map((_, i) => i + 1);
    let edits = typed.length;
    [...candidate.toUpperCase()].forEach((letter, done) => {
      edits = done + 1;
      row = row.map(
        (above, i) => (edits = Math.min(edits + 1, above + 1, (row[i - 1] ?? done) + +(letter !== typed[i]))),
      );
    });
    if (edits < limit) [best, limit] = [candidate, edits];
  }
  return best;
}
