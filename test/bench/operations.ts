// Every public operation, at three sizes, beside the built-in that does the same job.
import { deepStrictEqual } from 'node:assert';
import { compileFunction } from 'node:vm';
import { Enum, EnumMap, enumOf, EnumSet } from 'enumerion';
import { ratioOf, time } from './compare.js';
import { namesOf, sequence } from './fixtures.js';

const SIZES = [8, 250, 2500];

/** Ours, the built-in's name, its code, and the most that our time may be. `i` counts the calls. */
type Row = [ours: string, against: string, theirs: string, target?: number];

// prettier-ignore
const ROWS: Row[] = [
  ['E.values()', 'a field', 'held.members'],
  ['E.names()', 'a field', 'held.names'],
  ['E.fromName(name[i])', 'Map.get', 'byName.get(name[i])', 2],
  ['E.tryFromName(name[i])', 'Map.get', 'byName.get(name[i])'],
  ['E.fromValue(code[i])', 'Map.get', 'byCode.get(code[i])', 2],
  ['E.fromOrdinal(ordinal[i])', 'Map.get', 'byOrdinal.get(ordinal[i])', 2],
  ['E.findBy("code", code[i])', 'find', 'held.members.find((one) => one.code === code[i])'],
  ['E.parse(name[i])', 'Map.get', 'byName.get(name[i])', 2],
  ['E.tryParse(name[i])', 'Map.get', 'byName.get(name[i])', 2],
  ['E.parse(lower[i])', 'toUpperCase, Map.get', 'byName.get(lower[i].toUpperCase())', 2],
  ['E.tryParse(unknown[i])', 'toUpperCase, Map.get', 'byName.get(unknown[i].toUpperCase())'],
  ['E.is(member[i])', 'Set.has', 'all.has(member[i])'],
  ['E.alias(member[i])', 'a field', 'member[i]'],
  ['member[i].toString()', 'a field', 'member[i].name'],
  ['member[i].toJSON()', 'Map.get', 'nameBy.get(member[i])'],
  ['member[i].compareTo(member[0])', 'subtraction', 'member[i].ordinal - member[0].ordinal'],
  ['member[i] < member[0]', 'comparison', 'member[i].ordinal < member[0].ordinal'],
  ['member[i].isOneOf("NEW", "PAID")', 'includes', '["NEW", "PAID"].includes(member[i].name)'],
  ['member[i].match(cases)', 'an object of cases', '(cases[member[i].name] ?? cases._)()'],
  ['member[i].nextStates()', 'Map.get', 'next.get(member[i])'],
  ['member[i].isTerminal', 'Map.get', 'next.get(member[i]).length === 0'],
  ['member[i].canTransitionTo(E.NEW)', 'Map.get, includes', 'next.get(member[i]).includes(E.NEW)'],
  ['member[i].transitionTo(E.NEW)', 'Map.get, includes', 'next.get(member[i]).includes(E.NEW) && E.NEW'],

  ['codec.values()', 'a field', 'held.members'],
  ['codec.names()', 'a field', 'held.names'],
  ['codec.nameOf(member[i])', 'Map.get', 'nameBy.get(member[i])'],
  ['codec.fromName(name[i])', 'Map.get', 'byName.get(name[i])'],
  ['codec.tryFromName(name[i])', 'Map.get', 'byName.get(name[i])'],
  ['codec.is(member[i])', 'Set.has', 'all.has(member[i])'],
  ['codec.parse(name[i])', 'Map.get', 'byName.get(name[i])', 2],
  ['codec.tryParse(name[i])', 'Map.get', 'byName.get(name[i])', 2],
  ['subset.parse(name[i])', 'Map.get', 'byName.get(name[i])', 2],
  ['open.parse(name[i])', 'Map.get', 'byName.get(name[i])', 2],
  ['codec.format(member[i])', 'Map.get', 'nameBy.get(member[i])'],
  ['codec["~standard"].validate(name[i])', 'Map.get', '({ value: byName.get(name[i]) })'],
  ['codec.jsonSchema()', 'copying the names', '({ type: "string", enum: [...held.names] })'],

  ['EnumSet.of(...few)', 'new Set', 'new Set(few)'],
  ['EnumSet.from(E, few)', 'new Set', 'new Set(few)'],
  ['EnumSet.range(held.members[1], held.members[4])', 'new Set', 'new Set(held.members.slice(1, 5))'],
  ['EnumSet.noneOf(E)', 'new Set', 'new Set()'],
  ['EnumSet.allOf(E)', 'new Set', 'new Set(held.members)'],
  ['EnumSet.fromMask(Bits, 5)', 'filter', 'new Set(Bits.values().filter(({ bit }) => bit & 5))'],
  ['bits.toMask()', 'reduce', '[...bitSet].reduce((mask, { bit }) => mask + bit, 0)'],
  ['sets[i & 1].has(member[i])', 'Map.get', 'plainMaps[i & 1].get(member[i]) !== undefined', 2],
  ['sets[i & 1].size', 'Map.get', 'sizes.get(i & 1)', 2],
  ['sum(ours)', 'iterating a Set', 'plainSum(theirs)', 4],
  ['sum(small)', 'iterating a Set', 'plainSum(plainSmall)', 4],
  ['small.with(member[i])', 'copying a Set', 'new Set(plainSmall).add(member[i])'],
  ['small.without(few[0])', 'copying a Set', 'dropping(new Set(plainSmall), few[0])'],
  ['small.union(ours)', 'new Set', 'new Set([...plainSmall, ...theirs])'],
  ['small.intersection(ours)', 'filter', 'new Set([...plainSmall].filter((one) => theirs.has(one)))'],
  ['small.difference(ours)', 'filter', 'new Set([...plainSmall].filter((one) => !theirs.has(one)))'],
  ['small.complement()', 'filter', 'new Set(held.members.filter((one) => !plainSmall.has(one)))'],
  ['small.isSubsetOf(everything)', 'every', '[...plainSmall].every((one) => all.has(one))'],
  ['small.equals(twin)', 'every', '[...plainSmall].every((one) => plainSmall.has(one))'],
  ['small.toJSON()', 'map', '[...plainSmall].map((one) => one.name)'],
  ['small.toString()', 'join', '`EnumSet {${[...plainSmall].join(", ")}}`'],

  ['new EnumMap(E, pairs)', 'new Map', 'new Map(pairs)'],
  ['EnumMap.fromJSON(E, object)', 'new Map', 'new Map(Object.entries(object).map(([key, n]) => [byName.get(key), n]))'],
  ['map.get(member[i])', 'Map.get', 'plainMap.get(member[i])'],
  ['map.has(member[i])', 'Map.has', 'plainMap.has(member[i])'],
  ['map.size', 'Map.size', 'plainMap.size'],
  ['map.set(few[i & 3], 1).size', 'Map.set', 'plainMap.set(few[i & 3], 1).size'],
  ['map.delete(few[0]) && map.set(few[0], 1).size', 'Map.delete, set', 'plainMap.delete(few[0]) && plainMap.set(few[0], 1).size'],
  ['new EnumMap(E).clear()', 'Map.clear', 'new Map().clear()'],
  ['sum(map.keys())', 'Map.keys', 'plainSum(plainMap.keys())'],
  ['[...map.values()].length', 'Map.values', '[...plainMap.values()].length'],
  ['[...map.entries()].length', 'Map.entries', '[...plainMap.entries()].length'],
  ['map.forEach(cases._)', 'Map.forEach', 'plainMap.forEach(cases._)'],
  ['map.toJSON()', 'Object.fromEntries', 'Object.fromEntries([...plainMap].map(([key, n]) => [key.name, n]))'],
  ['map.toString().length', 'join', '`EnumMap {${[...plainMap].map(([key, n]) => `${key} => ${n}`).join(", ")}}`.length'],
];

