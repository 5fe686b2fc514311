// A bundle may hold two builds of class-transformer. Here the program's build is the one that is loaded first,
// and a second copy of the library loads the internal files again. test/toolchains has real bundles.
import 'reflect-metadata';
import { Exclude } from 'class-transformer';
import { loadCopy } from '../../../support/copies.js';
import { Priority } from '../../../support/enums.js';

for (const peer of ['@nestjs/common', '@nestjs/swagger', 'class-transformer', 'class-validator', 'reflect-metadata']) {
  const loaded = jest.requireActual(peer);
  jest.doMock(peer, () => loaded);
}

function serializeWith({ EnumProperty, EnumSerializerInterceptor }: any) {
  class User {
    @EnumProperty(Priority) priority = Priority.NORMAL;
    @Exclude() password = 'secret';
  }
  return new EnumSerializerInterceptor({}).serialize(new User(), {});
}

test("the serializer follows the decorators of the program's own build", () => {
  expect(serializeWith(loadCopy('enumerion/nestjs'))).toEqual({ priority: 'NORMAL' });
});

// This freezes a method for the rest of the file.
test('if the builds cannot be joined, the serializer sends nothing', () => {
  Object.defineProperty(Map.prototype, 'has', { writable: false, configurable: false });
  expect(() => serializeWith(loadCopy('enumerion/nestjs'))).toThrow(
    /^EnumSerializerInterceptor: the program holds two copies of class-transformer. Leave/,
  );
});
