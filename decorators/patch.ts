// The only way in which this library changes another library, or the runtime.
import { definitionError, shared } from '../src/adapter-kit.js';

/**
 * Every patch, with the library that it changes. The list is closed: see CONTRIBUTING.md.
 * docs/patches.md gives users the same list, and a test compares both with what really changes.
 */
export const PATCHES = {
  'Symbol.metadata': 'the runtime',
  'Map.prototype.has': 'the runtime',
  'Object.prototype.recursionStack': 'the runtime',
  _typeMetadatas: 'class-transformer',
  'TransformOperationExecutor.transform': 'class-transformer',
  'MetadataStorage.getTargetValidationMetadatas': 'class-validator',
  'EnumDefinitionFactory.getEnumValues': '@nestjs/graphql',
  'FindOperator.transformValue': 'typeorm',
  'EntityMetadata.createPropertiesMap': 'typeorm',
  'Document.$toObject': 'mongoose',
  'Document.$__hasOnlyPrimitiveValues': 'mongoose',
  'Document.$__delta': 'mongoose',
  'Query.__distinct': 'mongoose',
} as const;

type PatchName = keyof typeof PATCHES;

/** The objects that each patch is installed on. A program may hold the other library twice, or this one. */
const record = shared('patches', new Map<PatchName, WeakSet<object>>());

/** Runs `install` unless a copy of this library has already done so for `owner`. */
export function patchOnce(name: PatchName, owner: object, install: () => void): void {
  const owners = record.get(name) ?? new WeakSet();
  if (owners.has(owner)) return;
  install();
  record.set(name, owners.add(owner));
}

/**
 * Replaces a method, once. Any state that the replacement reads must be `shared`, because it serves every copy.
 * A missing method is an error, since values would otherwise go unconverted or unchecked without a sign.
 */
export function patchMethod<T extends object, K extends keyof T & string>(
  name: PatchName,
  owner: T,
  key: K,
  wrap: (original: T[K]) => T[K],
): void {
  patchOnce(name, owner, () => {
    checkMethods(PATCHES[name], owner, [key]);
    owner[key] = wrap(owner[key]);
  });
}

/** Call it first where several patches work only together, so that all of them are installed or none. */
export function checkMethods(library: string, owner: object, keys: readonly string[]): void {
  const missing = keys.find((key) => typeof Reflect.get(owner, key) !== 'function');
  if (missing === undefined) return;
  const problem = `the installed version has no method ${missing}, which Enumerion needs.`;
  throw definitionError(library, `${problem} Upgrade Enumerion, or install a supported version of ${library}.`);
}

/** Gives an object a property for the length of one synchronous call. It does nothing to a frozen object. */
export function patchDuring(
  name: PatchName,
  owner: object,
  key: string,
  property: PropertyDescriptor,
  call: () => void,
): void {
  const original = Object.getOwnPropertyDescriptor(owner, key);
  record.set(name, new WeakSet());
  Reflect.defineProperty(owner, key, { configurable: true, ...property });
  try {
    call();
  } finally {
    if (original) Reflect.defineProperty(owner, key, original);
    else Reflect.deleteProperty(owner, key);
  }
}
