import { expect, test } from 'vitest';
import { correctByRuntime } from '../../../src/model/align/runtime.ts';
import { python, thing } from '../api.ts';
import { ran } from './sources.ts';

function corrected(stubs: Parameters<typeof python>[1], live: Parameters<typeof ran>[1]) {
  const { snapshot, inventory } = ran(python('pyqt5', stubs), live);
  return correctByRuntime(snapshot.classes, inventory!);
}

const BASE = { QBase: { members: ['f', '__init__'] } };
const values = (unscoped: boolean) => ({ values: ['On'], scoped: true, unscoped });

test.each<[string, string, Parameters<typeof ran>[1][string], string[]]>([
  ['keeps the signature of what ran', 'f(self)', { members: ['f'] }, ['method f()']],
  ['drops what did not', 'g(self)', { bases: ['QBase'] }, []],
  ['keeps what it could not decide', 'g(self)', { undecided: ['g'] }, ['method g()']],
  ['keeps what a base has', 'f(self)', { bases: ['QBase'] }, ['method f()']],
  ['drops what the class disables', 'f(self)', { bases: ['QBase'], disabled: ['f'] }, []],
  ["drops a constructor that is only the base's", '__init__(self)', { bases: ['QBase'] }, []],
  ['adds what the stubs omit', 'g(self)', { members: ['__init__', 'h'] }, ['constructor __init__', 'method h']],
  ['finds a method to be a signal', 'f(self)', { members: [{ name: 'f', kind: 'signal' }] }, ['signal f()']],
])('a run %s', (_, signature, live, expected) => {
  const { members } = corrected(thing(signature), { QThing: live, ...BASE })[0]!;
  expect(members.map(({ kind, name, params }) => `${kind} ${name}${params ? '()' : ''}`)).toEqual(expected);
});

test('two enums keep a value of one name', () => {
  const [record] = corrected(thing('f(self)'), { QThing: { enums: { Light: values(true), Fan: values(false) } } });
  expect(record!.members.filter(({ name }) => name === 'On')).toEqual([
    { name: 'On', kind: 'enum-value', enum: 'Light' },
    { name: 'On', kind: 'enum-value', enum: 'Fan', qualifiers: ['scoped'] },
  ]);
});

test('a run adds the classes that the stubs omit, and leaves alone a module that did not load', () => {
  const records = corrected({ QtSql: thing('f(self)') }, { QtCore: {}, QThing: {} });
  expect(records.filter(({ module }) => module === 'QtCore').map(({ name, kind }) => [name, kind])).toEqual([
    ['QtCore', 'module'],
    ['QThing', undefined],
  ]);
  expect(records.filter(({ module, name }) => module === 'QtSql' && name === 'QThing')).toMatchObject([
    { members: [{ name: 'f' }] },
  ]);
});
