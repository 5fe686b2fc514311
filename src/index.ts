/**
 * Rich enums, and one way to read and write every kind of enum. It needs no package and no Node API.
 *
 * @module enumerion
 */
export { Enum, type DefinedEnum, type DefinedMember } from './enum/enum.js';
export type { Alias, SealOptions } from './enum/types.js';

export { enrich } from './enrich/enrich.js';

export { enumOf } from './codec/enum-of.js';
export { Unrecognized } from './modifiers/unrecognized.js';
export type { EnumCodec } from './codec/codec.js';
export type { EnumJsonSchema } from './codec/json-schema.js';
export type { EnumSource, MemberOf, NameOf } from './codec/types.js';
export type { WireOptions } from './mapping/options.js';

export { EnumMap } from './collections/enum-map.js';
export { EnumSet } from './collections/enum-set.js';

export { jsonCodec, type JsonCodec } from './json/json-codec.js';
export { recordOf } from './json/record-of.js';
export type { Encoded } from './json/encoded.js';
export type { ClassShape, RecordShape, Shape } from './json/shape.js';

export { stateMachine } from './machine/state-machine.js';
export { UnitOfWork } from './machine/unit-of-work.js';
export { pathBetween, unreachableFrom } from './machine/paths.js';
export { toDot, toMermaid } from './machine/diagrams.js';
export type { Step } from './machine/step.js';
export type { Action, Machine, StateMachine, UnboundMachine, UnboundWorkflow, Workflow } from './machine/types.js';

export { changesSince, type Change } from './snapshot/changes-since.js';
export { snapshotOf } from './snapshot/snapshot-of.js';
export type { Snapshot } from './snapshot/format.js';

export { EnumDefinitionError, EnumError, type EnumErrorCode } from './errors/enum-error.js';
export { IllegalTransitionError } from './errors/illegal-transition-error.js';
export { TransitionConflictError, TransitionHookError, TransitionRefusedError } from './errors/transition-errors.js';
export { UnknownMemberError } from './errors/unknown-member-error.js';

// Helper types. A user's declaration files must be able to name them, and an adapter's signatures are made of them.
export type { EnumClass, MemberBrand, NamesOf } from './enum-info/brand.js';
export type { LookupThis, MemberIn, MemberKeys, Unreserved } from './enum/types.js';
export type {
  CheckedOptions,
  EnumObject,
  KeptName,
  MemberJson,
  OptionsOf,
  ReadOf,
  SerializedOf,
} from './codec/types.js';
export type { KeyedRecordShape, KeyIn } from './json/shape.js';
export type { EnumSnapshot, MemberSnapshot } from './snapshot/format.js';
