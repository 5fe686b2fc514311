import { readFileSync } from 'node:fs';
import { plainToInstance } from 'class-transformer';
import { jsonCodec } from 'enumerion';
import { OrderDto } from './order-dto.js';

// With an empty shape the codec converts nothing, but explains bad syntax, encoding or nesting in one line.
const json = jsonCodec({});

export function readOrders(file: string): OrderDto[] {
  const orders = json.parse(decode(readFileSync(file)));
  if (!Array.isArray(orders)) throw new Error('expected a list of orders.');
  return orders.map((plain: { status?: unknown } | null, i) => {
    try {
      if (plain?.status === undefined || plain.status === null) throw new Error('expected an object with a status.');
      return plainToInstance(OrderDto, plain);
    } catch (cause) {
      throw new Error(`item ${i + 1}: ${(cause as Error).message}`, { cause });
    }
  });
}

/** UTF-8, or the UTF-16 that a byte-order mark announces. A code page cannot be told from the bytes, so it is refused. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`the encoding is not valid ${encoding.toUpperCase()}; save the file as UTF-8.`);
  }
}
