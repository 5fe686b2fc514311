import { compileFunction } from 'node:vm';
import * as transformer from 'class-transformer';
import * as core from 'enumerion';
import * as decorators from 'enumerion/decorators';
import ts from 'typescript';

const program = `
  import { instanceToInstance, instanceToPlain, plainToInstance } from 'class-transformer';
  import { Enum } from 'enumerion';
  import { EnumField, enumFieldsOf, enumReplacer } from 'enumerion/decorators';

  class Status extends Enum<typeof Status> {
    static readonly NEW = new Status(1);
    static readonly PAID = new Status(2);
    static { this.seal({ value: 'code' }); }
    private constructor(readonly code: number) { super(); }
  }
  enum Level { LOW, HIGH }

  class Base {
    @EnumField(Status) status: Status = Status.NEW;
    @EnumField(Level) level!: Level;
    @EnumField(Status, { each: true }) seen?: Status[];
  }
  class Child extends Base {
    @EnumField(Level, { case: 'lower' }) level: Level = Level.LOW;
  }
  class Unbuilt extends Base {
    @EnumField(Level) other!: Level;
  }
  class Lone {
    @EnumField(Level) level!: Level;
  }

  const child = plainToInstance(Child, { status: Status.PAID, level: 'HIGH', seen: 'new' }, { enableImplicitConversion: true });
  export const results = {
    readMember: child.status === Status.PAID,
    copiedMember: instanceToInstance(child).seen![0] === Status.NEW,
    childJson: JSON.stringify(child, enumReplacer),
    childPlainJson: JSON.stringify(instanceToPlain(child)),
    baseJson: JSON.stringify(plainToInstance(Base, { level: 1 }), enumReplacer),
    unbuiltFields: enumFieldsOf(Unbuilt).map((field) => field.property).join(),
    loneLevel: plainToInstance(Lone, { level: 'HIGH' }).level,
  };`;

function run(source: string, options: ts.CompilerOptions) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, ...options },
  });
  const modules = { 'class-transformer': transformer, enumerion: core, 'enumerion/decorators': decorators };
  const exports: any = {};
  compileFunction(outputText, ['exports', 'require', 'Symbol', 'Reflect', 'Object'])(
    exports,
    (name) => modules[name],
    Symbol,
    Reflect,
    Object,
  );
  return exports.results;
}

test.each([
  [true, true],
  [true, false],
  [false, true],
  [false, false],
])(
  'experimentalDecorators %p and useDefineForClassFields %p give the same results',
  (legacy, useDefineForClassFields) => {
    const child = '{"status":"PAID","level":"high","seen":["NEW"]}';
    const results = run(program, {
      experimentalDecorators: legacy,
      emitDecoratorMetadata: legacy,
      useDefineForClassFields,
    });
    expect(results.readMember).toBe(true);
    expect(results.copiedMember).toBe(true);
    expect(results.childJson).toBe(child);
    expect(results.childPlainJson).toBe(child);
    expect(results.baseJson).toBe('{"status":"NEW","level":"HIGH"}');
    expect(results.unbuiltFields).toBe('status,level,seen,other');
    expect(results.loneLevel).toBe(1);
  },
);

test.each(['static level', '#level'])('a standard decorator refuses `%s`', (field) => {
  const source = `import { EnumField } from 'enumerion/decorators'; class Dto { @EnumField(['a']) ${field}; }`;
  expect(() => run(source, {})).toThrow('Put it on a public instance field');
});

test('a standard decorator names its field in an error', () => {
  const source = `import { EnumField } from 'enumerion/decorators'; class Dto { @EnumField(undefined) level; }`;
  expect(() => run(source, {})).toThrow('@EnumField on level: the enum is undefined');
});
