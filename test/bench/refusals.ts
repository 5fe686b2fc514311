import 'reflect-metadata';
import { plainToInstance, Type } from 'class-transformer';
import { IsIn, ValidateNested, validateSync } from 'class-validator';
import { Enum } from 'enumerion';
import { IsEnumField } from 'enumerion/class-validator';
import { EnumField } from 'enumerion/decorators';
import { compare } from './compare.js';
import { namesOf } from './fixtures.js';

/** Validates a body of nested items whose one field has these decorators, and counts the refused items. */
function validator(body: object, ...decorators: PropertyDecorator[]) {
  class Item {}
  class Body {}
  for (const decorate of decorators) decorate(Item.prototype, 'status');
  Type(() => Item)(Body.prototype, 'items');
  ValidateNested()(Body.prototype, 'items');
  return () => validateSync(plainToInstance(Body, body))[0]!.children!.length;
}

export function refusals() {
  for (const size of [30, 400]) {
    const names = namesOf(size);
    const inputs = {
      'near misses': (i: number) => `X${names[i % size]!.slice(1, -1)}Q${i}`,
      'unlike names': (i: number) => `SOMETHING_ELSE_${i}`,
    };
    for (const [kind, input] of Object.entries(inputs)) {
      const body = JSON.parse(JSON.stringify({ items: Array.from({ length: 300 }, (_, i) => ({ status: input(i) })) }));
      compare(
        `Refusing 300 ${kind}, ${size} members`,
        validator(body, EnumField(Enum.define('Wide', names)), IsEnumField()),
        {
          '@IsIn': { target: 5, run: validator(body, IsIn(names)) },
        },
      );
    }
  }
}
