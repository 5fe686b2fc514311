import { enumOf } from 'enumerion';
import { createMatcher } from '../../../../src/mapping/matcher.js';
import { commonCasesOf } from '../../../../src/mapping/name-case.js';
import fc from '../../../support/fast-check.js';

const matcherOf = (names: string[], strict = false) =>
  createMatcher(
    names.map((name) => ({ kind: 'serialized', input: name, member: name })),
    { strict },
  );

test('what a codec has read before never changes its answer', () => {
  const name = fc.string({ unit: fc.constantFrom(...'aAbB1_- ßİ'), maxLength: 4 });
  fc.assert(
    fc.property(fc.uniqueArray(name, { minLength: 1, maxLength: 5 }), (names) => {
      const inputs = names.flatMap((one) => [...commonCasesOf(one)]);
      const options = { fallback: names[0]! };
      const used = enumOf(names, options);
      inputs.forEach(used.tryParse);
      expect(inputs.map(used.tryParse)).toEqual(inputs.map((input) => enumOf(names, options).tryParse(input)));
    }),
    { numRuns: 40 },
  );
});

test('text that fits two members stays ambiguous', () => {
  const units = enumOf(['Mb', 'MB']);
  expect(['mB', 'mb', 'mb', 'Mb', 'MB'].map(units.tryParse)).toEqual([undefined, undefined, undefined, 'Mb', 'MB']);
});

test('the fast path holds the common cases of a name that was matched, and never the input', () => {
  const { common, candidates } = matcherOf(['ON_HOLD', 'PAID']);
  for (const input of ['oN hOlD', ' on_hold', 'lost']) candidates(input);
  expect(new Set(common.keys())).toEqual(new Set(['ON_HOLD', 'on_hold', 'on-hold', 'onHold', 'OnHold']));
});

test('a strict matcher has no other cases', () => {
  const { common, candidates } = matcherOf(['PAID'], true);
  expect([candidates('PAID'), candidates('paid'), common.size]).toEqual([['PAID'], [], 0]);
});
