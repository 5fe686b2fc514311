import { compileFunction } from 'node:vm';
import { codeOf } from '../../../support/manual.js';

afterEach(() => jest.resetModules());

test('an automatic mock drops the members, as the manual warns', () => {
  const { Status } = jest.createMockFromModule<any>('./orders');
  expect(Status).toBeDefined();
  expect(Status.PAID).toBeUndefined();
});

test("the manual's factory keeps the enum, and mocks the rest", async () => {
  compileFunction(codeOf('docs/front-ends-and-bundlers.md#Mock a module that exports an enum', 'js'), ['jest'])(jest);
  const { Status, loadStatus } = await import('./orders.js');
  jest.mocked(loadStatus).mockReturnValue(Status.PAID);
  expect(loadStatus().name).toBe('PAID');
  expect(Status.parse('paid')).toBe(Status.PAID);
});
