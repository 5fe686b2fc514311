import { definitionError } from '../errors/definition.js';
import type { EnumInfo } from '../enum-info/enum-info.js';
import { describe } from '../messages/describe.js';
import { cases } from './name-case.js';
import type { WireOptions } from './options.js';

/** What one member is written as. */
export type SerializedValue = string | number;

/** True for a string or a finite number, which are what JSON can hold of a member. */
export function isSerializable(value: unknown): value is SerializedValue {
  return typeof value === 'string' || Number.isFinite(value);
}

/** A name after `rename` and `case` are applied. */
export function writtenName(info: EnumInfo, name: string, options: WireOptions): string {
  const renamed: unknown = options.rename ? options.rename(name) : name;
  if (typeof renamed !== 'string') {
    throw definitionError(info.name, `rename gives ${describe(renamed)} for ${name}. Return a string.`);
  }
  return options.case ? cases[options.case](renamed) : renamed;
}

/** The serialized value of each member, in declaration order. */
export function serializedValues(info: EnumInfo, options: WireOptions): readonly SerializedValue[] {
  if (options.as === 'value') return Object.freeze(declaredValues(info, "as: 'value'"));
  return Object.freeze(info.names.map((name) => writtenName(info, name, options)));
}

/** The declared values. If the enum has none, the error names `neededBy`: the call or option that asked. */
export function declaredValues(info: EnumInfo, neededBy: string): readonly SerializedValue[] {
  if (info.values.length) return info.values as SerializedValue[];
  const remedy = "Name their property, as in seal({ value: 'code' }).";
  throw definitionError(info.name, `${neededBy} needs declared values. ${remedy}`);
}
