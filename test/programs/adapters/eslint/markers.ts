import type { Linter } from 'eslint';

/** The reports that a sample asks for with `report: id` comments, as `line: id`. */
export const markedIn = (text: string) =>
  text.split('\n').flatMap(
    (line, i) =>
      /report: (\w+(?:, \w+)*)/
        .exec(line)?.[1]
        ?.split(', ')
        .map((id) => `${i + 1}: ${id}`) ?? [],
  );

/** The reports that were made, in the same form. */
export const reportedIn = (messages: Linter.LintMessage[]) =>
  messages.map(({ line, messageId, message }) => `${line}: ${messageId ?? message}`);
