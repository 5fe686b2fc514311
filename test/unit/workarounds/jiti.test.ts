import { compileFunction } from 'node:vm';
import { createJiti } from 'jiti';

/** Compiles a class with one decorated field, and gives the JavaScript. */
function compile(field: string, plugins: object[] = []) {
  const jiti = createJiti(__filename, { fsCache: false, transformOptions: { babel: { plugins } } });
  const source = `const mark = () => {}; export class Order { @mark ${field}; }`;
  return jiti.transform({ source, filename: 'order.ts', ts: true });
}

function construct(code: string) {
  const exports: any = {};
  compileFunction(code, ['exports'])(exports);
  return new exports.Order();
}

/** A Babel plugin that visits the program's nodes before or after jiti's own plugins. */
const plugin = (phase: 'enter' | 'exit', visitor: object) => ({
  visitor: { Program: { [phase]: (program) => program.traverse(visitor) } },
});

describe('faults: when one is fixed, its workaround can go', () => {
  test('a decorated field with ! does not compile', () => {
    expect(compile('status!: string')).toContain('Definitely assigned fields cannot be initialized here');
  });

  test('a decorated field with declare does not compile', () => {
    expect(compile('declare status: string')).toContain(
      "Fields with the 'declare' modifier cannot be initialized here",
    );
  });

  test('any other decorated field throws when its class is constructed', () => {
    expect(() => construct(compile("status = 'PAID'"))).toThrow('Decorating class property failed');
  });
});

describe('internals: when one changes, its workaround must change too', () => {
  test.each([
    ['definite', 'status!: string'],
    ['declare', 'declare status: string'],
  ])("a plugin in transformOptions.babel can clear a field's mark %s in time", (mark, field) => {
    const clearMark = plugin('enter', { ClassProperty: ({ node }) => void (node[mark] = false) });
    expect(compile(field, [clearMark])).toMatch(/status = _initializerWarningHelper/);
  });

  test('the call that throws is _initializerWarningHelper, and its first argument holds the real initializer', () => {
    const callInitializer = plugin('exit', {
      CallExpression(path) {
        if (path.node.callee.name !== '_initializerWarningHelper') return;
        path.replaceWithSourceString(`${path.node.arguments[0].name}.initializer()`);
      },
    });
    expect(construct(compile("status = 'PAID'", [callInitializer])).status).toBe('PAID');
  });
});
