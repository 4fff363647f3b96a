import { describe, expect, test } from 'vitest';
import type { Witness } from '../../src/model/align/witnesses.ts';
import { compare } from '../../src/model/assemble.ts';
import { cellOf } from '../../src/model/cells.ts';
import type { Inventory } from '../../src/schema/inventory.ts';
import type { Snapshot } from '../../src/schema/snapshot.ts';
import { classOf, cpp, findingsOf, modelOf, port, python, rowOf, thing } from './api.ts';

const BEFORE = cpp('qt5', { QThing: ['void kept()', 'void lost()'] });

describe('a member that the second source does not show', () => {
  test.each<[string, Snapshot, string, RegExp?]>([
    ['is absent from a whole page', cpp('qt6', { QThing: ['void kept()'] }), 'absent'],
    [
      'is unknown on a partial page',
      cpp('qt6', { QThing: { partial: 'cut short', members: ['void kept()'] } }),
      'unknown',
      /cut/,
    ],
    ['is unknown on a page with no members', cpp('qt6', { QThing: [] }), 'unknown', /none of its members/],
    [
      'is unknown behind an unread base',
      cpp('qt6', { QThing: { bases: ['QBase'], members: ['void kept()'] } }),
      'unknown',
      /QBase/,
    ],
    [
      'is present through a base',
      cpp('qt6', { QBase: ['void lost()'], QThing: { bases: ['QBase'], members: ['void kept()'] } }),
      'present',
    ],
    [
      'is unknown in an unread module',
      cpp('qt6', { QOther: ['void f()'] }, { wholeModules: ['QtGui'] }),
      'unknown',
      /QtCore/,
    ],
    [
      'is unknown on an unreadable page',
      cpp('qt6', {}, { unread: [{ name: 'QThing', reason: 'damaged' }] }),
      'unknown',
      /damaged/,
    ],
    [
      'is unknown in a class that moved out of the modules read',
      cpp('qt6', {}, { elsewhere: { QtSql: ['QThing'] } }),
      'unknown',
    ],
    ['is absent with its class', cpp('qt6', { QOther: ['void f()'] }), 'absent'],
  ])('%s', (_, after, status, reason) => {
    const model = modelOf(BEFORE, after);
    const cell = cellOf(classOf(model, 'QThing'), rowOf(model, 'QThing::lost'), 'qt6');
    expect(cell.status).toBe(status);
    if (reason) expect(cell.reason).toMatch(reason);
    expect(findingsOf(model, 'qt5', 'qt6').filter(({ rule }) => rule === 'absent')).toHaveLength(
      status === 'absent' ? 1 : 0,
    );
  });
});

test('a class that moved is one entry, and the Qt version is the cause', () => {
  const model = modelOf(
    cpp('qt5', { QThing: { module: 'QtWidgets', members: ['void f()'] } }),
    cpp('qt6', { QThing: { module: 'QtGui', since: '6.0', members: ['void f()'] } }),
    python('pyqt5', { QtWidgets: thing('f(self)') }),
    python('pyqt6', { QtGui: thing('f(self)') }),
  );
  expect(classOf(model, 'QThing').differences).toMatchObject([{ rule: 'moved-module', cause: 'qt-version' }]);
  expect(port(model, 'pyqt5', 'pyqt6')).toEqual(['error moved-module QThing']);
});

test('what a binding drops is due to the binding', () => {
  const model = modelOf(BEFORE, python('pyqt5', thing('kept(self)')));
  expect(rowOf(model, 'QThing::lost').differences).toMatchObject([{ rule: 'absent', cause: 'binding' }]);
});

test('what is newer than a binding is due to the Qt version', () => {
  const model = modelOf(
    cpp('qt6', { QThing: ['void kept()', ['void fresh()', { since: '6.8' }]] }),
    python('pyqt6', thing('kept(self)'), { version: '6.4.2' }),
  );
  const row = rowOf(model, 'QThing::fresh');
  expect(row.columns.pyqt6).toMatchObject({ status: 'absent', reason: 'added in Qt 6.8' });
  expect(row.differences).toMatchObject([{ cause: 'qt-version' }]);
});

test('a deprecation in Qt is inferred for the bindings on top of it', () => {
  const model = modelOf(
    cpp('qt5', { QThing: ['void f()'] }),
    cpp('qt6', { QThing: [['void f()', { deprecated: '6.2' }]] }),
    python('pyside2', thing('f(self)')),
    python('pyside6', thing('f(self)')),
  );
  expect(findingsOf(model, 'pyside2', 'pyside6')).toMatchObject([{ rule: 'deprecated', evidence: 'inferred' }]);
  expect(findingsOf(model, 'qt5', 'qt6')).toMatchObject([{ rule: 'deprecated', evidence: 'documented' }]);
});

