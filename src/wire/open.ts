import { MAX_TEXT } from '../errors/unknown-member-error.js';
import { hasBigints, isImprecise } from './bigints.js';
import { isForm, type Form } from './form.js';
import type { Mapping } from './mapping.js';
import { Unrecognized } from './unrecognized.js';

/** Reads what is unknown as an `Unrecognized`. What is ambiguous or left out is not unknown, and is still refused. */
export function withOpen(closed: Mapping): Mapping {
  const needsPrecision = hasBigints(closed);

  function mayPass(input: unknown): input is Form {
    if (!isForm(input) || isTooLong(input) || (needsPrecision && isImprecise(input))) return false;
    return closed.find(input) !== undefined || !closed.subset?.bars(input);
  }

  function read(input: unknown): unknown {
    const form = Unrecognized.is(input) ? input.input : input;
    const member = closed.read(form);
    if (member !== undefined || !mayPass(form) || closed.fits(form).length) return member;
    return Unrecognized.is(input) ? input : new Unrecognized(form);
  }

  return {
    ...closed,
    read,
    write: (value) => closed.write(value) ?? (Unrecognized.is(value) && mayPass(value.input) ? value.input : undefined),
    refusal(input, details) {
      const hint = isTooLong(input) ? ` An unknown one may have ${MAX_TEXT} characters at most.` : details?.hint;
      return closed.refusal(input, { ...details, hint });
    },
  };
}

function isTooLong(input: unknown): boolean {
  return typeof input === 'string' && input.length > MAX_TEXT;
}
