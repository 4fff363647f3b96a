import { expect, test } from 'vitest';
import { compare } from '../../../src/model/assemble.ts';
import { causesAmong } from '../../../src/model/causes.ts';
import { cpp, findingsOf, modelOf, port, python, thing } from '../api.ts';
import { firstOf, measured, shown, splits, told } from './support.ts';

const TYPES = { QRect: ['int x()'], QPoint: ['int y()'], QUrl: ['QUrl(QString text)'] };
const docs = (binding, ...members) => cpp(binding, { ...TYPES, QThing: members });
const bound = (binding, ...signatures) => python(binding, thing(...signatures));

test.each([
  ['int x, int y', 'QPoint p', ['info added QThing::f', 'error overload-missing QThing::f']],
  ['int a, int b, int c', '', ['info added QThing::f', 'error overload-missing QThing::f']],
  ['int a, int b', 'QPoint a, QRect b', ['warning parameter-type QThing::f', 'warning parameter-type QThing::f']],
])('f(%s) to f(%s) is paired only if its parameters can be told again', (before, after, expected) => {
  expect(port(modelOf(docs('qt5', `void f(${before})`), docs('qt6', `void f(${after})`)), 'qt5', 'qt6')).toEqual(
    expected,
  );
});

test('one overload is not held against one of several', () => {
  const several = bound('pyqt6', 'f(self, a: QRect)', 'f(self, a: QPoint)');
  const model = modelOf(docs('qt6', 'void f(T a)'), several, bound('pyside6', 'f(self, a: QPoint)'));
  expect(told(model, 'pyside6', 'pyqt6', 'parameter-type')).toEqual([]);
});

test.each([
  ['that was renamed is one type', ['enum Path { Data, Bin, Lib }'], 0],
  ['with other values is another', ['enum Path { Data, Up, Down }'], 1],
  ['that stands beside the old one is another', ['enum Path { Data, Bin }', 'enum Location { Data, Bin }'], 1],
])('an enum %s', (_, enums, count) => {
  const model = modelOf(
    docs('qt5', 'enum Location { Data, Bin }', 'void f(Location a)'),
    docs('qt6', ...enums, 'void f(Path a)'),
  );
  expect(splits(model, 'parameter-type')).toHaveLength(count);
});

test("a signal's removed overload is missed in C++ and in the bindings on top of it", () => {
  const signal = (params) => [`void picked(${params})`, { kind: 'signal' }];
  const stubs = 'class QThing:\n    picked: typing.ClassVar[pyqtSignal]';
  const model = modelOf(
    docs('qt5', signal('QUrl url'), signal('QString text')),
    docs('qt6', signal('QUrl url')),
    python('pyqt5', stubs),
    python('pyqt6', stubs),
  );
  expect(told(model, 'qt5', 'qt6', 'overload-missing')).toEqual([
    'error: Qt 6 has no overload for QThing::picked(string).',
  ]);
  expect(findingsOf(model, 'pyqt5', 'pyqt6')).toMatchObject([
    { rule: 'overload-missing', severity: 'error', evidence: 'inferred', cause: 'qt-version' },
  ]);
});

test('a default constructor is missed in a binding that runs', () => {
  const copyOnly = measured(bound('pyqt6', "__init__(self, other: 'QThing')"), ['__init__']);
  expect(splits(compare([shown(docs('qt6', 'QThing()')), copyOnly]), 'overload-missing')).toContain(
    'present: qt6; missing: pyqt6',
  );
});

test('a parameter is required only in the columns that require it', () => {
  const sources = [docs('qt6', 'void f(int a, QRect r = {})'), bound('pyqt6', 'f(self, a: int, r: QRect)')];
  const model = modelOf(...sources, bound('pyside6', 'f(self, a: int)'));
  expect(splits(model, 'parameter-missing')).toEqual(['optional: qt6; required: pyqt6; not taken: pyside6']);
  expect(told(model, 'qt6', 'pyqt6', 'parameter-missing')).toEqual([]);
});

test.each([
  ['val1', 'info'],
  ['value', 'warning'],
])('the keyword %s is %s', (name, severity) => {
  const model = modelOf(bound('pyside6', `f(self, ${name}: int = ...)`), bound('pyqt6', 'f(self, n: int = ...)'));
  expect(port(model, 'pyside6', 'pyqt6')).toEqual([`${severity} keyword-name QThing::f`]);
});

