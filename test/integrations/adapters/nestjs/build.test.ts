import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../support/compile.js';
import { program } from '../../support/home.js';

// In the root's build folder, `enumerion` resolves to the built package.
const cwd = join(root, 'build/swagger-app');
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
let document: any;

beforeAll(() => {
  cpSync(join(__dirname, 'swagger-app'), cwd, { recursive: true });
  execFileSync(program('nest'), ['build'], { cwd, stdio: 'inherit' });
  document = JSON.parse(execFileSync(process.execPath, ['build/main.js'], { cwd, encoding: 'utf8' }));
});

test('an enum keeps its values, wherever Swagger finds its class', () => {
  const { Status, Colour } = document.components.schemas;
  expect(Status).toEqual({ type: 'string', enum: ['PENDING', 'PAID'] });
  expect(Colour).toEqual({ type: 'string', enum: ['red'], 'x-enum-varnames': ['RED'] });
  expect(document.paths['/status'].get.responses['200'].content['application/json'].schema).toEqual(ref('Status'));
});

test('defaults are serialized values, and an optional field is nullable', () => {
  const { OrderDto, PatchDto, Level } = document.components.schemas;
  const properties = {
    status: { allOf: [ref('StatusLower')], default: 'paid' },
    level: { allOf: [ref('Level')], default: 'HIGH', nullable: true, deprecated: true },
    levels: { type: 'array', items: ref('Level'), default: ['LOW'] },
    bare: ref('Status'),
  };
  expect(OrderDto.properties).toEqual(properties);
  expect(Level).toEqual({ type: 'string', enum: ['LOW', 'HIGH'] });
  expect(PatchDto.properties).toMatchObject({ status: properties.status, level: properties.level });
});

test('an enum given as a function is resolved when the document is built, and its description is kept', () => {
  expect(document.paths['/late'].get.parameters).toEqual([
    { name: 's', in: 'query', required: false, description: 'Which', schema: ref('Late') },
  ]);
  expect(document.components.schemas.Late.enum).toEqual(['A']);
});