describe('a member that only bindings have', () => {
  const docs = cpp('qt6', { QThing: ['void kept()'] });
  const bound = (binding: 'pyqt6' | 'pyside6', version: string) =>
    python(binding, thing('kept(self)', 'extra(self)'), { version });
  const headers =
    (...keys: string[]) =>
    (key: string): Witness[] =>
      keys.includes(key) ? [{ binding: 'qt6', qtVersion: '6.9' }] : [];

  test.each<[string, Snapshot[], string[], string, string]>([
    [
      'is undocumented if the headers declare it',
      [bound('pyqt6', '6.9')],
      ['QThing', 'QThing::extra'],
      'undocumented',
      'unknown',
    ],
    [
      "is the binding's own if they do not",
      [bound('pyqt6', '6.9'), bound('pyside6', '6.9')],
      ['QThing'],
      'binding-only',
      'absent',
    ],
    [
      'is newer if two later bindings have it',
      [bound('pyqt6', '6.12'), bound('pyside6', '6.12')],
      ['QThing'],
      'newer',
      'unknown',
    ],
    ['is unexplained if one later binding has it', [bound('pyqt6', '6.12')], ['QThing'], 'unexplained', 'unknown'],
  ])('%s', (_, bindings, declared, origin, inCpp) => {
    const sources = [docs, ...bindings].map((snapshot) => ({ id: snapshot.binding, snapshot }));
    const row = rowOf(compare(sources, headers(...declared)), 'QThing::extra');
    expect([row.origin, row.columns.qt6!.status]).toEqual([origin, inCpp]);
  });
});

test('what ran wins over the stubs', () => {
  const inventory: Inventory = {
    binding: 'pyqt5',
    version: '5.15',
    appliesTo: '5.15',
    modules: ['QtCore'],
    classes: [{ name: 'QThing', module: 'QtCore', bases: [], enums: {}, members: [{ name: 'lost', kind: 'method' }] }],
  };
  const model = compare([
    { id: 'qt5', snapshot: BEFORE },
    { id: 'pyqt5', snapshot: python('pyqt5', thing('kept(self)')), inventory },
    { id: 'pyside2', snapshot: python('pyside2', thing('lost(self)')) },
  ]);
  expect(findingsOf(model, 'qt5', 'pyqt5')).toMatchObject([{ key: 'QThing::kept', evidence: 'measured' }]);
  expect(findingsOf(model, 'qt5', 'pyside2')).toMatchObject([{ key: 'QThing::kept', evidence: 'documented' }]);
  expect(rowOf(model, 'QThing::kept').columns.pyqt5).toMatchObject({ status: 'absent', evidence: 'measured' });
  expect(rowOf(model, 'QThing::lost').columns.pyqt5).toMatchObject({ status: 'present', evidence: 'measured' });
});

test('bases in a cycle, and names that objects have, do no harm', () => {
  const members = ['void constructor()', 'void __proto__()', 'void toString()'];
  const classes = { QA: { bases: ['QB'], members }, QB: { bases: ['QA'], members: ['void b()'] } };
  const model = modelOf(
    cpp('qt5', classes),
    cpp('qt6', { ...classes, QA: { bases: ['QB'], members: members.slice(1) } }),
  );
  expect(classOf(model, 'QA').members.map(({ name }) => name)).toEqual(['__proto__', 'constructor', 'toString']);
  expect(port(model, 'qt5', 'qt6')).toEqual(['error absent QA::constructor']);
});

describe('a base class', () => {
  const classes = (bases: string[]) => ({
    QRoot: ['void r()'],
    QMiddle: { bases: ['QRoot'], members: ['void m()'] },
    QThing: { bases, members: ['void f()'] },
  });

  test.each([
    ['that is lost is one finding', ['QRoot'], [], ['error base-missing QThing']],
    ['that moves further up is none', ['QRoot'], ['QMiddle'], []],
    ['that may lie behind an unread one is none', ['QRoot'], ['QUnread'], []],
  ])('%s', (_, before, after, expected) => {
    expect(port(modelOf(cpp('qt5', classes(before)), cpp('qt6', classes(after))), 'qt5', 'qt6')).toEqual(expected);
  });
});

test('a class that two modules have in both sources has not moved', () => {
  const [small, large] = [thing('f(self)'), thing('f(self)', 'g(self)')];
  const model = modelOf(
    python('pyqt5', { QtCore: small, QtGui: large }),
    python('pyqt6', { QtCore: large, QtGui: small }),
  );
  expect(port(model, 'pyqt5', 'pyqt6')).toEqual([]);
});

test('loose pages do not show all the overloads of a free function', () => {
  const free = (type: string): [string, object] => [
    `bool qSame(${type} a)`,
    { kind: 'function', qualifiers: ['free'] },
  ];
  const whole = cpp('qt5', { QtCore: { kind: 'module', members: [] }, QA: [free('QA')], QB: [free('QB')] });
  const loose = cpp('qt6', { QA: [free('QA')] }, { wholeModules: [] });
  expect(port(modelOf(whole, loose), 'qt5', 'qt6')).toEqual([]);
});

test('a class cannot have moved from a Qt that is older than it', () => {
  const model = modelOf(
    cpp('qt5', { QThing: { module: 'QtGui', members: ['void f()'] } }),
    cpp('qt6', { QThing: { since: '6.7', members: ['void f()'] } }),
  );
  expect(port(model, 'qt5', 'qt6')).toEqual([]);
});
