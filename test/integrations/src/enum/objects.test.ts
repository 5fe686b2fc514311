// Libraries that compare, copy, freeze or generate objects.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as chai from 'chai';
import { dequal } from 'dequal';
import { Enum, enumOf, EnumMap, EnumSet } from 'enumerion';
import * as toolkit from 'es-toolkit';
import fastDeepEqual from 'fast-deep-equal';
import { deepEqual } from 'fast-equals';
import { klona } from 'klona';
import lodash from 'lodash';
import * as ramda from 'ramda';
import { createElement, lazy, memo } from 'react';
import { renderToString } from 'react-dom/server';
import * as valibot from 'valibot';
import { proxy, ref } from 'valtio/vanilla';
import { root } from '../../../support/compile.js';
import { OrderStatus, PAID, PENDING, Priority, Role } from '../../../support/enums.js';
import { program } from '../../support/home.js';

const passes = (assert: (a: any, b: any) => void) => (a: unknown, b: unknown) => {
  try {
    assert(a, b);
    return true;
  } catch {
    return false;
  }
};

const listed = EnumSet.of(PAID, PENDING);
void [...listed];
const sets: EnumSet<any>[] = [
  listed,
  EnumSet.range(PENDING, PAID),
  EnumSet.of(PAID),
  EnumSet.of(PENDING),
  EnumSet.allOf(OrderStatus).intersection(EnumSet.of(PAID)),
  EnumSet.from(Priority, [Priority.LOW]),
  EnumSet.from(Role, [Role.GUEST]),
];

test.each<[string, (a: any, b: any) => boolean]>(
  Object.entries({
    assert: passes(deepStrictEqual),
    util: isDeepStrictEqual,
    Jest: passes((a, b) => expect(a).toEqual(b)),
    Chai: passes((a, b) => chai.expect(a).to.deep.equal(b)),
    lodash: lodash.isEqual,
    'es-toolkit': toolkit.isEqual,
    Ramda: ramda.equals,
    dequal,
    'fast-deep-equal': fastDeepEqual,
    'fast-equals': deepEqual,
  }),
)('%s agrees with equals', (_, isEqual) => {
  const table = (compare: typeof isEqual) => sets.map((a) => sets.map((b) => compare(a, b)));
  expect(table((a, b) => isEqual({ set: a }, { set: b }))).toEqual(table((a, b) => a.equals(b)));
});

test.each<[string, (value: any) => any]>(
  Object.entries({ lodash: lodash.cloneDeep, 'es-toolkit': toolkit.cloneDeep, Ramda: ramda.clone }),
)("%s's copy keeps the JSON of a member and a set", (_, clone) => {
  const copy = clone({ status: PAID, set: EnumSet.from(enumOf(OrderStatus, { case: 'lower' }), [PAID]) });
  expect(JSON.stringify(copy)).toBe('{"status":"PAID","set":["paid"]}');
  expect(copy.set.has(PAID)).toBe(true);
});

test('a library that rebuilds every Map loses the JSON of an EnumMap, as the manual says', () => {
  const map = new EnumMap(Priority, [[Priority.LOW, 1]]);
  expect(JSON.stringify([lodash.cloneDeep({ map }).map, klona({ map }).map, structuredClone(map)])).toBe(
    '[{"LOW":1},{"LOW":1},{}]',
  );
});

test("another library's objects are not frozen", () => {
  const Label = memo(() => createElement('b', null, 'ok'));
  const icon = createElement('i', { key: 1 }, createElement(Label));
  const data = { icon, page: lazy(async () => ({ default: Label })), schema: valibot.string(), own: { tags: ['a'] } };
  const { A } = Enum.define('View', { A: data });
  expect(renderToString(createElement('p', null, A.icon))).toBe('<p><i><b>ok</b></i></p>');
  expect(Object.isFrozen(A.page)).toBe(false);
  expect(Object.isFrozen(A.schema)).toBe(false);
  expect(Object.isFrozen(A.own.tags)).toBe(true);
});

test('Valtio keeps a member that is wrapped in ref()', () => {
  expect(proxy({ status: ref(PAID) }).status).toBe(PAID);
});

test("an enum of protobufjs's static module is a source", () => {
  const folder = join(root, 'build/protobufjs');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'a.proto'), 'syntax = "proto3"; enum Level { LOW = 0; HIGH = 5; }');
  const options = ['-t', 'static-module', '-w', 'commonjs', '-o', 'a.js', 'a.proto'];
  execFileSync(program('pbjs'), options, { cwd: folder });
  const levels = enumOf(jest.requireActual<any>(join(folder, 'a.js')).Level);
  expect(levels.names()).toEqual(['LOW', 'HIGH']);
  expect(levels.parse('high')).toBe(5);
});
