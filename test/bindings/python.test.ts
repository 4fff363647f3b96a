import { describe, expect, test } from 'vitest';
import { BINDINGS } from '../../src/bindings/index.ts';
import { classOf, cpp, findingsOf, modelOf, port, python, rowOf, thing } from '../model/api.ts';

test.each([
  ['int exec()', 'exec_(self)', 'exec'],
  ['void raise()', 'raise_(self)', 'raise'],
  ['QThing(int a)', '__init__(self, a: int)', 'QThing'],
  ['QThing &operator+=(int a)', '__iadd__(self, a: int)', 'operator+='],
  ['QThing &operator/=(qreal a)', '__itruediv__(self, a: float)', 'operator/='],
  ['QThing &operator/=(qreal a)', '__idiv__(self, a: float)', 'operator/='],
  ['QThing operator-() const', '__neg__(self)', 'operator-'],
  ['int operator[](int i) const', '__getitem__(self, i: int)', 'operator[]'],
  ['operator bool() const', '__bool__(self)', 'operator bool'],
])('%s is %s', (inCpp, inPython, name) => {
  const model = modelOf(cpp('qt5', { QThing: [inCpp] }), python('pyqt5', thing(inPython)));
  expect(classOf(model, 'QThing').members.map((row) => row.name)).toEqual([name]);
  expect(rowOf(model, `QThing::${name}`).columns.pyqt5!.names).toEqual([inPython.split('(')[0]]);
});

test('a reflected operator is the free function with the class on the right', () => {
  const free = { qualifiers: ['free' as const] };
  const model = modelOf(
    cpp('qt6', {
      QThing: [
        ['QThing operator*(const QThing &a, qreal f)', free],
        ['QThing operator*(qreal f, const QThing &a)', free],
      ],
    }),
    python('pyqt6', thing('__rmul__(self, f: float)', '__mul__(self, f: float)')),
  );
  expect(rowOf(model, 'QThing::operator*').overloads).toEqual([
    { qt6: [0], pyqt6: [1] },
    { qt6: [1], pyqt6: [0] },
  ]);
});

test('a spelling that is lost breaks code, and one that is gained does not', () => {
  const model = modelOf(
    cpp('qt6', { QThing: ['int exec()'] }),
    python('pyside6', thing('exec(self)', 'exec_(self)')),
    python('pyqt6', thing('exec(self)')),
  );
  expect(findingsOf(model, 'pyside6', 'pyqt6')).toMatchObject([
    { rule: 'renamed', severity: 'error', advice: 'Write exec' },
  ]);
  expect(port(model, 'pyqt6', 'pyside6')).toEqual(['info renamed QThing::exec']);
});

test("the bindings' twins share a row", () => {
  const model = modelOf(
    cpp('qt6', { QThing: ['void f()'] }),
    python('pyside6', `${thing('toPython(self)')}\nclass Signal:\n    def connect(self): ...`),
    python('pyqt6', `${thing('toPyDate(self)')}\nclass pyqtSignal:\n    def connect(self): ...`),
  );
  expect(port(model, 'pyqt6', 'pyside6')).toEqual(['error renamed QThing::toPython', 'error renamed Signal']);
});

test('a compound assignment that Python derives is no break', () => {
  const model = modelOf(
    cpp('qt5', { QThing: ['QThing operator+(int a)', 'QThing &operator+=(int a)'] }),
    python('pyqt5', thing('__add__(self, a: int)', '__iadd__(self, a: int)')),
    python('pyside2', thing('__add__(self, a: int)')),
  );
  expect(port(model, 'pyqt5', 'pyside2')).toEqual(['warning absent QThing::operator+=']);
});

describe('enum values', () => {
  const scoped = 'class QThing:\n    class Mode(enum.Enum):\n        Fast = ...  # type: QThing.Mode';
  const model = modelOf(
    cpp('qt6', { QThing: ['enum Mode { Fast }'] }),
    python('pyside6', scoped),
    python('pyqt5', 'class QThing:\n    class Mode(int):\n        Fast = ...  # type: QThing.Mode'),
    python('pyqt6', scoped),
  );

  test.each([
    ['pyqt5', ['Fast']],
    ['pyside6', ['Fast', 'Mode.Fast']],
    ['pyqt6', ['Mode.Fast']],
  ])('are spelled in %s as %j', (column, names) => {
    expect(rowOf(model, 'QThing::Fast').columns[column]!.names).toEqual(names);
  });

  test('break only where the name of the enum becomes needed', () => {
    expect(port(model, 'pyqt5', 'pyqt6')).toEqual([
      'error enum-scoping QThing::Fast',
      'error enum-scoping QThing::Mode',
    ]);
    expect(port(model, 'pyqt6', 'pyqt5')).toEqual([]);
  });
});

test('a free function that Qt moved into its namespace is one row', () => {
  const model = modelOf(
    cpp('qt6', { Qt: { kind: 'namespace', members: [['void endl()', { kind: 'function' }]] } }),
    python('pyqt5', 'def endl() -> None: ...\nclass Qt:\n    def other(self): ...'),
    python('pyqt6', 'class Qt:\n    def endl(self) -> None: ...\n    def other(self): ...'),
  );
  expect(port(model, 'pyqt5', 'pyqt6')).toEqual(['error moved-module Qt::endl']);
});

test.each(Object.values(BINDINGS))('scraped names cannot steer the doc links of $id', (binding) => {
  const owner = { name: 'QThing/../x?y', module: 'QtCore', page: 'javascript:alert(1)//a.html', members: [] };
  const url = binding.docUrl(owner, { name: '"><b>', kind: 'method', anchor: '"><b>' }, '6.9.0');
  expect(url ?? 'https://').toMatch(/^https:\/\/[^"<>?]*$/);
});

test('doc pages prove less than stubs do', () => {
  const docs = cpp('qt5', { QThing: ['void f()', 'void dropped()', ['void old()', { deprecated: true }]] });
  const stubs = python('pyside2', thing('f(self)'));
  const pages = { ...stubs, classes: stubs.classes.map((record) => ({ ...record, page: 'QThing.html' })) };
  expect(port(modelOf(docs, stubs), 'qt5', 'pyside2')).toEqual([
    'error absent QThing::dropped',
    'error absent QThing::old',
  ]);
  expect(port(modelOf(docs, pages), 'qt5', 'pyside2')).toEqual(['error absent QThing::dropped']);
});

test.each([
  ['PySide.QtGui.QPainterPath::Element', { name: 'Element' }],
  ['PySide.QtCore.qreal', { name: 'float' }],
  ["typing.Optional['QtCore.Qt.Key']", { name: 'Key' }],
  ['PyQt5.sip.array[bytes]', { name: 'bytes' }],
  ['list-of-QPoint', { name: 'list' }],
  ['(int, bool ok)', { name: 'tuple', args: [{ name: 'int' }, { name: 'bool' }] }],
])('the type %s', (type, expected) => {
  expect(BINDINGS.pyside1.neutralType(type)).toEqual(expected);
});
