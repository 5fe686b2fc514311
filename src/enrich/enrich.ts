import { mappingOf } from '../codec/mapping-of.js';
import type { EnumObject, MemberOf, NameOf } from '../codec/types.js';
import { nameOf, type EnumInfo } from '../enum-info/enum-info.js';
import { plainEnumInfo } from '../enum-info/plain-enum.js';
import { declareClass, Enum, type DefinedEnum, type DefinedMember } from '../enum/enum.js';
import { reservedNameError } from '../errors/definition.js';
import { seal } from '../enum/seal.js';
import type { SealOptions, Unreserved } from '../enum/types.js';
import { ownData } from '../objects.js';
import { checkData, checkSharedValues } from './checks.js';
import { enrichedEnums } from './registry.js';

/** What `enrich` adds to a member's data. `toJSON` tells the compiler that the member is written as its value. */
type Enriched<S, D, O> = D[keyof D] & { value: MemberOf<S> } & (O extends { wire: { as: 'name' } } | { value: string }
    ? unknown
    : { toJSON: () => MemberOf<S> });

type EnrichOptions<S, D> = SealOptions<DefinedMember<NameOf<S>, D[keyof D] & { value: MemberOf<S> }>, NameOf<S>>;

/**
 * Gives data and transitions to an enum that must stay as it is, such as one that Prisma generates.
 * It returns an `Enum` class with one member for each of the original's. A member's `value` is the original member.
 *
 * The options are those of `Enum.define`. Here they default to `wire: { as: 'value' }` and `coerce: 'wire'`,
 * so a member is written and converted just as the original is.
 *
 * @throws {@link EnumDefinitionError} if the data does not have exactly the keys of the enum.
 * @example
 * ```ts
 * enum Channel { InApp = 'in_app', Email = 'email' }
 * const Channels = enrich('Channel', Channel, {
 *   InApp: { label: 'In app' },
 *   Email: { label: 'E-mail' },
 * });
 * Channels.fromValue(Channel.Email).label; // 'E-mail'
 * ```
 */
export function enrich<
  const S extends EnumObject,
  D extends Record<NameOf<S>, object>,
  const O extends EnrichOptions<S, D> = Record<never, never>,
>(
  name: string,
  source: S,
  data: D & NoInfer<Record<Exclude<`${keyof D & (string | number)}`, NameOf<S>>, never> & Unreserved<NameOf<S>>>,
  options?: O & NoInfer<EnrichOptions<S, D> & Record<Exclude<keyof O, keyof SealOptions>, never>>,
): DefinedEnum<NameOf<S>, Enriched<S, D, O>>;
export function enrich(name: string, source: unknown, data: unknown, options: SealOptions = {}): unknown {
  const original = { ...plainEnumInfo(source, name), name };
  checkData(original, data);
  checkSharedValues(original, data, 'data');
  if (options.transitions) checkSharedValues(original, options.transitions, 'transitions');

  const members = original.names.map((key, i) => [key, withValue(data[key]!, original.members[i])]);
  const type = declareClass(name, Object.fromEntries(members) as object);
  const secondNames = declareSecondNames(type, original);
  const defaults = { name, value: 'value', coerce: 'wire' } as const;
  seal(type, Enum, { ...defaults, ...options, wire: { as: 'value', ...options.wire } }, secondNames);
  enrichedEnums.add(mappingOf(type, name).names);
  return type;
}

/** Copies descriptors, so that a getter in the data stays a getter. */
function withValue(data: object, value: unknown): object {
  return Object.defineProperties({ value }, Object.getOwnPropertyDescriptors(data));
}

/** A key that repeats an earlier key's value becomes a second static field for that member. */
function declareSecondNames(type: object, original: EnumInfo): string[] {
  const secondNames: string[] = [];
  for (const [key, value] of original.byName as ReadonlyMap<string, unknown>) {
    const firstName = nameOf(original, value);
    if (key === firstName) continue;
    if (Object.hasOwn(type, key)) throw reservedNameError(original.name, key);
    Object.defineProperty(type, key, { value: ownData(type, firstName), enumerable: true });
    secondNames.push(key);
  }
  return secondNames;
}
