import enumerion from 'enumerion/eslint';
import type { Linter, Rule } from 'eslint';
import { markedIn, reportedIn } from './markers.js';
import { projectOf } from './project.js';

const RULES = Object.keys(enumerion.rules);
const sampleOf = (name: string) => `test/programs/adapters/eslint/samples/${name}.ts`;
const samples = projectOf([...RULES, 'idiomatic'].map(sampleOf));

const applied = (code: string, { range, text }: Rule.Fix) => code.slice(0, range[0]) + text + code.slice(range[1]);

const remediesOf = ({ fix, suggestions = [] }: Linter.LintMessage) => (fix ? [fix] : suggestions.map(({ fix }) => fix));

describe.each(RULES)('%s', (rule) => {
  const file = sampleOf(rule);

  test('its sample compiles, so the compiler finds none of the mistakes', () => {
    expect(samples.typeErrorsIn(file)).toEqual([]);
  });

  test('it reports the marked lines and no others', () => {
    const marked = markedIn(samples.textOf(file));
    expect(marked.length).toBeGreaterThan(5);
    expect(reportedIn(samples.lint(file, rule))).toEqual(marked);
  });
});

test.each(['enums', 'idiomatic'])('the correct code in %s.ts compiles, and gets no report from any rule', (name) => {
  expect(samples.typeErrorsIn(sampleOf(name))).toEqual([]);
  expect(reportedIn(samples.lint(sampleOf(name)))).toEqual([]);
});

/** Copies of a text that between them have every remedy. Remedies that do not overlap share a copy. */
function remedied(text: string, remedies: Rule.Fix[]): string[] {
  const batches: Rule.Fix[][] = [];
  for (const remedy of remedies.sort((a, b) => b.range[0] - a.range[0])) {
    const batch = batches.find((others) => remedy.range[1] < others.at(-1)!.range[0]);
    if (batch) batch.push(remedy);
    else batches.push([remedy]);
  }
  return batches.map((batch) => batch.reduce(applied, text));
}

test('every fix and suggestion for the samples compiles', () => {
  const remedies = RULES.map((rule) => samples.lint(sampleOf(rule), rule).flatMap(remediesOf));
  expect(remedies.flat().length).toBeGreaterThan(150);
  const copies = RULES.flatMap((rule, i) =>
    remedied(samples.textOf(sampleOf(rule)), remedies[i]!).map((text, n) => [sampleOf(`${rule}-${n}`), text] as const),
  );
  const project = projectOf([], Object.fromEntries(copies));
  const errors = copies.flatMap(([file, text]) =>
    project.typeErrorsIn(file).map((error) => `${text.split('\n')[parseInt(error) - 1]} ${error}`),
  );
  expect(errors).toEqual([]);
});

