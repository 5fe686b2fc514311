import type { Comment } from '@babel/types';

const IGNORE = /^[\s*/]*enumerion-ignore(?![\w-])/;

/** Whether `// enumerion-ignore` is among the comments directly above the statement that starts at `start`. */
export function hasIgnoreComment(text: string, comments: readonly Comment[], start: number): boolean {
  if (!text.includes('enumerion-ignore')) return false;
  let next = start;
  for (const comment of comments.filter(({ end }) => end! <= start).reverse()) {
    if (text.slice(comment.end, next).trim()) return false;
    // A comment at the end of a line of code is about that code.
    const startsItsLine = !text.slice(text.lastIndexOf('\n', comment.start) + 1, comment.start).trim();
    if (startsItsLine && IGNORE.test(comment.value)) return true;
    next = comment.start!;
  }
  return false;
}
