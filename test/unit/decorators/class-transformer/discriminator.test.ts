import 'reflect-metadata';
import { PartialType } from '@nestjs/swagger';
import { Expose, instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { Max, ValidateNested, validateSync } from 'class-validator';
import { Enum } from 'enumerion';
import { EnumProperty } from 'enumerion/nestjs';

const Kind = Enum.define(
  'Kind',
  { CHARGE: { code: 1 }, REFUND: { code: 2 } },
  { value: 'code', aliases: { REFUND: ['RETURN'] } },
);
enum Numbered {
  CHARGE,
  REFUND,
}

/** The enum field is declared last, so the first of these discriminators is older than every enum field. */
function model(source: any, options: object, name: unknown, keepDiscriminatorProperty = true) {
  class Payment {
    kind: unknown;
  }
  class Refund extends Payment {
    @Max(100) amount!: number;
  }
  const subTypes = [{ name: name as string, value: Refund }];
  const typed = Type(() => Payment, { keepDiscriminatorProperty, discriminator: { property: 'kind', subTypes } });
  class Order {
    @ValidateNested() @typed one?: Payment;
    @ValidateNested() @typed all?: Payment[];
  }
  EnumProperty(source, options)(Payment.prototype, 'kind' as string);
  return { Payment, Refund, Order };
}

describe.each<[string, unknown, object, unknown, unknown]>([
  ['another case', Kind, {}, 'REFUND', 'refund'],
  ['an alias', Kind, {}, 'REFUND', 'RETURN'],
  ['its value', Kind, {}, 'REFUND', 2],
  ['the member itself', Kind, {}, 'REFUND', Kind.REFUND],
  ['anything, under a fallback', Kind, { fallback: 'REFUND' }, 'REFUND', 'junk'],
  ['its name, where the subtype is named by the member', Kind, {}, Kind.REFUND, 'REFUND'],
  ["its name, where the subtype is named by a TypeScript enum's number", Numbered, {}, Numbered.REFUND, 'REFUND'],
  [
    'what strict accepts, where the subtype has another spelling',
    Kind,
    { strict: true, case: 'lower' },
    'REFUND',
    'refund',
  ],
])('a discriminator that is sent as %s', (_, source: any, options, name, kind) => {
  const { Order, Refund } = model(source, options, name);

  test('chooses the subtype, whose rules then run', () => {
    const order = plainToInstance(Order, { one: { kind, amount: 1e6 }, all: [{ kind, amount: 1e6 }] });
    expect(order.one).toBeInstanceOf(Refund);
    expect(order.all![0]).toBeInstanceOf(Refund);
    expect(order.one!.kind).toBe(source.REFUND);
    expect(validateSync(order).map((error) => error.property)).toEqual(['one', 'all']);
  });

  test('is written in a way that chooses the subtype again', () => {
    const order = plainToInstance(Order, { one: { kind, amount: 1 } });
    expect(plainToInstance(Order, instanceToPlain(order)).one).toBeInstanceOf(Refund);
    expect(order.one!.kind).toBe(source.REFUND);
  });
});

test('a member with no subtype is the base class, and an unknown value is refused', () => {
  const { Order, Payment } = model(Kind, {}, 'REFUND');
  const order = plainToInstance(Order, { one: { kind: 'charge' }, all: [{ kind: 'NOPE' }] });
  expect(order.one!.constructor).toBe(Payment);
  expect(validateSync(order).map((error) => error.property)).toEqual(['all']);
});

test('the base class still reads any spelling where it is used by itself', () => {
  const { Payment } = model(Kind, {}, 'REFUND');
  expect(plainToInstance(Payment, { kind: 'refund' }).kind).toBe(Kind.REFUND);
});

test('the subtype is chosen in a mapped type, and where the discriminator is dropped', () => {
  const { Order, Refund } = model(Kind, {}, 'REFUND', false);
  expect(plainToInstance(PartialType(Order), { one: { kind: 'refund' } }).one).toBeInstanceOf(Refund);
});

test('the subtype is chosen for the digits of a query string', () => {
  const { Order, Refund } = model(Kind, { strict: true, as: 'value' }, 2);
  const one = Object.assign(Object.create(null), { kind: '2' });
  expect(plainToInstance(Order, { one }).one).toBeInstanceOf(Refund);
});

test("a subtype's name is refused if the field would read it as the member of another subtype", () => {
  class Payment {
    @EnumProperty(Kind, { strict: true, case: 'lower', fallback: 'REFUND' }) kind: unknown;
  }
  class Charge extends Payment {}
  class Refund extends Payment {}
  const subTypes = [
    { name: 'CHARGE', value: Charge },
    { name: 'REFUND', value: Refund },
  ];
  class Order {
    @Type(() => Payment, { keepDiscriminatorProperty: true, discriminator: { property: 'kind', subTypes } })
    payment!: Payment;
  }
  const read = (kind: string) => plainToInstance(Order, { payment: { kind } }).payment;
  expect(() => read('CHARGE')).toThrow('kind: "CHARGE" names one subtype, but is read as the member of another');
  expect(read('charge')).toBeInstanceOf(Charge);
  expect(read('REFUND')).toBeInstanceOf(Refund);
});

describe('under @Expose({ name })', () => {
  class Payment {
    @Expose({ name: 'type' }) @EnumProperty(Kind) kind: unknown;
  }
  class Refund extends Payment {}
  class Order {
    @Expose({ name: 'pay' })
    @Type(() => Payment, {
      keepDiscriminatorProperty: true,
      discriminator: { property: 'type', subTypes: [{ name: 'REFUND', value: Refund }] },
    })
    payment!: Payment;
  }

  test('the subtype is chosen', () => {
    expect(plainToInstance(Order, { pay: { type: 'refund' } }).payment).toBeInstanceOf(Refund);
  });

  test("the subtype is chosen where the discriminator is sent under the field's own name", () => {
    const { payment } = plainToInstance(Order, { pay: { kind: 'refund' } });
    expect(payment.kind).toBe(Kind.REFUND);
    expect(payment).toBeInstanceOf(Refund);
  });

  test('the subtype is chosen where the discriminator names the field, and the exposed name is sent', () => {
    const discriminator = { property: 'kind', subTypes: [{ name: 'REFUND', value: Refund }] };
    class Batch {
      @Type(() => Payment, { keepDiscriminatorProperty: true, discriminator }) all!: Payment[];
    }
    expect(plainToInstance(Batch, { all: [{ type: 'refund' }] }).all[0]).toBeInstanceOf(Refund);
  });

  test.each([
    { type: 'CHARGE', kind: 'REFUND' },
    { type: 'REFUND', kind: 'CHARGE' },
  ])('the discriminators %j are refused', (pay) => {
    expect(() => plainToInstance(Order, { pay })).toThrow('payment: it was sent under two keys');
  });

  test('two subtypes under the two keys are refused', () => {
    const input = { payment: { type: 'charge' }, pay: { type: 'refund' } };
    expect(() => plainToInstance(Order, input)).toThrow('payment: it was sent under two keys');
  });
});

test('a discriminator that is no enum field is left as it is', () => {
  class Pet {}
  class Cat extends Pet {}
  class Owner {
    @Type(() => Pet, { discriminator: { property: 'kind', subTypes: [{ name: 'CAT', value: Cat }] } }) pet!: Pet;
  }
  expect(plainToInstance(Owner, { pet: { kind: 'CAT' } }).pet).toBeInstanceOf(Cat);
  expect(plainToInstance(Owner, { pet: { kind: 'cat' } }).pet).not.toBeInstanceOf(Cat);
});
