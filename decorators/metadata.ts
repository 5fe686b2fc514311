import 'reflect-metadata';
import { definitionError, describe, Field, shared } from '../src/adapter-kit.js';
import { copiedFields, copiedForeignKeys } from './class-transformer/index.js';
import { registerWaiting } from './field-decorator.js';
import { FIELDS, foreignFieldError, foreignKeys } from './other-versions.js';

type Fields = ReadonlyMap<string, Field>;

/** Any class, whether or not its constructor is public. */
export interface Class<T = object> {
  /** Carries the type of the instances. */
  readonly prototype: T;
}

const NO_FIELDS: Fields = new Map();
const foreignFields = new WeakSet<Field>();

// Asking reflect-metadata about every key would take most of a replacer's time, so the answers are cached.
// A declaration through any copy of the library outdates the cache.
const declarations = shared('field declarations', { count: 0 });
let cache = { count: 0, fields: new WeakMap<object, Fields>() };

export function declareField(prototype: object, field: Field): void {
  checkNotForeign(prototype, field.key);
  Reflect.defineMetadata(FIELDS, new Map(declaredFields(prototype)).set(field.key, field), prototype);
  declarations.count++;
}

export function countDeclarations(): number {
  return declarations.count;
}

/** If two versions declared one field, both would convert its value. */
function checkNotForeign(prototype: object | null, key: string): void {
  if (!prototype) return;
  if (foreignKeys(prototype).includes(key)) throw foreignFieldError(prototype, key);
  checkNotForeign(Object.getPrototypeOf(prototype) as object | null, key);
}

/** Stands for a field that another version declared. Any use of it throws, because its enum is unknown here. */
function foreignField(prototype: object, key: string): Field {
  const field = new Field(key, key, () => {
    throw foreignFieldError(prototype, key);
  });
  foreignFields.add(field);
  return field;
}

export function isForeignField(field: Field): boolean {
  return foreignFields.has(field);
}

function declaredFields(prototype: object): Fields | undefined {
  return Reflect.getOwnMetadata(FIELDS, prototype) as Fields | undefined;
}

/** The fields that a class declares itself, or that a mapped type was given. */
export function ownFields(prototype: object): Fields {
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const foreign = [...foreignKeys(prototype), ...copiedForeignKeys(type)].map((key) => foreignField(prototype, key));
  const fields = [...copiedFields(type), ...foreign, ...(declaredFields(prototype)?.values() ?? [])];
  return new Map(fields.map((field) => [field.key, field]));
}

/** The fields of a prototype, its ancestors' first. The nearest declaration wins. */
export function fieldsAt(prototype: object | null): Fields {
  if (!prototype) return NO_FIELDS;
  if (cache.count !== declarations.count) cache = { count: declarations.count, fields: new WeakMap() };
  let fields = cache.fields.get(prototype);
  if (!fields) {
    fields = new Map([...fieldsAt(Object.getPrototypeOf(prototype) as object | null), ...ownFields(prototype)]);
    cache.fields.set(prototype, fields);
  }
  return fields;
}

export function fieldOf(instance: unknown, key: string): Field | undefined {
  return fieldsAt(Object.getPrototypeOf(instance) as object | null).get(key);
}

export function fieldsOfClass(type: Class<unknown>, caller: string): Field[] {
  if (typeof type !== 'function') {
    throw definitionError(caller, `${describe(type)} is not a class. Pass the DTO class itself.`);
  }
  registerWaiting(type);
  return [...fieldsAt((type as Class).prototype).values()];
}
