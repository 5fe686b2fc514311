/** What the comments above a declaration ask for. */
export interface Marks {
  readonly isIgnored: boolean;
  readonly isMarked: boolean;
}

export const NO_MARKS: Marks = { isIgnored: false, isMarked: false };

export const STORED_MARK = 'enumerion-stored';

const IGNORE = /^[\s*/]*enumerion-ignore(?![\w-])/;
const STORED = /^[ \t*/]*enumerion-stored(?![\w-])/m;

/** Where a comment is in the text, with its delimiters. */
interface Span {
  readonly start?: number | undefined;
  readonly end?: number | undefined;
}

/** The marks of a file, by the offset of the code that they stand above. */
export function marksIn(text: string, comments: readonly Span[]): Map<number, Marks> {
  const marks = new Map<number, Marks>();
  if (!text.includes('enumerion-')) return marks;
  const nonBlank = /\S|$/g;
  let nextComment: number | undefined;
  let code = 0;
  for (const { start, end } of [...comments].reverse()) {
    nonBlank.lastIndex = end!;
    const next = nonBlank.exec(text)!.index;
    if (next !== nextComment) code = next;
    nextComment = start;

    const comment = text.slice(start, end);
    const [isIgnored, isMarked] = [IGNORE.test(comment), STORED.test(comment)];
    if (!isIgnored && !isMarked) continue;
    // A comment at the end of a line of code is about that code, so it keeps an offset at which no declaration starts.
    const offset = /\S[^\S\r\n]*$/.test(text.slice(text.lastIndexOf('\n', start) + 1, start)) ? start! : code;
    const below = marks.get(offset) ?? NO_MARKS;
    marks.set(offset, { isIgnored: isIgnored || below.isIgnored, isMarked: isMarked || below.isMarked });
  }
  return marks;
}
