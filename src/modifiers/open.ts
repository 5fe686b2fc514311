import { MAX_TEXT } from '../errors/unknown-member-error.js';
import type { Mapping } from '../mapping/mapping.js';
import { isSerializable, type SerializedValue } from '../mapping/serialized.js';
import { hasBigints, isImprecise } from './bigints.js';
import { Unrecognized } from './unrecognized.js';

/** Reads unknown input as an `Unrecognized`. Input that is ambiguous, or that a subset excludes, is still rejected. */
export function withOpen(closed: Mapping): Mapping {
  const needsPrecision = hasBigints(closed);

  function mayKeep(input: unknown): input is SerializedValue {
    if (!isSerializable(input) || isTooLong(input) || (needsPrecision && isImprecise(input))) return false;
    return closed.find(input) !== undefined || !closed.subset?.excludes(input);
  }

  function read(input: unknown): unknown {
    const raw = Unrecognized.is(input) ? input.input : input;
    const member = closed.read(raw);
    if (member !== undefined || !mayKeep(raw) || closed.candidates(raw).length) return member;
    return Unrecognized.is(input) ? input : new Unrecognized(raw);
  }

  return {
    ...closed,
    read,
    write: (value) => closed.write(value) ?? (Unrecognized.is(value) && mayKeep(value.input) ? value.input : undefined),
    diagnose(problem) {
      const hint = isTooLong(problem.input) ? ` An unknown one may have ${MAX_TEXT} characters at most.` : problem.hint;
      return closed.diagnose({ ...problem, hint });
    },
  };
}

function isTooLong(input: unknown): boolean {
  return typeof input === 'string' && input.length > MAX_TEXT;
}
