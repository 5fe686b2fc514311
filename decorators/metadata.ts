import 'reflect-metadata';
import { definitionError, describe, type Field } from '../src/adapter-kit.js';
import { copiedFields } from './class-transformer/index.js';
import { registerWaiting } from './field-decorator.js';

type Fields = ReadonlyMap<string, Field>;

/** Any class, whether or not its constructor is public. */
export interface Class<T = object> {
  /** Carries the type of the instances. */
  readonly prototype: T;
}

const FIELDS = Symbol('enumerion:fields');

// Two caches, because asking reflect-metadata about every key would take most of a replacer's time.
let inherited = new WeakMap<object, Fields>();
const keys = new Set<string>();

export function declareField(prototype: object, field: Field): void {
  Reflect.defineMetadata(FIELDS, new Map(declaredFields(prototype)).set(field.key, field), prototype);
  keys.add(field.key);
  inherited = new WeakMap();
}

function declaredFields(prototype: object): Fields | undefined {
  return Reflect.getOwnMetadata(FIELDS, prototype) as Fields | undefined;
}

/** The fields that a class declares itself, or that a mapped type was given. */
export function ownFields(prototype: object): Fields {
  const copied = copiedFields(Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value).map(
    (field) => [field.key, field] as const,
  );
  return new Map([...copied, ...(declaredFields(prototype) ?? [])]);
}

/** The fields of a prototype, its ancestors' first. The nearest declaration wins. */
export function fieldsAt(prototype: object | null): Fields {
  if (!prototype) return new Map();
  let fields = inherited.get(prototype);
  if (!fields) {
    fields = new Map([...fieldsAt(Object.getPrototypeOf(prototype) as object | null), ...ownFields(prototype)]);
    inherited.set(prototype, fields);
  }
  return fields;
}

export function fieldOf(instance: unknown, key: string): Field | undefined {
  return keys.has(key) ? fieldsAt(Object.getPrototypeOf(instance) as object | null).get(key) : undefined;
}

export function fieldsOfClass(type: Class<unknown>, caller: string): Field[] {
  if (typeof type !== 'function') {
    throw definitionError(caller, `${describe(type)} is not a class. Pass the DTO class itself.`);
  }
  registerWaiting(type);
  return [...fieldsAt((type as Class).prototype).values()];
}