describe('what a report says to write', () => {
  const IMPORTS = `import { IsString } from 'class-validator';
import { Enum, enumOf, jsonCodec } from 'enumerion';
import { Channel, Day, Plan, Status, Status as State } from './enums.js';
declare let input: unknown, texts: string[], channel: Channel, maybe: Channel | null, status: Status;
`;
  const member = 'static readonly X = new A();';
  const sealed = 'static { this.seal(); }';

  /** The code, a part of the message, and the code after each fix or suggestion. */
  const CASES: [string, string, string[]][] = [
    ['input as Status;', 'Use Status.parse(value)', ['Status.parse(input);']],
    ['<State>(input as any);', 'Use Status.parse(value)', ['State.parse(input);']],
    ['input as Day;', 'Use Day.parse(value)', ['Day.parse(input);']],
    ['input as Status | undefined;', 'Status.is(value)', []],
    ['(input as Status) ?? Status.PAID;', 'Use Status.parse(value)', []],
    ['texts as unknown as Status[];', 'at value[]', ['texts.map((item) => Status.parse(item));']],
    ['input as { lines: { status: Status }[] };', 'at value.lines[].status', []],
    ["import type { OrderState } from './renamed.js';\n(Status: 1, State: 1) => input as OrderState;", 'parse', []],
    ['Object.keys(State);', 'Use State.names()', ['State.names();']],
    [
      'Object.values(Status);',
      'Use Status.values() for the members',
      ['Status.values();', 'Status.values().map((member) => member.toJSON());'],
    ],
    [
      'Object.entries(Status);',
      'Use Status.values()',
      ['Status.values().map((member) => [member.name, member] as const);'],
    ],
    ["import { ApiProperty } from '@nestjs/swagger';\nApiProperty({ enum: Status });", '@EnumProperty(Status)', []],
    ['`${channel}`;', "coerce: 'wire'", ['`${channel.toJSON()}`;', '`${channel.name}`;']],
    [
      'String(maybe ?? channel);',
      'Use member.toJSON() or member.name',
      ['String((maybe ?? channel).toJSON());', 'String((maybe ?? channel).name);'],
    ],
    ['`${maybe}`;', 'Use member.toJSON()', []],
    ['[channel].sort();', 'sorts members of Channel as text', ['[channel].sort((a, b) => a.compareTo(b));']],
    ['texts = Object.keys(State);', 'Use State.names()', ['texts = Array.from<string>(State.names());']],
    [
      'texts = Object.values(Channel);',
      'Use Channel.values()',
      ['texts = Channel.values().map((member) => String(member.toJSON()));'],
    ],
    [
      "import { IsEnum } from 'class-validator';\nIsEnum(Status);",
      'Use @EnumField(Status, { strict: true }) with @IsEnumField(), or @EnumProperty(Status, { strict: true })',
      [],
    ],
    [
      "import { Query } from '@nestjs/common';\nclass A { a(@Query('in') all: Status[]) {} }",
      'all[] is typed as a member of Status and is not one. Use @EnumQuery(key, Status, { each: true })',
      [],
    ],
    ['structuredClone({ status });', 'the member of Status at value.status', []],
    [
      "const Size = Enum.define('Size', { S: { n: 1 }, NONE: { n: 0 } }, { value: 'n' });\n!Size.S;",
      'Compare with Size.NONE',
      [],
    ],
    [
      `class A extends Enum<typeof A> { ${member} ${sealed} static readonly Y = A.X; }`,
      'counts Y among the names of A',
      [`class A extends Enum<typeof A> { ${member} ${sealed} static readonly Y = A.alias(A.X); }`],
    ],
    [
      "import { EnumField } from 'enumerion/decorators';\nclass A {\n  @IsString() a = '';\n  @EnumField(Status) b?: Status;\n}",
      'Add @IsOptional() @IsEnumField()',
      [
        "import { EnumField } from 'enumerion/decorators';\nimport { IsOptional } from 'class-validator';\n" +
          "import { IsEnumField } from 'enumerion/class-validator';\nclass A {\n  @IsString() a = '';\n" +
          '  @IsOptional()\n  @IsEnumField()\n  @EnumField(Status) b?: Status;\n}',
      ],
    ],
    [
      'switch (channel) {\n  case Channel.Email:\n    texts = [];\n}',
      'has no case for InApp.',
      ['switch (channel) {\n  case Channel.Email:\n    texts = [];\n    break;\n  case Channel.InApp:\n    break;\n}'],
    ],
    [
      '[channel].join();',
      'a member of Channel',
      ['[channel].map((member) => member.toJSON()).join();', '[channel].map((member) => member.name).join();'],
    ],
    ['+status;', 'Use member.code or member.ordinal', ['+status.code;', '+status.ordinal;']],
    [
      'switch (status) {\n  case State.PAID:\n    break;\n}',
      'has no case for PENDING, SHIPPED.',
      [
        'switch (status) {\n  case State.PAID:\n    break;\n  case State.PENDING:\n  case State.SHIPPED:\n    break;\n}',
      ],
    ],
    [
      'enumOf(Plan);',
      '"FreeTrial" in place of "free_trial"',
      ["enumOf(Plan, { as: 'value' });", "enumOf(Plan, { as: 'name' });"],
    ],
    [
      'enumOf(Plan, { strict: true });',
      "Add as: 'value'",
      ["enumOf(Plan, { as: 'value', strict: true });", "enumOf(Plan, { as: 'name', strict: true });"],
    ],
    [
      'jsonCodec<Plan>(Plan);',
      "Use enumOf(Plan, { as: 'value' })",
      ["jsonCodec<Plan>(enumOf(Plan, { as: 'value' }));", "jsonCodec<Plan>(enumOf(Plan, { as: 'name' }));"],
    ],
    [
      `class A extends Enum {\n  ${member}\n}`,
      'A is never sealed',
      [`class A extends Enum {\n  ${member}\n  ${sealed}\n}`],
    ],
    [
      `class A extends Enum { static X = new A(); ${sealed} }`,
      'Declare it static readonly',
      [`class A extends Enum { ${member} ${sealed} }`],
    ],
    [
      `class A extends Enum<typeof Status> { ${member} ${sealed} }`,
      'Write typeof A',
      [`class A extends Enum<typeof A> { ${member} ${sealed} }`],
    ],
    [
      "import 'reflect-metadata';\nclass A {\n  @IsString() a!: Status[];\n}",
      'Add @EnumField(Status, { each: true })',
      [
        "import 'reflect-metadata';\nimport { EnumField } from 'enumerion/decorators';\n" +
          'class A {\n  @EnumField(Status, { each: true })\n  @IsString() a!: Status[];\n}',
      ],
    ],
  ];

  const filesOf = (codes: string[]) =>
    Object.fromEntries(codes.map((code, i) => [sampleOf(`case-${i}`), IMPORTS + code]));
  const codes = [...CASES.map(([code]) => code), ...CASES.flatMap(([, , results]) => results)];
  const project = projectOf([], filesOf(codes));
  const fileOf = (code: string) => sampleOf(`case-${codes.indexOf(code)}`);

  test.each(CASES)('%s', (code, message, results) => {
    const reports = project.lint(fileOf(code));
    expect(reports).toHaveLength(1);
    expect(reports[0]!.message).toContain(message);
    expect(remediesOf(reports[0]!).map((fix) => applied(IMPORTS + code, fix).slice(IMPORTS.length))).toEqual(results);
    for (const result of results) {
      expect(project.typeErrorsIn(fileOf(result))).toEqual([]);
      expect(project.lint(fileOf(result))).toEqual([]);
    }
  });
});