const CALLS = 256;

/** What the rows may use. `few` is four members spread over the enum, and `ours` is 100 of them, or half of 8. */
function fixtureOf(size: number) {
  const names = namesOf(size);
  const transitions = Object.fromEntries(names.map((name, i) => [name, [names[(i % (size - 1)) + 1]!, 'NEW']]));
  const data = Object.fromEntries(names.map((name, i) => [name, { code: i * 7 }]));
  const E: any = Enum.define('E', data, { value: 'code', transitions } as any);
  const members: any[] = [...E.values()];
  const by = (key: string) => new Map(members.map((member) => [member[key], member]));
  const spread = (count: number) =>
    Array.from({ length: count }, (_, i) => members[Math.floor(((i + 0.5) * size) / count)]);

  const random = sequence();
  const member = Array.from({ length: CALLS }, () => members[random(size - 1)]);
  const parsed = (pick: (one: any) => unknown) => JSON.parse(JSON.stringify(member.map(pick)));
  const [few, many] = [spread(4), spread(Math.min(100, size / 2))];
  const pairs = few.map((one) => [one, 1] as const);
  // A mask holds 53 bits at most, so its enum does not grow.
  const Bits = Enum.define('Bits', Object.fromEntries(namesOf(8).map((name, i) => [name, { bit: 2 ** i }])), {
    value: 'bit',
  });
  const summing = () => compileFunction('let sum = 0; for (const one of all) sum += one.ordinal; return sum;', ['all']);

  // prettier-ignore
  return {
    E, EnumSet, EnumMap, Bits, member, few, pairs,
    held: { members, names },
    name: parsed((one) => one.name), code: parsed((one) => one.code), ordinal: parsed((one) => one.ordinal),
    lower: parsed((one) => one.name.toLowerCase()), unknown: parsed((one) => `X${one.name}`),
    byName: by('name'), byCode: by('code'), byOrdinal: by('ordinal'), all: new Set(members),
    nameBy: new Map(members.map((one) => [one, one.name])), next: new Map(members.map((one) => [one, [...one.nextStates()]])),
    cases: { NEW: () => 1, _: () => 2 },
    codec: enumOf(E), subset: enumOf<any, any>(E, { except: [names.at(-1)] }), open: enumOf(E, { open: true }),
    ours: EnumSet.from(E, many), theirs: new Set(many), everything: EnumSet.allOf(E),
    small: EnumSet.from(E, few), twin: EnumSet.from(E, few), plainSmall: new Set(few),
    sets: [EnumSet.from(E, many), EnumSet.allOf(E)], sizes: new Map([[0, many.length], [1, size]]),
    plainMaps: [many, members].map((list) => new Map(list.map((one) => [one, 1]))),
    bits: EnumSet.fromMask(Bits, 5), bitSet: new Set(EnumSet.fromMask(Bits, 5)),
    map: new EnumMap(E, pairs), plainMap: new Map(pairs), object: Object.fromEntries(pairs),
    sum: summing(), plainSum: summing(),
    dropping: (set: Set<unknown>, one: unknown) => set.delete(one) && set,
  };
}

