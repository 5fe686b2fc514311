import 'reflect-metadata';
import { PickType } from '@nestjs/swagger';
import {
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Transform,
  TransformationType,
  Type,
} from 'class-transformer';
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import { TransformOperationExecutor } from 'class-transformer/cjs/TransformOperationExecutor.js';

class Member {
  name = 'PAID';
  toJSON() {
    return this.name;
  }
}

describe('faults: when one is fixed, its workaround can go', () => {
  test('an object is rebuilt with its own constructor before a transform sees it', () => {
    const seen = jest.fn();
    class Order {
      @Transform(({ value }) => seen(value)) status: unknown;
    }
    const member = new Member();
    plainToInstance(Order, { status: member });
    expect(seen.mock.calls[0][0]).toBeInstanceOf(Member);
    expect(seen.mock.calls[0][0]).not.toBe(member);
  });

  test('under @Expose({ name }), a transform is not told where the input is', () => {
    class Order {
      @Expose({ name: 'state' }) @Transform(({ obj, key }) => obj[key] ?? 'not found') status: unknown;
    }
    expect(plainToInstance(Order, { state: 'PAID' }).status).toBe('not found');
  });

  test('under @Expose({ name }), a copy holds the value under the serialized name alone', () => {
    class Order {
      @Expose({ name: 'state' }) status?: string;
    }
    const copy: any = instanceToInstance(Object.assign(new Order(), { status: 'PAID' }));
    expect(copy.state).toBe('PAID');
    expect(copy.status).toBeUndefined();
  });

  test('@Expose() overwrites a default when the key is absent', () => {
    class Order {
      @Expose() status: string = 'PENDING';
    }
    expect(plainToInstance(Order, {}).status).toBeUndefined();
  });

  test('what a transform returns is filtered as if it were a DTO', () => {
    const record = JSON.parse('{ "constructor": "PAID", "__proto__": "PAID", "first": "PAID" }');
    class Order {
      @Expose() @Type(() => Object) @Transform(() => record) lines = {};
    }
    expect(Object.keys(instanceToPlain(new Order()).lines)).toEqual(['first']);
    expect(instanceToPlain(new Order(), { strategy: 'excludeAll' }).lines).toEqual({});
  });

  test("a subclass's transform runs as well as its parent's, not in its place", () => {
    class Parent {
      @Transform(({ value }) => `${value} parent`) status: unknown;
    }
    class Child extends Parent {}
    Transform(({ value }) => `${value} child`)(Child.prototype, 'status');
    expect(plainToInstance(Child, { status: 'input' }).status).toBe('input parent child');
  });

  test('writing an object overwrites its discriminator field', () => {
    class Card {
      kind: unknown = new Member();
    }
    class Order {
      @Type(() => Object, { discriminator: { property: 'kind', subTypes: [{ name: 'card', value: Card }] } })
      payment = new Card();
    }
    const order = new Order();
    instanceToPlain(order);
    expect(order.payment.kind).toBe('card');
  });

  test('a discriminator builds the base class, by its type function, for any other spelling of a name', () => {
    class Payment {}
    class Card extends Payment {}
    const base = jest.fn().mockReturnValue(Payment);
    const options = { discriminator: { property: 'kind', subTypes: [{ name: 'card', value: Card }] } };
    class Order {
      @Type(base, options) one: unknown;
      @Type(base, options) all!: unknown[];
    }
    const input = { one: { kind: 'CARD' }, all: [{ kind: 'CARD' }] };
    const order = plainToInstance(Order, input);
    expect(order.one).toStrictEqual(new Payment());
    expect(order.all).toStrictEqual([new Payment()]);
    expect(base.mock.calls[0][0].object).toBe(input);
    expect(base.mock.calls[0][0].property).toBe('one');
    expect(base.mock.lastCall[0].object).toBe(input.all[0]);
    expect(base.mock.lastCall[0].property).toBeUndefined();
  });

  test('under @Expose({ name }), a field is still filled from its own name', () => {
    class Order {
      @Expose({ name: 'state' }) status: unknown;
    }
    expect(plainToInstance(Order, { state: 'PENDING', status: 'PAID' }).status).toBe('PAID');
  });

  test('toJSON is ignored in what a transform returns too', () => {
    class Order {
      @Transform(() => ({ first: new Member() })) lines = {};
    }
    expect(instanceToPlain(new Order()).lines).toStrictEqual({ first: { name: 'PAID' } });
  });

  test('a bundler is offered another build than Node, and no exports make them one', () => {
    const manifest = jest.requireActual('class-transformer/package.json');
    expect(manifest.module).not.toBe(manifest.main);
    expect(manifest.exports).toBeUndefined();
  });

  test('toJSON is ignored', () => {
    expect(instanceToPlain({ status: new Member() })).toStrictEqual({ status: { name: 'PAID' } });
  });

  test('an object under an undeclared key is rebuilt too', () => {
    class Args {}
    const member = new Member();
    const { status } = plainToInstance(Args, { status: member }) as any;
    expect(status).toBeInstanceOf(Member);
    expect(status).not.toBe(member);
  });

  test("@Type constructs the field's declared type when the input is an array", () => {
    class Sealed {
      constructor() {
        throw new Error('constructed');
      }
    }
    class Order {
      @Type(() => String) status!: Sealed;
    }
    expect(() => plainToInstance(Order, { status: ['PAID'] })).toThrow('constructed');
  });
});

