import { expect, test } from 'vitest';
import { compare } from '../../../src/model/assemble.ts';
import { cpp, modelOf, python, rowOf, thing } from '../api.ts';
import { method, native, shown } from '../rules/support.ts';

const TYPES = { QRect: ['int x()'], QUrl: ['int y()'], QPoint: ['int z()'] };
const docs = (binding, ...members) => cpp(binding, { ...TYPES, QThing: members });

/** Each overload as `column:forms column:forms`. */
function lines(model, key = 'QThing::f') {
  return rowOf(model, key).overloads.map((line) =>
    Object.entries(line)
      .map(([id, forms]) => `${id}:${forms}`)
      .sort()
      .join(' '),
  );
}

test.each([
  ['the only two are one that changed', ['int a'], ['QUrl b'], ['qt5:0 qt6:0']],
  ['twins stay together', ['QString a', 'QStringView a'], ['QRect r', 'QUrl u'], ['qt6:0', 'qt6:1', 'qt5:0,1']],
  ['a longer list is no twin', ['int a, int b', 'int a'], ['QRect r', 'QUrl u'], ['qt6:0', 'qt6:1', 'qt5:0', 'qt5:1']],
  [
    'a parameter that keeps its name has changed its type',
    ['QRect r', 'int n, QUrl a'],
    ['QRect r', 'int n, QPoint a'],
    ['qt5:0 qt6:0', 'qt5:1 qt6:1'],
  ],
  [
    'one with another name and type makes another overload',
    ['QRect r', 'int n, QUrl a'],
    ['QRect r', 'int n, QPoint b'],
    ['qt5:0 qt6:0', 'qt6:1', 'qt5:1'],
  ],
  [
    'a renamed parameter beside a new one is a small change',
    ['QRect r', 'int n'],
    ['QRect r', 'int count, QPoint b'],
    ['qt5:0 qt6:0', 'qt5:1 qt6:1'],
  ],
  [
    'two changes are not small',
    ['QRect r', 'int n, int m'],
    ['QRect r', 'int n, int m, QPoint a, QUrl b'],
    ['qt5:0 qt6:0', 'qt6:1', 'qt5:1'],
  ],
  [
    'nor is one that leaves nothing in common',
    ['QRect r', 'QUrl a'],
    ['QRect r', 'QPoint a'],
    ['qt5:0 qt6:0', 'qt6:1', 'qt5:1'],
  ],
  ['a guess covers nothing', ['T a'], ['T a', 'QRect r'], ['qt5:0 qt6:0', 'qt6:1']],
  ['a default covers a shorter overload', ['int a = 0'], ['int a', ''], ['qt5:0 qt6:0', 'qt5:0 qt6:1']],
])('%s', (_, before, after, expected) => {
  const declared = (binding, lists) => docs(binding, ...lists.map((params) => `void f(${params})`));
  expect(lines(modelOf(declared('qt5', before), declared('qt6', after))).sort()).toEqual(expected.sort());
});

test('a copy constructor is no changed form of another', () => {
  const model = modelOf(docs('qt5', 'QThing(const QThing &other)'), docs('qt6', 'QThing(QRect r)'));
  expect(lines(model, 'QThing::QThing')).toEqual(['qt6:0', 'qt5:0']);
  const longer = modelOf(docs('qt5', 'QThing(const QThing &other, int n)'), docs('qt6', 'QThing(QRect r, int n)'));
  expect(lines(longer, 'QThing::QThing')).toEqual(['qt5:0 qt6:0']);
});

test('a reflected operator is neither a twin nor a changed form of an ordinary one', () => {
  const free = (text) => [text, { qualifiers: ['free'] }];
  const [left, right] = [free('QThing operator*(QThing t, int n)'), free('QThing operator*(int n, QThing t)')];
  expect(lines(modelOf(docs('qt6', left, right)), 'QThing::operator*')).toEqual(['qt6:0', 'qt6:1']);
  const model = modelOf(docs('qt6', left), docs('qt5', free('QThing operator*(QRect r, QThing t)')));
  expect(lines(model, 'QThing::operator*')).toEqual(['qt6:0', 'qt5:0']);
});

test.each(['qt5', 'qt6'])('where the list of %s may be cut short, unlike overloads are not paired', (cut) => {
  const source = (binding, member) =>
    cpp(binding, { ...TYPES, QThing: { members: [member], partial: binding === cut ? 'cut short' : undefined } });
  expect(lines(modelOf(source('qt5', 'void f(int a)'), source('qt6', 'void f(QUrl b)')))).toEqual(['qt6:0', 'qt5:0']);
  const alike = modelOf(source('qt5', 'void f(int a)'), source('qt6', 'void f(int a, QUrl b)'));
  expect(lines(alike)).toEqual(['qt5:0 qt6:0']);
});

test('a binding is held against the C++ of its own version', () => {
  const versions = [docs('qt6', 'void f(int n, QUrl a)', 'void f(QRect r)'), docs('qt5', 'void f(int n, QPoint a)')];
  const model = modelOf(...versions, python('pyqt5', thing('f(self, n: int, p: QPoint)', 'f(self, r: QRect)')));
  expect(lines(model)).toEqual(['pyqt5:0 qt5:0 qt6:0', 'pyqt5:1 qt6:1']);
});

test('of two overloads that a binding lacks, the one of its own version is the changed one', () => {
  const versions = [docs('qt6', 'void f(QRect r)', 'void f(QUrl u)'), docs('qt5', 'void f(QPoint p)')];
  const model = modelOf(...versions, python('pyqt5', thing('f(self, s: str)')));
  expect(lines(model)).toEqual(['qt6:0', 'qt6:1', 'pyqt5:0 qt5:0']);
});

test('a language without defaults writes them out as overloads', () => {
  const java = native('jambi6', [method('f', ['int a']), method('f', ['int a', 'int b'])]);
  expect(lines(modelOf(java))).toEqual(['jambi6:1,0']);
});

test('the declaration that a member says it wraps decides its overload', () => {
  const wrapping = (wraps) => native('rust', [method('f', ['Opaque a'], { wraps })]);
  const both = docs('qt5', 'void f(QRect r)', 'void f(QUrl u)');
  expect(lines(modelOf(both, wrapping('void QThing::f(QUrl u)')))).toEqual(['qt5:0', 'qt5:1 rust:0']);
});

test('two releases of a binding keep an unchanged declaration together', () => {
  const release = (...types) => python('pyqt6', thing(...types.map((type) => `f(self, a: ${type})`)));
  const model = compare([
    shown(release('Kite', 'Ball')),
    { id: 'pyqt6-2', snapshot: release('Ball', 'Kite') },
    shown(docs('qt6', 'void g()')),
  ]);
  expect(lines(model)).toEqual(['pyqt6-2:1 pyqt6:0', 'pyqt6-2:0 pyqt6:1']);
});
