import { unicodePattern } from '../messages/unicode-pattern.js';

/**
 * A style of spelling names. `lower` only changes the letter case, and the others also divide the words.
 * For example, `InProgress` is `inprogress` in `lower`, and `in_progress` in `snake`.
 */
export type NameCase = 'lower' | 'snake' | 'kebab' | 'camel' | 'pascal' | 'constant';

// Only a separator between letters or digits divides words: `A-` is not `A`.
const wordSeparator = unicodePattern('(?<=[\\p{L}\\p{M}\\p{N}])[\\s_-]+(?=[\\p{L}\\p{N}])');
// The places where a capital starts a new word: `in|Progress`, `HTTP|Server`.
const camelBoundary = unicodePattern('(?<=\\p{Ll}\\p{N}*)(?=\\p{Lu})|(?<=[\\p{Lu}\\p{N}])(?=\\p{Lu}\\p{Ll})');

function words(name: string): string[] {
  return name
    .split(wordSeparator())
    .flatMap((part) => part.split(camelBoundary()))
    .map((word) => word.toLowerCase());
}

/** Capitalises every word but the first. Digits keep their separator, so that `V1_1` and `V11` stay different. */
function camelJoin(parts: string[]): string {
  return parts.reduce((text, word) => {
    const separator = endsInDigit(text) && startsWithDigit(word) ? '_' : '';
    return text + separator + word.replace(/./u, (first) => first.toUpperCase());
  });
}

function endsInDigit(text: string): boolean {
  return /\d$/.test(text);
}

function startsWithDigit(text: string): boolean {
  return /^\d/.test(text);
}

/** Users store these spellings, so no result may ever change. */
export const cases: Record<NameCase, (name: string) => string> = {
  lower: (name) => name.toLowerCase(),
  snake: (name) => words(name).join('_'),
  kebab: (name) => words(name).join('-'),
  camel: (name) => camelJoin(words(name)),
  pascal: (name) => camelJoin(['', ...words(name)]),
  constant: (name) => words(name).join('_').toUpperCase(),
};

/**
 * The key for case-insensitive matching. It ignores white space around the text, Unicode composition and the style
 * of word separator. A separator between a letter and a digit is optional, so `HTTP_2` matches `http2`.
 */
export function lenientKey(text: string): string {
  // Convert both ways, because some letters have two lower-case forms, and others have two upper-case forms.
  const caseless = text.trim().toLowerCase().toUpperCase().normalize();
  return caseless.split(wordSeparator()).reduce((key, word) => {
    const separator = endsInDigit(key) === startsWithDigit(word) ? '_' : '';
    return key + separator + word;
  });
}

/** The keys that match a name: as it is declared, with its words separated, and with its words run together. */
export function lenientKeysOf(name: string): string[] {
  return [name, cases.snake(name), cases.camel(name)].map(lenientKey);
}

/** The ways in which other programs commonly write a name. */
export function commonCasesOf(name: string): Set<string> {
  return new Set([name.toUpperCase(), ...Object.values(cases).map((convert) => convert(name))]);
}
