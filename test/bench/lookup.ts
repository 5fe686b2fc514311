import { compileFunction } from 'node:vm';
import { Enum as EnumPlus } from 'enum-plus';
import { enumOf, type WireOptions } from 'enumerion';
import { Enumify } from 'enumify';
import { $enum } from 'ts-enum-util';
import { Enum as Jenum, EnumType } from 'ts-jenum';
import { compare } from './compare.js';
import { enums, namesOf, natives, sequence, SIZES } from './fixtures.js';

export function lookup() {
  const random = sequence();
  const names = SIZES.map(namesOf);
  const which = Array.from({ length: 4096 }, () => random(SIZES.length));
  const inputs: string[] = JSON.parse(JSON.stringify(which.map((e) => names[e]![random(SIZES[e]!)])));

  const maps = enums.map((type) => new Map<string, any>(type.values().map((member) => [member.name, member])));
  const enumified = names.map((list) => {
    const type: any = class extends Enumify {};
    for (const name of list) type[name] = new type();
    type.closeEnum();
    return type;
  });
  const wrapped = natives.map((native) => $enum(native) as any);
  const jenums = names.map((list) => {
    const type: any = class extends (EnumType() as any) {};
    list.forEach((name, i) => (type[name] = Object.assign(new type(), { position: i })));
    return Jenum('position')(type) ?? type;
  });
  const plus = names.map((list) => EnumPlus(Object.fromEntries(list.map((name, i) => [name, i]))) as any);

  const libraries: [name: string, types: unknown[], lookUp: string, target?: number][] = [
    ['Enumerion', enums, 'TYPE.fromName(NAME).ordinal'],
    ['Map.get', maps, 'TYPE.get(NAME).ordinal', 1.5],
    ['enumify', enumified, 'TYPE.enumValueOf(NAME).enumOrdinal', 0.6],
    ['ts-enum-util', wrapped, 'TYPE.getValueOrThrow(NAME)'],
    ['ts-jenum', jenums, 'TYPE.valueByName(NAME).position'],
    ['enum-plus', plus, 'TYPE.named[NAME].value'],
  ];

  // Code that names its enum, as in `Status.fromName(x)`, and code that takes any enum as an argument.
  const bodies = {
    'fromName, a call site for each enum': (lookUp: string) =>
      `switch (which[i]) { ${SIZES.map((_, e) => `case ${e}: sum += ${lookUp.replace('TYPE', `types[${e}]`)}; break;`).join(' ')} }`,
    'fromName, one call site for all': (lookUp: string) => `sum += ${lookUp.replace('TYPE', 'types[which[i]]')};`,
  };
  for (const [work, body] of Object.entries(bodies)) {
    // Each loop is compiled apart, so that no library shares a call site with another.
    const [ours, ...peers] = libraries.map(([name, types, lookUp, target]) => {
      const code = `let sum = 0; for (let i = 0; i < inputs.length; i++) { ${body(lookUp.replace('NAME', 'inputs[i]'))} } return sum;`;
      const loop = compileFunction(code, ['types', 'which', 'inputs']);
      return [name, { run: () => loop(types, which, inputs), target }] as const;
    });
    compare(work, ours![1].run, Object.fromEntries(peers));
  }
  otherCases(which, inputs, maps);
}

/** The peer cannot divide words, so it is always given the name in lower case. */
function otherCases(which: number[], names: string[], maps: Map<string, unknown>[]) {
  const loopOf = (types: unknown[], lookUp: string, style: WireOptions['case']) => {
    const written = names.map((name) => enumOf([name], { case: style! }).format(name));
    const code = `let sum = 0; for (let i = 0; i < inputs.length; i++) sum += types[which[i]].${lookUp}.ordinal; return sum;`;
    const loop = compileFunction(code, ['types', 'which', 'inputs']);
    const inputs: string[] = JSON.parse(JSON.stringify(written));
    return () => loop(types, which, inputs);
  };
  const peer = { run: loopOf(maps, 'get(inputs[i].toUpperCase())', 'lower'), target: 2 };
  for (const style of ['lower', 'kebab', 'camel', 'pascal'] as const) {
    compare(`parse of ${style} case`, loopOf(enums, 'parse(inputs[i])', style), { 'toUpperCase, Map.get': peer });
  }
}
