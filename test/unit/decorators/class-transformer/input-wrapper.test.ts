import { PartialType } from '@nestjs/swagger';
import { Expose, instanceToInstance, plainToInstance, Transform } from 'class-transformer';
import { EnumField } from 'enumerion/decorators';
import { OrderStatus, PAID, PENDING } from '../../../support/enums.js';

const seen: unknown[] = [];
beforeEach(() => void seen.splice(0));
const fromOption = Transform(({ value }) => (seen.push(value), value?.value ?? value));
const field = EnumField(OrderStatus);

function dto(decorators: any[], Parent: any = class {}): any {
  class Dto extends Parent {}
  for (const decorate of decorators) decorate(Dto.prototype, 'status');
  return Dto;
}

describe.each([
  ['above the field', () => dto([field, fromOption]), 'status'],
  ['in a parent', () => dto([field], dto([fromOption])), 'status'],
  ['inherited with the field', () => dto([], dto([field, fromOption])), 'status'],
  ['with an exposed name', () => dto([field, fromOption, Expose({ name: 'state' })]), 'state'],
])("a user's transform %s", (_, declare, key) => {
  test.each([{ value: 'PAID' }, PAID, 'paid'])('is given the input %j itself, each time', (input) => {
    const Dto = declare();
    for (let i = 0; i < 2; i++) expect(plainToInstance<any, object>(Dto, { [key]: input }).status).toBe(PAID);
    expect(seen.at(0)).toBe(input);
    expect(seen.at(-1)).toBe(input);
  });
});

test("a user's transform is given the items of a list", () => {
  const Dto = dto([EnumField(OrderStatus, { each: true }), Transform(({ value }) => value.map((item) => item.value))]);
  const body = { status: [{ value: 'PAID' }, { value: 'PENDING' }] };
  expect(plainToInstance<any, object>(Dto, body).status).toEqual([PAID, PENDING]);
});

test("a user's transform is given the member when an instance is copied", () => {
  const Dto = dto([field, fromOption]);
  expect(instanceToInstance(Object.assign(new Dto(), { status: PAID })).status).toBe(PAID);
  expect(seen).toEqual([PAID]);
});

test("a user's transform in a mapped type is not given the wrapper", () => {
  const Dto = dto([], PartialType(dto([fromOption, field, fromOption])));
  const input = { value: 'PAID' };
  expect(plainToInstance<any, object>(Dto, { status: input }).status).toBe(PAID);
  expect(seen[0]).toBe(input);
});
