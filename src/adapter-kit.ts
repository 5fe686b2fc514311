// All that decorators/, adapters/ and cli/ may import from the core, besides its public index.
// Before adding to it, see whether the logic that needs the addition belongs in the core.

// An enum under options, as a mapping, a DTO field or a database column.
export { codecOf } from './codec/codec.js';
export { mappingOf, mappingOfMember } from './codec/mapping-of.js';
export { wholeEnum, type Mapping } from './mapping/mapping.js';
export { isSealedEnum } from './mapping/registry.js';
export { Field, type Each, type EnumFieldOptions } from './field/field.js';
export { fieldShape } from './field/field-shape.js';
export { createColumn, type ColumnOptions, type StoredColumn } from './column/column.js';

// Schemas, SQL and the lock file.
export { openApiSchemaOf } from './codec/json-schema.js';
export { onEnumClassDescribed } from './drivers/swagger-hook.js';
export { UNNAMED } from './enum-info/plain-enum.js';
export { cases } from './mapping/name-case.js';
export { notesOf } from './modifiers/notes.js';
export { mysqlLiteral, utf8Bytes } from './drivers/mysql-literal.js';
export { statesOf, successorsOf } from './machine/graph.js';
export { checkSnapshot } from './snapshot/format.js';
export { isTrackable, type Tracked } from './snapshot/snapshot-of.js';

// What every `compareAndSet` shares.
export {
  beginWrite,
  checkSettable,
  checkWriteOptions,
  joinedHandleOf,
  type ConditionalWrite,
} from './machine/conditional-write.js';

// What every `transaction` shares.
export { abortedError, runTransaction, type Orm } from './machine/transaction.js';
export type { Outcome } from './machine/unit-log.js';

// State and classes that two copies of the library must share.
export { shareClass, shared } from './copies/shared.js';

// Checking a declaration, and writing a message.
export { declaredMember } from './enum-info/enum-info.js';
export { checkChoice, checkOptionNames, definitionError } from './errors/definition.js';
export { describe } from './messages/describe.js';
export { clip, printable } from './messages/one-line.js';
export { listOf } from './messages/phrases.js';

// Helpers that know nothing of enums.
export { groupBy, isPlainObject, isThenable } from './objects.js';

// The types that signatures are made of.
export type { CheckedOptions, OptionsOf, ReadOf, SerializedOf } from './codec/types.js';
export type { MemberBrand } from './enum-info/brand.js';
export type { NestedShapes } from './json/nested-shapes.js';
export type { AnyMachine } from './machine/types.js';
