import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { typeErrors } from '../support/compile.js';

test('every type assertion holds, and every expected error occurs', () => {
  const files = readdirSync(__dirname, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /(?<!\.test)\.ts$/.test(name),
  );
  expect(files).toContain('src/enum.ts');
  expect(
    typeErrors(
      files.map((name) => join(__dirname, name)),
      {},
      { types: ['node'] },
    ),
  ).toEqual([]);
});

test('a compile error names what is missing', () => {
  const [match, transitions, ...rest] = typeErrors([], {
    'test/probe.ts': `
      import { Enum } from 'enumerion';
      const Light = Enum.define('Light', ['RED', 'AMBER']);
      Light.RED.match({ RED: () => 1 });
      class Door extends Enum<typeof Door> {
        static readonly OPEN = new Door();
        static readonly SHUT = new Door();
        static { this.seal({ transitions: { OPEN: [] } }); }
      }`,
  });
  expect(match).toContain("Property 'AMBER' is missing");
  expect(match).not.toContain("Property '_' is missing");
  expect(transitions).toContain("Property 'SHUT' is missing");
  expect(rest).toEqual([]);
});

test('an enum of 1,000 members type-checks', () => {
  const names = Array.from({ length: 1000 }, (_, i) => `M${i}`);
  const program = `
    import { Enum, enumOf } from 'enumerion';
    class Big extends Enum<typeof Big> {
      ${names.map((name) => `static readonly ${name} = new Big();`).join('\n')}
      static { this.seal({ transitions: { ${names.map((name) => `${name}: ['M0']`).join()} } }); }
    }
    export const name: ${names.map((name) => `'${name}'`).join('|')} = enumOf(Big).format(Big.M999.transitionTo('M0'));
    // @ts-expect-error one past the last
    Big.M0.isOneOf('M1000');`;
  expect(typeErrors([], { 'test/probe.ts': program })).toEqual([]);
});

test('the compiler names a forgotten field, and says why it refuses a mixed one', () => {
  const members = Array.from({ length: 2000 }, (_, i) => `M${i}`).join();
  const [forgotten, mixed, ...rest] = typeErrors([], {
    'test/probe.ts': `
      import { jsonCodec } from 'enumerion';
      enum A { X, Y }
      enum Big { ${members} }
      jsonCodec<{ owner: { role: A; urgency: A } }>({ owner: { role: A } });
      jsonCodec<{ value: A } | { value: Big }>({ value: A });
      export const text: string = jsonCodec<{ value: Big }>({ value: Big }).encode({ value: Big.M999 }).value;`,
  });
  expect(forgotten).toContain("Property 'urgency' is missing");
  expect(mixed).toContain('this key holds different enums');
  expect(rest).toEqual([]);
});

/** The errors of a program under other options. The library's source, unlike its declarations, needs its own. */
const probeErrors = (program: string, options: object) =>
  typeErrors([], { 'test/probe.ts': program }, options).filter((error) => error.startsWith('/test/probe.ts'));

test('different enums under one key are refused without strictFunctionTypes too', () => {
  const program = `
    import { jsonCodec } from 'enumerion';
    enum A { X, Y }
    enum B { Z, W }
    jsonCodec<{ value: A }>({ value: A });
    jsonCodec<{ value: A | B }>({ value: A });`;
  const errors = probeErrors(program, { strictFunctionTypes: false });
  expect(errors).toEqual([expect.stringContaining('this key holds different enums')]);
});

test.each([
  ['legacy', true],
  ['standard', false],
])('a %s @EnumField on a field of another type says why it is refused', (_, experimentalDecorators) => {
  const program = `
    import { EnumField } from 'enumerion/decorators';
    enum Level { LOW, HIGH }
    export class Task { @EnumField(Level) level!: Date; }`;
  const errors = probeErrors(program, { experimentalDecorators });
  expect(errors).toEqual([expect.stringContaining('the type of the field does not fit this enum')]);
});

test('the type of a column allows for an option that may be undefined', () => {
  const program = `
    import { enumOf } from 'enumerion';
    import { columnOf } from 'enumerion/sql';
    enum Level { LOW, HIGH }
    const numbers = enumOf(Level, { as: 'value' });
    declare const as: 'value' | undefined, options: { as?: 'value' };
    export const given: number = columnOf(numbers, { as: 'value' }).forms[0];
    export const reset: number = columnOf(numbers, { as }).forms[0];
    export const optional: number = columnOf(numbers, options).forms[0];`;
  const errors = probeErrors(program, { exactOptionalPropertyTypes: false });
  expect(errors).toEqual([expect.stringMatching(/:8 .*'string/), expect.stringMatching(/:9 .*'string/)]);
  expect(probeErrors(program, { exactOptionalPropertyTypes: false, strictNullChecks: false })).toEqual([]);
});
