/** A path with `*`, `**`, `?`, `[a-z]` or `{a,b}`. As with a plain path, a folder stands for everything in it. */
export class Glob {
  readonly #whole: RegExp;
  readonly #start: RegExp;

  /** `folder` is taken literally, and `pattern` starts there. */
  constructor(folder: string, pattern: string) {
    const base = folder ? `${escaped(folder)}/` : '';
    const choices = withoutBraces(pattern).map((choice) => choice.split('/').filter(Boolean).map(sourceOf));
    const starts = choices.flatMap((segments) => segments.map((_, i) => segments.slice(0, i + 1).join('')));
    this.#whole = new RegExp(`^${base}(${choices.map((segments) => segments.join('')).join('|')})`, 's');
    this.#start = new RegExp(`^${base}(${starts.join('|')})$`, 's');
  }

  matches(path: string): boolean {
    return this.#whole.test(`${path}/`);
  }

  /** Whether something inside this folder could match. */
  leadsInto(folder: string): boolean {
    return this.#start.test(`${folder}/`);
  }
}

export function isGlob(path: string): boolean {
  return /[*?[{]/.test(path);
}

function withoutBraces(pattern: string): string[] {
  const [, start, choices, end] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(pattern) ?? [];
  return choices ? choices.split(',').flatMap((choice) => withoutBraces(`${start}${choice}${end}`)) : [pattern];
}

/** The regular expression for one name in a path, with the slash after it. */
function sourceOf(segment: string): string {
  if (segment === '**') return '([^/]+/)*';
  const source = segment.replace(/\*+|\[([!^]?)((?:\w-\w|\w)+)\]|[^]/g, (part, not?: string, letters?: string) => {
    // Frameworks have folders with names such as `[id]`, so brackets also stand for themselves.
    if (letters) return `([${not ? '^/' : ''}${letters}]|${escaped(part)})`;
    return part.startsWith('*') ? '[^/]*' : part === '?' ? '[^/]' : escaped(part);
  });
  return `${source}/`;
}

function escaped(text: string): string {
  return text.replace(/[*?.+^${}()|[\]\\]/g, '\\$&');
}
