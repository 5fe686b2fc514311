import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Expose, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import { EnumField } from 'enumerion/decorators';
import { OrderStatus, PAID, PENDING, Priority } from '../../../support/enums.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

class SignUp {
  password!: string;
  @Expose() @EnumField(OrderStatus) status = PENDING;
}

test.each([
  ['a conversion', { status: 'PAID' }, {}],
  ['a conversion that throws', { status: 'NOPE' }, {}],
  ['a conversion that skips the transform', {}, { exposeDefaultValues: true }],
])('%s keeps neither its input nor its result', async (_, fields, options) => {
  const watched: WeakRef<object>[] = [];
  (() => {
    const secret = { toString: () => 'secret' };
    const body = { password: secret.toString, ...fields };
    watched.push(new WeakRef(body), new WeakRef(secret.toString));
    try {
      watched.push(new WeakRef(plainToInstance(SignUp, body, options)));
    } catch {
      // The second case is meant to throw.
    }
  })();
  await setTimeout();
  collectGarbage();
  expect(watched.filter((reference) => reference.deref())).toEqual([]);
});

test("a user's transform may convert another object before the field's own runs", () => {
  class Parent {
    @EnumField(Priority, { as: 'value' }) level: unknown;
  }
  class Child extends Parent {
    @Transform(({ value }) => (plainToInstance(SignUp, { status: 'PAID' }), value))
    @EnumField(OrderStatus)
    declare level: unknown;
  }
  const child = plainToInstance(Child, { level: 'paid' });
  expect(child.level).toBe(PAID);
  expect(instanceToPlain(child)).toEqual({ level: 'PAID' });
});

test('an earlier conversion of the same input does not stop a class that has replaced the @Type', () => {
  class Retyped extends SignUp {
    @Type(() => String) override status = PENDING;
  }
  const body = { status: 'paid' };
  expect(plainToInstance(SignUp, body).status).toBe(PAID);
  expect(plainToInstance(Retyped, body).status).toBe(PAID);
});

describe('a discriminator that was no enum when it was first used', () => {
  function declare() {
    class Base {}
    class Other extends Base {}
    class Paid extends Base {}
    const subTypes = [{ name: 'OTHER', value: Other }];
    class Update {
      @Type(() => Base, { keepDiscriminatorProperty: true, discriminator: { property: 'status', subTypes } })
      item!: Base;
    }
    const typeOfItem = () => plainToInstance(Update, { item: { status: 'paid' } }).item.constructor;
    return { Base, Paid, subTypes, typeOfItem };
  }

  test('chooses by member once a subtype with an enum field joins its list', () => {
    const { Base, Paid, subTypes, typeOfItem } = declare();
    EnumField(OrderStatus)(Paid.prototype, 'status');
    expect(typeOfItem()).toBe(Base);
    subTypes.push({ name: 'PAID', value: Paid });
    expect(typeOfItem()).toBe(Paid);
  });

  test('chooses by member once the field is declared', () => {
    const { Base, Paid, subTypes, typeOfItem } = declare();
    subTypes.push({ name: 'PAID', value: Paid });
    expect(typeOfItem()).toBe(Base);
    EnumField(OrderStatus)(Base.prototype, 'status');
    expect(typeOfItem()).toBe(Paid);
  });
});