test('a decorator that is built on @IsEnum gets a strict replacement, which is not applied under a taken name', () => {
  const file = sampleOf('own-decorator');
  const code = `import { Allow as EnumField, IsEnum } from 'class-validator';
    import { Status } from './enums.js';
    const AreAllIn = (type: object) => IsEnum(type, { each: true });
    class A { @AreAllIn(Status) a!: Status[] }`;
  const [report] = projectOf([], { [file]: code }).lint(file, 'require-enum-decorator');
  expect(report!.message).toContain('Add @EnumField(Status, { each: true, strict: true })');
  expect(remediesOf(report!)).toEqual([]);
});

test('a single nested DTO needs no @Type in a project that converts implicitly, and a list still does', () => {
  const file = sampleOf('implicit');
  const code = `import { Body } from '@nestjs/common';
    import { ValidateNested } from 'class-validator';
    import { CreateTicket } from './idiomatic.js';
    export const transformOptions = { enableImplicitConversion: true };
    class Single { @ValidateNested() ticket!: CreateTicket }
    class List { @ValidateNested() tickets!: CreateTicket[] }
    class Handlers {
      single(@Body() body: Single) {}
      list(@Body() body: List) {} // report: request
    }`;
  expect(reportedIn(projectOf([], { [file]: code }).lint(file))).toEqual(markedIn(code));
});
