import { EnumError, type EnumErrorCode } from '../errors/enum-error.js';

/** Throws before deep nesting or a cycle overflows the stack. `depth` counts the enclosing objects and arrays. */
export function checkDepth(depth: number, code: EnumErrorCode): void {
  if (depth < 1000) return;
  throw new EnumError(
    code,
    'The data has a cycle, or more than 1,000 levels of nesting. Break the cycle, or flatten the data.',
  );
}

export function hasToJSON(value: unknown): value is { toJSON(key: string): unknown } {
  return typeof (value as { toJSON?: unknown } | undefined)?.toJSON === 'function';
}

/**
 * Checks the depth of data that the shape does not mention. It does not look inside an object that has `toJSON`,
 * or inside a typed array, where `for…in` would make a string for each index.
 */
export function checkNesting(value: unknown, code: EnumErrorCode, depth: number): void {
  if (typeof value !== 'object' || !value || hasToJSON(value) || ArrayBuffer.isView(value)) return;
  checkDepth(depth, code);
  if (Array.isArray(value)) {
    for (const item of value) checkNesting(item, code, depth + 1);
  } else {
    for (const key in value) {
      // Testing here saves a call for each plain field.
      const field = (value as Record<string, unknown>)[key];
      if (typeof field === 'object') checkNesting(field, code, depth + 1);
    }
  }
}
