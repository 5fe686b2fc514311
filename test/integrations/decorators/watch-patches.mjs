// Usage: watch-patches.mjs IMPORT_PATH. Prints what importing it, and then using it, changes outside the library.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.resolve('../../../package.json'));
const decorate = (decorator) => decorator(class {}.prototype, 'status');
const NAMES = ['A', 'B'];

/** For each import path, the libraries that it serves, and its first use. */
const SUBJECTS = {
  enumerion: [
    [],
    ({ Enum, stateMachine }) => stateMachine(Enum.define('E', NAMES), { field: 's', events: { a: { to: 'A' } } }),
  ],
  'enumerion/sql': [[], ({ columnOf }) => columnOf(NAMES)],
  'enumerion/decorators': [['class-transformer'], ({ EnumField }) => decorate(EnumField(NAMES))],
  'enumerion/class-validator': [['class-transformer', 'class-validator'], ({ IsEnumField }) => decorate(IsEnumField())],
  'enumerion/nestjs': [
    ['class-transformer', 'class-validator', '@nestjs/common', '@nestjs/swagger'],
    ({ EnumProperty }) => decorate(EnumProperty(NAMES)),
  ],
  'enumerion/graphql': [['graphql'], ({ toGraphQLEnum }) => toGraphQLEnum(NAMES, { name: 'E' })],
  'enumerion/nestjs-graphql': [
    ['class-transformer', 'class-validator', '@nestjs/graphql'],
    ({ registerEnum }) => registerEnum(NAMES, { name: 'E' }),
  ],
  'enumerion/typeorm': [['typeorm'], ({ enumColumn }) => enumColumn({ A: 1 }, { as: 'value' })],
  'enumerion/drizzle': [
    ['drizzle-orm', 'drizzle-orm/pg-core', 'drizzle-orm/mysql-core', 'drizzle-orm/sqlite-core'],
    ({ enumType }) => enumType(require('drizzle-orm/pg-core').customType, NAMES)().default('A').array(),
  ],
  'enumerion/mongoose': [['mongoose'], ({ enumPath }) => new (require('mongoose').Schema)({ s: enumPath(NAMES) })],
  // It imports nothing from Prisma, which the list of unwatched files would show.
  'enumerion/prisma': [[], ({ compareAndSet }) => compareAndSet(() => ({}), 'order', 'status')],
  'enumerion/zod': [['zod'], ({ zodEnum }) => zodEnum(NAMES).safeParse('x')],
  'enumerion/eslint': [['typescript'], ({ configs }) => configs.recommended],
};

const foreignModules = () => Object.keys(require.cache).filter((file) => file.includes('node_modules'));

/** The properties of every object that can be reached from the global object or from another library's exports. */
function snapshot() {
  const labels = new Map([[globalThis, 'globalThis']]);
  for (const file of foreignModules())
    labels.set(Object(require.cache[file].exports), file.split('node_modules/').at(-1));
  const properties = new Map();
  for (const [owner, label] of labels) {
    // Node's own modules are not reached through these, because loading a file changes them.
    if (owner === process || owner === require.cache || Array.isArray(owner) || ArrayBuffer.isView(owner)) continue;
    const descriptors = Object.getOwnPropertyDescriptors(owner);
    properties.set(owner, { label, descriptors });
    const reach = (value, name) => Object(value) === value && !labels.has(value) && labels.set(value, name);
    for (const key of Reflect.ownKeys(descriptors)) {
      const { value } = descriptors[key];
      if (key === 'prototype') reach(value, `${owner.name}.prototype`);
      else reach(value, owner === globalThis || label.includes('/') ? String(key) : `${label}.${String(key)}`);
    }
    reach(Object.getPrototypeOf(owner), `the prototype of ${label}`);
  }
  return properties;
}

function changesBy(action) {
  const before = snapshot();
  action();
  return [...before].flatMap(([owner, { label, descriptors }]) => {
    const now = Object.getOwnPropertyDescriptors(owner);
    const differs = (key) =>
      ['value', 'get', 'set'].some((part) => !Object.is(descriptors[key]?.[part], now[key]?.[part]));
    const keys = new Set([...Reflect.ownKeys(descriptors), ...Reflect.ownKeys(now)]);
    return [...keys].filter(differs).map((key) => `${label}.${String(key).replace(/enumerion@[\w.+-]+/, 'enumerion')}`);
  });
}

const path = process.argv[2];
const [libraries, use] = SUBJECTS[path];
for (const library of libraries) require(library);
if (libraries.includes('class-validator')) require('class-validator').getMetadataStorage();
if (libraries.includes('zod')) {
  // Zod fills in each of its prototypes when the first schema of that kind is made.
  const z = require('zod');
  z.codec(z.preprocess(String, z.enum(NAMES)), z.unknown().check(String).meta({}), {}).safeParse('x');
}
// Node creates some of its globals when they are first looked at.
snapshot();

const loadedBefore = new Set(foreignModules());
const onImport = changesBy(() => require(path));
const onUse = changesBy(() => use(require(path)));
const unwatched = foreignModules().filter((file) => !loadedBefore.has(file) && !file.includes('reflect-metadata'));
const state =
  globalThis[Object.getOwnPropertySymbols(globalThis).find((key) => key.description?.startsWith('enumerion@'))];
console.log(JSON.stringify({ onImport, onUse, unwatched, recorded: [...(state?.get('patches')?.keys() ?? [])] }));
