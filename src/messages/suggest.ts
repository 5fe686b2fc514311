/** How many steps one search may take. It bounds the work that a request can cause, whatever the enum's size. */
const BUDGET = 1500;

/** The candidate nearest to a misspelling, if about a third of its letters or fewer differ. */
export function suggest(input: string, candidates: readonly (string | number)[]): string | undefined {
  const typed = input.toUpperCase();
  let limit = typed.length / 3 + 0.5;
  let budget = BUDGET;
  let nearest: string | undefined;

  /**
   * The Levenshtein distance, by Ukkonen's algorithm. Its cost depends on the number of edits, not on the length.
   * A shift is the offset between the two texts. For each shift, `reach` holds how many typed letters match so far.
   */
  function editsTo(known: string): number {
    const finalShift = known.length - typed.length;
    const reach = [-1];
    for (let edits = 0; edits < limit && budget > 0; edits++) {
      let afterInsertion = -1;
      let beforeReplacement = -1;
      for (let shift = -edits; shift <= edits; shift++) {
        const beforeDeletion = reach[shift + edits]!;
        // Changing the shift by one takes an edit, so skip a shift that is too far from the final one.
        if (edits + Math.abs(finalShift - shift) < limit) {
          let i = Math.max(afterInsertion, beforeReplacement + 1, beforeDeletion + 1);
          const end = Math.min(typed.length, known.length - shift);
          while (i < end && typed.charCodeAt(i) === known.charCodeAt(i + shift)) i++;
          if (i >= typed.length && shift === finalShift) return edits;
          reach[shift + edits] = i;
          budget--;
        }
        afterInsertion = beforeReplacement;
        beforeReplacement = beforeDeletion;
      }
      reach.push(-1, -1);
    }
    return Infinity;
  }

  for (const candidate of candidates) {
    if (budget-- <= 0) break;
    if (typeof candidate !== 'string' || Math.abs(candidate.length - typed.length) >= limit) continue;
    const edits = editsTo(candidate.toUpperCase());
    if (edits < limit && candidate !== input) {
      nearest = candidate;
      limit = edits;
    }
  }
  return nearest;
}
