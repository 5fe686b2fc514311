import * as z from 'zod';

describe('faults: when one is fixed, its workaround can go', () => {
  test('z.preprocess cannot encode', () => {
    const schema = z.preprocess((input) => input, z.string());
    expect(() => schema.encode('a')).toThrow('unidirectional transform');
  });

  test('a transform counts as optional', () => {
    expect(z.transform((input) => input)._zod.optin).toBe('optional');
  });

  test("an issue's own message hides the user's error map", () => {
    const schema = z.unknown().check(({ issues, value }) => {
      issues.push({ code: 'custom', input: value, message: 'own' });
    });
    expect(schema.safeParse(1, { error: () => 'user' }).error!.issues[0]!.message).toBe('own');
  });
});

describe('internals: when one changes, its workaround must follow', () => {
  test('a pipe calls _zod.run of its side, with the direction and the error map of the call', () => {
    const side = z.string();
    const run = jest.fn(side._zod.run);
    side._zod.run = run;
    const error = () => 'user';
    z.pipe(side, z.string()).encode('a', { error });
    expect(run).toHaveBeenCalledWith(expect.anything(), expect.objectContaining({ direction: 'backward', error }));
  });

  test("an issue's message comes first from the definition of its inst", () => {
    const inst: any = { _zod: { def: { error: () => 'inst' } } };
    const schema = z.unknown().check(({ issues, value }) => {
      issues.push({ code: 'custom', input: value, inst });
    });
    expect(schema.safeParse(1, { error: () => 'user' }).error!.issues[0]!.message).toBe('inst');
  });

  test('the English messages for an enum start with known words', () => {
    expect(z.enum(['a', 'b']).safeParse(1).error!.issues[0]!.message).toMatch(/^Invalid option: expected one of /);
    expect(z.enum(['a']).safeParse(1).error!.issues[0]!.message).toMatch(/^Invalid input: expected /);
  });

  test('_zod.processJSONSchema writes the JSON Schema, and is told the target', () => {
    const schema = z.unknown();
    schema._zod.processJSONSchema = (context, json) => Object.assign(json, { title: context.target });
    expect(z.toJSONSchema(schema, { target: 'openapi-3.0' })).toEqual({ title: 'openapi-3.0' });
  });
});
