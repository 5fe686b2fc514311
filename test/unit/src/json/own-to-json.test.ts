import 'reflect-metadata';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { Enum, EnumDefinitionError, enumOf, EnumSet, jsonCodec } from 'enumerion';
import { EnumField, enumReplacer, shapeOf } from 'enumerion/decorators';

class Size extends Enum<typeof Size> {
  static readonly SMALL = new Size();
  static readonly LARGE = new Size();
  static {
    this.seal();
  }

  override toJSON() {
    return this === Size.LARGE ? 'big' : this.name;
  }
}

function dtoWith(options: any, size: unknown) {
  class Cup {
    @EnumField(Size, options) size: any = size;
  }
  return new Cup();
}

const WRITERS: Record<string, (options: any, size: unknown) => string> = {
  jsonCodec: (options, size) => jsonCodec<any>({ size: enumOf(Size, options) }).stringify({ size }),
  shapeOf(options, size) {
    const cup = dtoWith(options, size);
    return jsonCodec<any>(shapeOf(cup.constructor as any)).stringify(cup);
  },
  'class-transformer': (options, size) => JSON.stringify(instanceToPlain(dtoWith(options, size))),
  enumReplacer: (options, size) => JSON.stringify(dtoWith(options, size), enumReplacer),
};

describe.each(Object.entries(WRITERS))('%s, for an enum that overrides toJSON', (_, write) => {
  test.each([undefined, { strict: true }])('refuses to disagree with JSON.stringify, under %j', (options) => {
    expect(() => write(options, Size.SMALL)).toThrow(EnumDefinitionError);
    expect(() => write(options, Size.SMALL)).toThrow('JSON.stringify writes "big" where this writes "LARGE"');
  });

  test('writes what the declaration chooses', () => {
    expect(write({ as: 'name' }, Size.LARGE)).toBe('{"size":"LARGE"}');
    expect(write({ case: 'lower' }, Size.LARGE)).toBe('{"size":"large"}');
  });

  test('writes a subset on which the two agree', () => {
    expect(write({ only: ['SMALL'] }, Size.SMALL)).toBe('{"size":"SMALL"}');
  });
});

test('a list of members is refused too', () => {
  expect(() => jsonCodec<any>({ sizes: Size }).stringify({ sizes: [Size.LARGE] })).toThrow('overrides toJSON');
  expect(() => instanceToPlain(dtoWith({ each: true }, [Size.LARGE]))).toThrow('overrides toJSON');
});

test('an EnumSet is written as JSON.stringify writes it', () => {
  const cup = dtoWith({ each: 'enumSet' }, EnumSet.of(Size.LARGE));
  expect(JSON.stringify(instanceToPlain(cup))).toBe(JSON.stringify(cup));
});

test('reading still works', () => {
  expect(jsonCodec<any>({ size: Size }).parse('{"size":"LARGE"}').size).toBe(Size.LARGE);
  const Cup: any = dtoWith(undefined, undefined).constructor;
  expect(plainToInstance<any, object>(Cup, { size: 'LARGE' }).size).toBe(Size.LARGE);
});

test('an override that gives the serialized value is no conflict', () => {
  class Day extends Enum<typeof Day> {
    static readonly MON = new Day();
    static {
      this.seal({ wire: { case: 'lower' } });
    }

    override toJSON() {
      return this.name.toLowerCase();
    }
  }
  expect(jsonCodec<any>({ day: Day }).stringify({ day: Day.MON })).toBe('{"day":"mon"}');
});
