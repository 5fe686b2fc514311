// `JSON.stringify` and `JSON.parse`, with their failures turned into an `EnumError`.
import { EnumError } from '../errors/enum-error.js';
import { describe } from '../messages/describe.js';
import { encodingHint } from './encoding.js';

export function writeJson(plain: unknown, space: string | number | undefined): string {
  try {
    return JSON.stringify(plain, null, space);
  } catch (cause) {
    const problem = `The value cannot be written as JSON: ${(cause as Error | undefined)?.message}.`;
    throw new EnumError('CORRUPT_VALUE', `${problem} Convert that part first.`, { cause });
  }
}

export function readJson(text: unknown): unknown {
  if (typeof text !== 'string') {
    const remedy = 'Decode bytes to a string first, and use decode() for data that is parsed already.';
    throw new EnumError('INVALID_ARGUMENT', `parse() takes a string of JSON, not ${describe(text)}. ${remedy}`);
  }
  try {
    return JSON.parse(text.startsWith('\ufeff') ? text.slice(1) : text);
  } catch (cause) {
    // A wrong encoding breaks the syntax at the very start.
    const hint = encodingHint(text.slice(0, 3)) ?? '';
    throw new EnumError('MALFORMED_INPUT', `The text is not valid JSON: ${(cause as Error).message}.${hint}`, {
      cause,
    });
  }
}
