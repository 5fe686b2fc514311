import { invalid } from '../errors/enum-error.js';
import type { Wire } from '../wire/wire.js';

/** Bit 31 may be written signed (`1 << 31`) or unsigned (`2 ** 31`). */
export function unsigned(mask: unknown): number {
  return typeof mask !== 'number' ? NaN : mask === (mask | 0) ? mask >>> 0 : mask;
}

/** The declared values, checked to be single bits whose sums are exact. */
export function bitsOf(wire: Wire): number[] {
  const codes = wire.codes as number[];
  // Beside a signed bit 31, a higher bit would make sums ambiguous.
  const limit = codes.includes(1 << 31) ? 32 : 53;
  return wire.names.map((name, i) => {
    const bit = unsigned(codes[i]);
    const place = Math.round(Math.log2(bit));
    return place >= 0 && place < limit && 2 ** place === bit
      ? codes[i]!
      : invalid(wire.name, `give ${name} a single bit as its value`);
  });
}
