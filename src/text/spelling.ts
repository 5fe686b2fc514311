/** A spelling for written names. `IN_PROGRESS` is `in_progress` in both `lower` and `snake`; `InProgress` differs. */
export type NameCase = 'lower' | 'snake' | 'kebab' | 'camel' | 'pascal' | 'constant';

// Only a separator between letters or digits divides words: `A-` is not `A`.
const SEPARATOR = /(?<=[\p{L}\p{M}\p{N}])[\s_-]+(?=[\p{L}\p{N}])/u;
const HUMP = /(?<=\p{Ll}\p{N}*)(?=\p{Lu})|(?<=[\p{Lu}\p{N}])(?=\p{Lu}\p{Ll})/u;

function words(name: string): string[] {
  return name
    .split(SEPARATOR)
    .flatMap((part) => part.split(HUMP))
    .map((word) => word.toLowerCase());
}

/** Joins words directly, but keeps digits apart: `V1_1` is not `V11`. */
function humps(parts: string[]): string {
  return parts.reduce((text, word) => {
    const joint = endsInDigit(text) && startsWithDigit(word) ? '_' : '';
    return text + joint + word.replace(/./u, (first) => first.toUpperCase());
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
  camel: (name) => humps(words(name)),
  pascal: (name) => humps(['', ...words(name)]),
  constant: (name) => words(name).join('_').toUpperCase(),
};

/** One key for the ways people type the same text. A separator between a letter and a digit is optional. */
export function fold(text: string): string {
  // Both conversions, since some letters have two lower-case forms and others two upper-case ones.
  const caseless = text.trim().toLowerCase().toUpperCase().normalize();
  return caseless.split(SEPARATOR).reduce((key, word) => {
    const joint = endsInDigit(key) === startsWithDigit(word) ? '_' : '';
    return key + joint + word;
  });
}

/** The keys of a name: as it stands, with its words apart, and run together. `PA ID` is none of `PAID`'s. */
export function foldings(name: string): string[] {
  return [name, cases.snake(name), cases.camel(name)].map(fold);
}
