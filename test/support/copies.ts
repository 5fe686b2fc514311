/**
 * Loads a module again, with all that it imports, as a second installation of the library would be.
 * With `version`, that installation has been built from other source.
 */
export function loadCopy(module = 'enumerion', version?: string): any {
  let copy: unknown;
  jest.isolateModules(() => {
    if (version) jest.doMock('../../src/copies/build-id', () => ({ BUILD_ID: version }));
    copy = jest.requireActual(module);
  });
  jest.dontMock('../../src/copies/build-id');
  return copy;
}
