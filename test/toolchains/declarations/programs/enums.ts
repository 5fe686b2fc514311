// The other programs but core.ts import nothing from 'enumerion' itself, because that would help the compiler.
export enum Level {
  LOW,
  HIGH,
}
