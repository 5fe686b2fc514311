import 'reflect-metadata';

/** Given the enum's class as the type, a global `ValidationPipe` would construct it before any pipe of ours runs. */
export function hideParameterType(prototype: object, method: string | symbol, index: number): void {
  const types = Reflect.getOwnMetadata('design:paramtypes', prototype, method) as unknown[] | undefined;
  if (types) types[index] = Object;
}