describe('internals: when one changes, its workaround must change too', () => {
  test('@Type takes the class from a stand-in prototype, and then records no declared type', () => {
    class Order {
      @Expose() status!: Member;
    }
    Type(() => String)({ constructor: Order }, 'status');
    expect(plainToInstance(Order, { status: 1 }).status).toBe('1');
    expect(defaultMetadataStorage.findTypeMetadata(Order, 'status').reflectedType).toBeUndefined();
  });

  test('only the nearest type callback runs, just before the transforms of its field', () => {
    const calls: string[] = [];
    class Parent {}
    class Child extends Parent {}
    for (const type of [Parent, Child]) {
      for (const key of ['a', 'b']) {
        Type(() => (calls.push(`${type.name} type ${key}`), String))(type.prototype, key);
        Transform(() => calls.push(`transform ${key}`))(type.prototype, key);
      }
    }
    plainToInstance(Child, { a: 1, b: 2 });
    expect(calls).toEqual(['Child type a', 'transform a', 'transform a', 'Child type b', 'transform b', 'transform b']);
  });

  test('a type callback sees the input and the new object, even for a getter with no setter', () => {
    const callback = jest.fn().mockReturnValue(Object);
    @Exclude()
    class Holder {
      @Expose() @Type(callback) get original() {
        return undefined;
      }
    }
    const input = { other: 1 };
    const holder = plainToInstance(Holder, input);
    const visit = callback.mock.calls[0]![0];
    expect(visit.object).toBe(input);
    expect(visit.newObject).toBe(holder);
    expect(visit.property).toBe('original');
    expect(Object.keys(holder)).toEqual([]);
  });

  test('a plain property is written by assignment, after its type callback', () => {
    const set = jest.fn();
    class Wrapper {
      @Type((visit) => (Object.defineProperty(visit!.newObject, 'label', { set }), Boolean)) label = true;
    }
    instanceToPlain(new Wrapper());
    expect(set.mock.calls).toEqual([[true]]);
  });

  test('_typeMetadatas holds the options of @Type, by class and then by key', () => {
    const options = { discriminator: { property: 'kind', subTypes: [] } };
    class Order {
      @Type(() => Object, options) payment: unknown;
    }
    expect(defaultMetadataStorage._typeMetadatas.get(Order).get('payment').options).toEqual(options);
  });

  test('@Type records itself with set on both levels of _typeMetadatas, and its function may be replaced', () => {
    class Order {
      @Type(() => Object) first: unknown;
    }
    const byKey = defaultMetadataStorage._typeMetadatas.get(Order);
    const spies = [jest.spyOn(defaultMetadataStorage._typeMetadatas, 'set'), jest.spyOn(byKey, 'set')];
    class Line {
      @Type(() => Object) first: unknown;
    }
    Type(() => Object)(Order.prototype, 'second');
    expect(spies[0]).toHaveBeenCalledWith(Line, expect.any(Map));
    expect(spies[1]).toHaveBeenCalledWith('second', expect.objectContaining({ propertyName: 'second' }));
    spies.forEach((spy) => spy.mockRestore());
    byKey.get('second').typeFunction = () => Member;
    expect((plainToInstance(Order, { second: {} }) as any).second).toBeInstanceOf(Member);
  });

  test('the storage finds what @Expose records, by either name', () => {
    class Order {
      @Expose({ name: 'state' }) status: unknown;
    }
    expect(defaultMetadataStorage.findExposeMetadata(Order, 'status').options.name).toBe('state');
    expect(defaultMetadataStorage.findExposeMetadataByCustomName(Order, 'state').propertyName).toBe('status');
  });

  test("_transformMetadatas holds a mapped type's copies of the transforms, the nearest first", () => {
    const [inherited, nearest] = [() => 'inherited', () => 'nearest'];
    class Parent {
      @Transform(inherited) status: unknown;
    }
    class Child extends Parent {}
    Transform(nearest)(Child.prototype, 'status');
    const Picked = PickType(Child, ['status']);
    const copies = defaultMetadataStorage._transformMetadatas.get(Picked).get('status');
    expect(Picked.prototype).not.toBeInstanceOf(Parent);
    expect(copies[0].transformFn).toBe(nearest);
    expect(copies.at(-1).transformFn).toBe(inherited);
  });

  test("every nested value passes through the executor's transform(source, value, type)", () => {
    class Order {
      @Type(() => Member) status: unknown;
    }
    const status = {};
    const transform = jest.spyOn(TransformOperationExecutor.prototype, 'transform');
    plainToInstance(Order, { status });
    const { calls, contexts } = transform.mock as any;
    transform.mockRestore();
    expect(calls[1][1]).toBe(status);
    expect(calls[1][2]).toBe(Member);
    expect(contexts[1].transformationType).toBe(TransformationType.PLAIN_TO_CLASS);
  });

  test('the executor is made from a direction and options, and converts by itself', () => {
    const executor = new TransformOperationExecutor(TransformationType.CLASS_TO_PLAIN, { excludePrefixes: ['_'] });
    expect(executor.transform(undefined, { id: 1, _secret: 2 })).toEqual({ id: 1 });
  });

  test.each([
    ['_typeMetadatas', Type(() => Object)],
    ['_transformMetadatas', Transform(() => 1)],
    ['_exposeMetadatas', Expose()],
    ['_excludeMetadatas', Exclude()],
  ])('a decorator asks the Map %s whether it has the class', (table, decorate) => {
    class Order {}
    const has = jest.spyOn(defaultMetadataStorage[table], 'has');
    decorate(Order.prototype, 'status');
    expect(has).toHaveBeenCalledWith(Order);
    has.mockRestore();
  });

  test('the storage has those four tables, and a cache', () => {
    const tables = ['_typeMetadatas', '_transformMetadatas', '_exposeMetadatas', '_excludeMetadatas'];
    expect(Object.keys(defaultMetadataStorage)).toEqual([...tables, '_ancestorsMap']);
  });

  test("the executor's constructor assigns recursionStack", () => {
    const set = jest.fn();
    class Watched extends TransformOperationExecutor {}
    Object.defineProperty(Watched.prototype, 'recursionStack', { set });
    Reflect.construct(Watched, [TransformationType.CLASS_TO_PLAIN, {}]);
    expect(set).toHaveBeenCalledTimes(1);
  });

  test('exposeUnsetFields is the only option that is on by default', () => {
    let defaults = {};
    class Order {
      @Transform(({ options }) => (defaults = options)) status: unknown;
    }
    plainToInstance(Order, { status: 1 });
    expect(Object.entries(defaults).filter(([, value]) => value)).toEqual([['exposeUnsetFields', true]]);
  });
});
