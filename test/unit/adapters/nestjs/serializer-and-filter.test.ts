// The serializer and the exception filter, given what their usual tests do not send.
import 'reflect-metadata';
import { Logger } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host';
import * as classTransformer from 'class-transformer';
import { Expose, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import { EnumError, EnumMap } from 'enumerion';
import { EnumExceptionFilter, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { registerEnum } from 'enumerion/nestjs-graphql';
import { EventEmitter } from 'node:events';
import { OrderStatus, PAID, Priority } from '../../../support/enums.js';
import { thrown } from '../../../support/thrown.js';

describe('the serializer', () => {
  const serialize = (response: object, options = {}) =>
    new EnumSerializerInterceptor(new Reflector()).serialize(response, options);

  test("keeps a field that is undefined, as NestJS's own does", () => {
    expect(serialize({ note: undefined })).toStrictEqual({ note: undefined });
  });

  test('does not read a response again if it already has its type', () => {
    class Price {
      @Transform(({ value }) => value * 100, { toClassOnly: true }) cents = 250;
    }
    expect(serialize(new Price(), { type: Price })).toEqual({ cents: 250 });
  });

  test('keeps a map whole while it reads a plain response into its type', () => {
    class Stock {
      @Expose() get urgent() {
        return this.counts.get(Priority.VERY_HIGH);
      }
      counts!: EnumMap<Priority, number>;
    }
    const counts = new EnumMap(Priority, [[Priority.VERY_HIGH, 3]]);
    expect(serialize({ counts }, { type: Stock })).toEqual({ counts: { VERY_HIGH: 3 }, urgent: 3 });
  });

  test('refuses a package that reads in its own way', () => {
    const transformerPackage: any = { ...classTransformer, plainToInstance: () => ({}) };
    expect(() => new EnumSerializerInterceptor(new Reflector(), { transformerPackage })).toThrow(
      /^EnumSerializerInterceptor: it cannot use another transformerPackage.* Remove that option/,
    );
  });

  test('takes null for its options', () => {
    expect(new EnumSerializerInterceptor(new Reflector(), null as never).serialize({ a: 1 }, {})).toEqual({ a: 1 });
  });

  test('keeps a set of the first releases whole, which has only its universe as a mark', () => {
    const set = { universe: { [Symbol.toStringTag]: 'EnumUniverse' }, words: [2], toJSON: () => ['PAID'] };
    expect(serialize({ set }).set).toBe(set);
  });
});

describe('once a GraphQL enum is registered', () => {
  beforeAll(() => void registerEnum(OrderStatus));

  test('a member in an undecorated field is read as it is', () => {
    expect(plainToInstance<any, object>(class {}, { status: PAID }).status).toBe(PAID);
  });

  test('other objects are read, and members are written, as before', () => {
    class Line {}
    class Order {
      @Type(() => Line) line!: Line;
    }
    expect(plainToInstance(Order, { line: {} }).line).toBeInstanceOf(Line);
    expect(instanceToPlain({ status: PAID }).status).not.toBe(PAID);
  });
});

describe('the filter', () => {
  const [Caught] = Reflect.getMetadata('__filterCatchExceptions__', EnumExceptionFilter);
  const named = (name: string, code: string) => Object.assign(new Error(), { name, code });

  test.each([
    ['EnumError', 'MALFORMED_INPUT'],
    ['UnknownMemberError', 'UNKNOWN_MEMBER'],
    ['IllegalTransitionError', 'ILLEGAL_TRANSITION'],
    ['TransitionRefusedError', 'TRANSITION_REFUSED'],
    ['TransitionConflictError', 'TRANSITION_CONFLICT'],
  ])('catches the %s of the first releases, which is known only by its name', (name, code) => {
    expect(named(name, code)).toBeInstanceOf(Caught);
  });

  test("catches a user's subclass of EnumError", () => {
    expect(Object.assign(new EnumError('MALFORMED_INPUT', ''), { name: 'CsvError' })).toBeInstanceOf(Caught);
  });

  test.each([named('ParserError', 'MALFORMED_INPUT'), { name: 'EnumError', code: 'MALFORMED_INPUT' }, undefined])(
    "leaves what is not the library's error (%#)",
    (error) => {
      expect(error instanceof Caught).toBe(false);
    },
  );

  function sentOverSocket(error: EnumError): unknown {
    const client = new EventEmitter();
    const listener = jest.fn();
    client.on('exception', listener);
    const host = new ExecutionContextHost([client]);
    host.setType('ws');
    new EnumExceptionFilter().catch(error, host);
    return listener.mock.calls[0]![0];
  }

  describe('on a socket', () => {
    let log: jest.SpyInstance;
    beforeEach(() => {
      log = jest.spyOn(Logger.prototype, 'error').mockImplementation(() => {});
    });
    afterEach(() => log.mockRestore());

    test("sends a client's error with its code, and does not log it", () => {
      const error = Object.assign(
        thrown(() => OrderStatus.parse('x')),
        { reason: 'internal' },
      );
      expect(sentOverSocket(error)).toStrictEqual({ status: 'error', code: 'UNKNOWN_MEMBER', message: error.message });
      expect(log).not.toHaveBeenCalled();
    });

    test("logs a server's error, and sends none of its text", () => {
      const error = new EnumError('CORRUPT_VALUE', 'a secret');
      expect(sentOverSocket(error)).toStrictEqual({ status: 'error', message: 'Internal server error' });
      expect(log).toHaveBeenCalledWith(error);
    });
  });
});
