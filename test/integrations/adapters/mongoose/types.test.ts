import { join } from 'node:path';
import { typeErrors } from '../../../support/compile.js';

test('every type assertion holds, and every expected error occurs', () => {
  expect(typeErrors([join(__dirname, 'types.ts')], {}, { types: ['node'] })).toEqual([]);
});