test.each([
  ['deprecated and not in the headers', true, ['QThing'], 'info'],
  ['in the headers', true, ['QThing', 'QThing::f'], 'error'],
  ['of a class whose header was not read', true, [], 'error'],
  ['current, as on another platform', undefined, ['QThing'], 'error'],
])('losing what in Qt 5 is %s', (_, deprecated, declared, severity) => {
  const sources = [
    docs('qt4', 'void g()', 'void f()'),
    docs('qt5', 'void g()', ['void f()', { deprecated }]),
    docs('qt6', 'void g()'),
  ];
  const model = compare(sources.map(shown), (key) =>
    declared.includes(key) ? [{ binding: 'qt5', qtVersion: '5.15' }] : [],
  );
  expect(port(model, 'qt5', 'qt6')).toEqual([`${severity} absent QThing::f`]);
  expect(port(model, 'qt4', 'qt6')).toEqual(['error absent QThing::f']);
});

test('Qt 3 support is no loss in a binding', () => {
  const compat = (text) => [text, { qualifiers: ['compat'] }];
  const qt4 = docs('qt4', 'void f(int n)', compat('void f(QRect r)'), compat('void g()'));
  expect(
    port(modelOf(qt4, python('pyqt5', thing('f(self, n: int)'))), 'qt4', 'pyqt5').filter((each) => /QThing/.test(each)),
  ).toEqual([]);
});

test('qApp is a builtin in PySide', () => {
  const before = python('pyqt5', 'def f(): ...\ndef qApp(): ...');
  expect(findingsOf(modelOf(before, python('pyside6', 'def f(): ...')), 'pyqt5', 'pyside6')).toMatchObject([
    { severity: 'warning', message: expect.stringMatching(/^qApp is absent in PySide6: .* a builtin/) },
  ]);
});

test('the cause depends on the columns that are asked about', () => {
  const model = modelOf(docs('qt5', 'void g()', 'void f()'), docs('qt6', 'void g()'), bound('pyqt5', 'g(self)'));
  const difference = model.classes.flatMap(({ members }) => members).find(({ name }) => name === 'f').differences[0];
  const among = (...ids) =>
    causesAmong(
      difference,
      model.columns.filter(({ id }) => ids.includes(id)),
    );
  expect(among('qt5', 'qt6')).toEqual(['qt-version']);
  expect(among('qt5', 'pyqt5')).toEqual(['binding']);
  expect(among('qt5', 'qt6', 'pyqt5')).toEqual(['qt-version', 'binding']);
});

test("what is newer than one binding is Qt's doing, though another binding drops it", () => {
  const model = modelOf(
    cpp('qt6', { QThing: ['void g()', ['void f()', { since: '6.8' }]] }),
    python('pyqt6', thing('g(self)'), { version: '6.4' }),
    bound('pyside6', 'g(self)'),
  );
  expect(firstOf(model, 'absent').cause).toBe('binding');
  expect(['pyqt6', 'pyside6'].map((to) => findingsOf(model, 'qt6', to)[0].cause)).toEqual(['qt-version', 'binding']);
});

test('a parameter that widens to a base class breaks no call', () => {
  const classes = { QBase: ['void b()'], QKite: { bases: ['QBase'], members: ['void k()'] } };
  const model = modelOf(
    cpp('qt5', { ...classes, QThing: ['void f(QKite *a)'] }),
    cpp('qt6', { ...classes, QThing: ['void f(QBase *a)'] }),
  );
  expect(told(model, 'qt5', 'qt6', 'parameter-type')[0]).toMatch(
    /^info: QThing::f takes any QBase for a in Qt 6, not QKite/,
  );
  expect(told(model, 'qt6', 'qt5', 'parameter-type')[0]).toMatch(/^warning/);
});

test("an operator's leftover overloads are not held against each other", () => {
  const shifts = (type) => ['QThing operator<<(int n)', `QThing operator<<(${type} a)`];
  const model = modelOf(
    docs('qt6', ...shifts('T')),
    ...['QRect', 'QPoint'].map((type, index) =>
      bound(['pyqt6', 'pyside6'][index], '__lshift__(self, n: int)', `__lshift__(self, a: ${type})`),
    ),
  );
  expect(splits(model, 'parameter-type')).toEqual([]);
});

test('a new parameter is not required where another overload does without it', () => {
  const model = modelOf(
    docs('qt6', 'void f(QRect r, T a)'),
    bound('pyqt6', 'f(self, a: QPoint)'),
    bound('pyside6', 'f(self, r: QRect, a: QPoint)', 'f(self, a: object)'),
  );
  expect(told(model, 'pyqt6', 'pyside6', 'parameter-missing').filter((each) => !each.startsWith('info'))).toEqual([]);
});

test('a getter that Qt dropped beside a signal of its name is not missed in a binding', () => {
  const signal = ['void errors(int n)', { kind: 'signal' }];
  const stubs = 'class QThing:\n    errors: typing.ClassVar[pyqtSignal]';
  const model = modelOf(
    docs('qt5', signal, 'int errors()'),
    docs('qt6', signal),
    python('pyqt5', stubs),
    python('pyqt6', stubs),
  );
  expect(splits(model, 'overload-missing')).toEqual(['present: qt5; missing: qt6']);
});
