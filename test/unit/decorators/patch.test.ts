import { checkMethods, patchDuring, patchMethod } from '../../../decorators/patch.js';
import { loadCopy } from '../../support/copies.js';

const NAME = 'FindOperator.transformValue';
const shout = (original: () => string) => () => `${original()}!`;

test('a method is wrapped once, whichever copy of the library asks', () => {
  const owner = { speak: () => 'hello' };
  patchMethod(NAME, owner, 'speak', shout);
  patchMethod(NAME, owner, 'speak', shout);
  loadCopy('../../decorators/patch').patchMethod(NAME, owner, 'speak', shout);
  expect(owner.speak()).toBe('hello!');
});

test('a second installation of the other library is patched too', () => {
  const owners = [{ speak: () => 'a' }, { speak: () => 'b' }];
  for (const owner of owners) patchMethod(NAME, owner, 'speak', shout);
  expect(owners.map((owner) => owner.speak())).toEqual(['a!', 'b!']);
});

test('a missing method is an error each time, which names the library', () => {
  const owner: any = {};
  for (let i = 0; i < 2; i++) {
    expect(() => patchMethod(NAME, owner, 'speak', shout)).toThrow(/^typeorm: .* has no method speak/);
  }
  expect(owner).toEqual({});
  expect(() => checkMethods('mongoose', { a() {} }, ['a', 'b'])).toThrow(/^mongoose: .* has no method b/);
});

test.each([{}, { key: 'before' }])('a patch for one call is undone even if the call throws: %j', (original) => {
  const owner: any = { ...original };
  const call = () => {
    throw new Error(owner.key);
  };
  expect(() => patchDuring('Map.prototype.has', owner, 'key', { value: 'during' }, call)).toThrow('during');
  expect(Object.getOwnPropertyDescriptors(owner)).toEqual(Object.getOwnPropertyDescriptors(original));
});
