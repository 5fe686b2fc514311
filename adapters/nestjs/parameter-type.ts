import 'reflect-metadata';

/** If the argument is absent or an object, a global `ValidationPipe` would call the constructor of its declared type. */
export function hideParameterType(prototype: object, method: string | symbol, index: number): void {
  const types = Reflect.getOwnMetadata('design:paramtypes', prototype, method) as unknown[] | undefined;
  if (types) types[index] = Object;
}
