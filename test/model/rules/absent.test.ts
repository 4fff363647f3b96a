import { expect, test } from 'vitest';
import { compare } from '../../../src/model/assemble.ts';
import { cpp, findingsOf, modelOf, python, thing } from '../api.ts';
import { firstOf, measured, shown, splits, told } from './support.ts';

const KEPT = 'void kept()';
const BARE = thing('kept(self)');
const lost = (member) => modelOf(cpp('qt5', { QThing: [KEPT, member] }), cpp('qt6', { QThing: [KEPT] }));

test.each([
  ['a typedef', ['void Alias()', { kind: 'typedef', params: undefined }]],
  ['a macro', ['void Q_THING()', { kind: 'macro' }]],
  ['an assignment', 'QThing &operator=(const QThing &other)'],
])('%s is not missed in another language', (_, member) => {
  const model = modelOf(cpp('qt5', { QThing: [KEPT, 'void f()', member] }), python('pyqt5', BARE));
  expect(findingsOf(model, 'qt5', 'pyqt5').map(({ key }) => key)).toEqual(['QThing::f']);
});

test('a Python property, or a special method, is no loss in C++', () => {
  const stubs = `${thing('kept(self)', '__copy__(self)')}\n    @property\n    def size(self) -> int: ...`;
  const model = modelOf(cpp('qt6', { QThing: [KEPT] }), python('pyqt6', stubs));
  expect([...splits(model, 'absent'), ...splits(model, 'binding-only')]).toEqual([]);
});

test.each([
  [['void f()', { qualifiers: ['compat'] }], ' [qt3-support]'],
  [['void Modes()', { kind: 'flags', params: undefined }], ' [flags-types]'],
  ['const_iterator begin()', ' [stl-iterators]'],
  ['int &rx()', ' [reference-accessors]'],
  ['CGSize toCGSize()', ' [platform-conversions]'],
  ['int qHash()', ' [hashing]'],
  [['void f()', { qualifiers: ['protected'] }], ' [protected-members]'],
  ['void f()', ''],
])('the loss of %j has the pattern%s', (member, pattern) => {
  expect(splits(lost(member), 'absent')).toEqual([`present: qt5; absent: qt6${pattern}`]);
});

test.each([
  ['a method', 'void f()', 'error: QThing::f is absent in Qt 6.'],
  ['a hash', 'int qHash()', 'warning: QThing::qHash is absent in Qt 6.'],
])('losing %s', (_, member, expected) => expect(told(lost(member), 'qt5', 'qt6', 'absent')).toEqual([expected]));

test('it is a warning where the language steps in', () => {
  const model = modelOf(
    cpp('qt6', { QString: [KEPT], QThing: ['QThing operator+(int n)', 'QThing &operator+=(int n)'] }),
    python('pyqt6', thing('__add__(self, n: int)')),
  );
  expect(told(model, 'qt6', 'pyqt6', 'absent')).toEqual([
    "warning: QString is absent in PyQt6: the language's own type takes its place.",
    'warning: QThing::operator+= is absent in PyQt6: Python falls back on the plain operator, which makes a new object.',
  ]);
});

test("a binding's own class or member is absent within its family, and binding-only outside it", () => {
  const own = `${thing('kept(self)', 'toTuple(self)', '__repr__(self)')}\nclass Helper:\n    def f(self): ...`;
  const model = modelOf(
    cpp('qt6', { QThing: [KEPT] }),
    python('pyside2', own),
    python('pyside6', BARE),
    python('pyqt6', BARE),
  );
  const met = (to) => findingsOf(model, 'pyside2', to).map(({ rule, key }) => `${rule} ${key}`);
  expect(met('pyside6')).toEqual(['absent Helper', 'absent QThing::toTuple']);
  expect(met('pyqt6')).toEqual(['binding-only Helper', 'binding-only QThing::toTuple']);
});

test('an absence is measured only if it is so in every column that lacks the member', () => {
  const sources = [shown(cpp('qt5', { QThing: [KEPT, 'void f()'] })), measured(python('pyqt5', BARE), ['kept'])];
  expect(firstOf(compare(sources), 'absent').evidence).toBe('measured');
  expect(firstOf(compare([...sources, shown(python('pyside2', BARE))]), 'absent').evidence).toBe('documented');
});

test.each([
  ['6.8', 'qt-version'],
  ['6.2', 'binding'],
])('what came in Qt %s and a binding of 6.4 lacks is due to the %s', (since, cause) => {
  const model = modelOf(
    cpp('qt6', { QThing: [KEPT, ['void f()', { since }]] }),
    python('pyqt6', BARE, { version: '6.4' }),
  );
  expect(firstOf(model, 'absent').cause).toBe(cause);
});

test.each([
  ['6.10', 'qt-version'],
  ['6.12', 'binding'],
])('what two bindings of 6.12 have beyond the docs, and one of %s lacks, is due to the %s', (version, cause) => {
  const fresh = thing('kept(self)', 'fresh(self)');
  const model = compare([
    shown(cpp('qt6', { QThing: [KEPT] })),
    shown(python('pyqt6', fresh, { version: '6.12' })),
    shown(python('pyside6', fresh, { version: '6.12' })),
    { id: 'pyside6-other', snapshot: python('pyside6', BARE, { version }) },
  ]);
  expect(firstOf(model, 'absent').cause).toBe(cause);
});