/** Each loop is compiled apart, so that none shares a call site with another. Every result is kept. */
function loopOf(code: string, fixture: object) {
  const body = `const results = new Array(${CALLS});
    return () => { for (let i = 0; i < ${CALLS}; i++) results[i] = ${code}; return results; };`;
  return compileFunction(body, Object.keys(fixture))(...Object.values(fixture));
}

const canonical = (result: any) =>
  result instanceof EnumSet || result instanceof Set || result instanceof Map ? [...result].map(String).sort() : result;

export function operations() {
  const fixtures = SIZES.map(fixtureOf);
  const table = ROWS.map(([ours, against, theirs, target]) => {
    const loops = fixtures.flatMap((fixture) => [loopOf(ours, fixture), loopOf(theirs, fixture)]);
    for (let i = 0; i < loops.length; i += 2) {
      const [mine, other] = [loops[i](), loops[i + 1]()].map((results) => results.slice(0, 16).map(canonical));
      deepStrictEqual(mine, other, `${ours} disagrees`);
    }
    const rounds = time(loops, 5, 15);
    const ratios = SIZES.map((_, i) => ratioOf(rounds, 2 * i, 2 * i + 1));
    return {
      operation: ours,
      against,
      ...Object.fromEntries(SIZES.map((size, i) => [`at ${size}`, +ratios[i]!.toPrecision(2)])),
      growth: +ratioOf(rounds, 4, 0).toPrecision(2),
      target: `${target ?? ''}`,
      met: target === undefined ? '' : Math.max(...ratios) <= target ? 'yes' : 'NO',
    };
  });
  console.table(table);
  console.log('Growth is our time at 2,500 members over our time at 8.');
}
