import { describe, expect, test } from 'vitest';
import type { Source } from '../../../src/model/align/side.ts';
import { compare } from '../../../src/model/assemble.ts';
import type { ApiMember, Snapshot } from '../../../src/schema/snapshot.ts';
import { cpp, python, rowOf, thing } from '../api.ts';
import { aligned, free, hidden, ran, verdict } from './sources.ts';

const f = ['void f()'];
const declares = (...members: (string | [string, Partial<ApiMember>])[]) => cpp('qt5', { QThing: [...f, ...members] });
const stubs = (...signatures: string[]) => python('pyqt5', thing('f(self)', ...signatures));
const globals = (binding: 'qt5' | 'qt6', module: string, declaration: string, header = {}) =>
  cpp(binding, { [module]: { kind: 'module', module, members: [free(declaration)] } }, header);

type Case = [string, (Source | Snapshot)[], string];

describe('a free function that the last source lacks', () => {
  const before = globals('qt5', 'QtCore', 'void qLost()');
  test.each<Case>([
    ['in a module read whole', [globals('qt6', 'QtCore', 'void qKept()')], 'absent'],
    [
      'in a module read in part',
      [globals('qt6', 'QtCore', 'void qKept()', { wholeModules: ['QtGui'] })],
      'unknown: QtCore was not read whole',
    ],
    ['in docs with no header pages', [cpp('qt6', { QThing: f })], 'unknown: this source lists no free functions'],
    ["in docs with another module's header pages", [globals('qt6', 'QtGui', 'void qKept()')], 'absent'],
    ['in stubs that have others', [python('pyqt5', 'def qKept(): ...')], 'absent'],
    [
      "in stubs that have only another module's",
      [python('pyqt5', { QtGui: 'def qKept(): ...' })],
      'unknown: this source lists no free functions',
    ],
  ])('%s', (_, sources, expected) => {
    expect(verdict(aligned(before, ...sources), 'qLost')).toBe(expected);
  });
});

const SIGNAL = declares(['void rang()', { kind: 'signal' }]);
const EQUALS = declares('bool operator==(QThing other)');
const PROPERTY = declares(['int size()', { kind: 'property', accessors: ['f', 'setSize'] }]);
const withBase = (base: object) =>
  cpp('qt6', { QThing: { bases: ['QBase'], members: f }, QBase: { members: f, ...base } });
const ADDS = declares('void operator+=(int n)');

test.each<[string, ...Case]>([
  ['QThing', 'is a constructor', [declares('QThing()'), stubs()], 'unknown: no constructor is listed'],
  ['rang', 'is a signal, where none is listed', [SIGNAL, stubs()], 'unknown: this source lists no signals'],
  [
    'rang',
    'is a signal, where others are',
    [SIGNAL, cpp('pyqt5', { QThing: [['void other()', { kind: 'signal' }]] })],
    'absent',
  ],
  ['rang', 'is a signal that did not run', [SIGNAL, ran(stubs(), { QThing: { members: ['f'] } })], 'absent'],
  ['rang', 'is a signal that C++ dropped', [SIGNAL, cpp('qt6', { QThing: f })], 'absent'],
  [
    'operator==',
    'compares, where nothing does',
    [EQUALS, stubs()],
    'unknown: this source lists no comparison operators',
  ],
  [
    'operator==',
    'compares, where others do',
    [EQUALS, python('pyqt5', `${thing('f(self)')}\nclass QOther:\n    def __eq__(self, other): ...`)],
    'absent: it has only the default of every Python object',
  ],
  ['operator==', 'compares, and C++ dropped it', [EQUALS, cpp('qt6', { QThing: f })], 'absent'],
  [
    'operator+=',
    'assigns, beside its plain operator',
    [ADDS, stubs('__add__(self, n)')],
    'absent: Python falls back on the plain operator, which makes a new object',
  ],
  ['operator+=', 'assigns, without it', [ADDS, stubs()], 'absent'],
  [
    '__bool__',
    'is the truth of what has a length',
    [python('pyside2', thing('__bool__(self)')), stubs('__len__(self)')],
    'absent: its truth follows its length',
  ],
  ['__bool__', 'is the truth of what has none', [python('pyside2', thing('__bool__(self)')), stubs()], 'absent'],
  [
    '_hook',
    'is named like machinery',
    [declares('void _hook()'), stubs('_hook(self)')],
    "unknown: it has the name, as part of the binding's own machinery",
  ],
  [
    'g',
    'a run could not decide',
    [declares('void g()'), ran(stubs(), { QThing: { members: ['f'], undecided: ['g'] } })],
    'unknown: the source omits it, and a run could not tell',
  ],
  [
    'g',
    'a class takes away from its base',
    [declares('void g()'), ran(stubs(), { QThing: { bases: ['QBase'], disabled: ['g'] }, QBase: { members: ['g'] } })],
    'absent',
  ],
  ['g', 'is older than the column', [declares(['void g()', { since: '5.2' }]), stubs()], 'absent'],
  [
    'g',
    'may be in a partial base',
    [declares('void g()'), withBase({ partial: 'cut' })],
    'unknown: its base QBase was read in part',
  ],
  [
    'g',
    'may be in a blank base',
    [declares('void g()'), withBase({ members: [] })],
    'unknown: its base QBase was read in part',
  ],
  [
    'operator=',
    'is never inherited',
    [declares('void operator=(int n)'), withBase({ members: ['void operator=(int n)'] })],
    'unknown: C++ declares this implicitly, and the docs may leave it out',
  ],
  [
    'g',
    'may be in a base that only C++ names',
    [
      cpp('qt5', { QThing: { bases: ['QBase'], members: ['void g()'] }, QBase: { module: 'QtSql', members: f } }),
      cpp('pyqt5', { QThing: f }),
    ],
    'unknown: its base QBase was not read',
  ],
  [
    'g',
    'cannot be in a base that the binding lacks',
    [cpp('qt5', { QThing: { bases: ['QBase'], members: ['void g()'] }, QBase: f }), cpp('pyqt5', { QThing: f })],
    'absent',
  ],
  [
    'size',
    'is a property with an access function',
    [PROPERTY, stubs()],
    'present: a Qt property, reached through its access functions',
  ],
  [
    'size',
    'is a property without one',
    [PROPERTY, python('pyqt5', thing('g(self)'))],
    'unknown: a Qt property, which may be reachable by name through the meta-object system',
  ],
  [
    'g',
    'only instances have',
    [ran(stubs(), { QThing: { members: [{ name: 'g', kind: 'signal', instanceOnly: true }, 'h'] } })],
    'present: on instances only, through the meta-object',
  ],
  [
    'h',
    'stands beside such a one',
    [ran(stubs(), { QThing: { members: [{ name: 'g', kind: 'signal', instanceOnly: true }, 'h'] } })],
    'present',
  ],
  [
    'f',
    'the stubs declare on the class',
    [ran(stubs(), { QThing: { members: [{ name: 'f', kind: 'signal', instanceOnly: true }] } })],
    'present',
  ],
  [
    'g',
    'a later binding has',
    [declares('void g()'), python('pyqt6', thing('g(self)')), cpp('qt6', { QThing: f })],
    'unknown: not in the C++ docs, but PyQt6 has it',
  ],
  [
    'g',
    'two newer bindings have',
    [
      python('pyqt6', thing('g(self)'), { version: '6.12' }),
      python('pyside6', thing('g(self)'), { version: '6.12' }),
      cpp('qt6', { QThing: f }),
    ],
    'unknown: newer than these docs: it is in bindings of Qt 6.12',
  ],
  [
    'g',
    'two bindings of the same Qt have',
    [python('pyqt6', thing('g(self)')), python('pyside6', thing('g(self)')), cpp('qt6', { QThing: f })],
    'unknown: not in the C++ docs, but PyQt6 has it',
  ],
  [
    'g',
    'one project has carried along',
    [python('pyqt5', thing('g(self)')), python('pyqt6', thing('g(self)')), cpp('qt6', { QThing: f })],
    'absent',
  ],
])('QThing::%s, which %s', (name, _, sources, expected) => {
  expect(verdict(aligned(...sources), `QThing::${name}`)).toBe(expected);
});

test('the headers contradict the C++ docs', () => {
  const sources = [declares('void g()'), cpp('qt6', { QThing: f })].map((snapshot) => ({
    id: snapshot.binding,
    snapshot,
  }));
  const model = compare(sources, () => [{ binding: 'qt6', qtVersion: '6.4' }]);
  expect(verdict(model, 'QThing::g')).toBe('unknown: undocumented, but the headers of Qt 6.4 declare it');
});

test("a namespace's operator may be kept with an operand", () => {
  const model = aligned(
    cpp('qt5', { QThing: { kind: 'namespace', members: ['int operator|(int a, int b)'] } }),
    stubs(),
  );
  expect(verdict(model, 'QThing::operator|')).toMatch(/^unknown: a binding would keep this operator/);
});

test('a cell says where the column keeps the member', () => {
  const model = aligned(
    cpp('qt5', { QThing: ['void f()', 'void g()'], QtCore: { kind: 'module', members: [free('void qFree()')] } }),
    python('pyqt5', {
      QtCore: 'def qFree(): ...\nclass QBase:\n    def g(self): ...',
      QtGui: 'class QThing(QBase):\n    def f(self): ...',
    }),
  );
  const place = (key: string) => {
    const { module, inheritedFrom, owner, evidence } = rowOf(model, key).columns.pyqt5!;
    return { module, inheritedFrom, owner, evidence };
  };
  expect(['QThing::f', 'QThing::g', 'qFree'].map(place)).toEqual([
    { module: 'QtGui', evidence: 'documented' },
    { module: 'QtGui', inheritedFrom: 'QBase', evidence: 'documented' },
    { module: 'QtCore', evidence: 'documented' },
  ]);
});

describe('behind a base that C++ has and the stubs do not', () => {
  const docs = hidden(cpp('qt5', { QBase: f }));
  const derived = (binding: 'pyqt5' | 'pyside2', name: string) =>
    python(binding, `class QThing(QBase):\n    def ${name}(self): ...`);

  test('two bindings prove no absence', () => {
    expect(verdict(aligned(docs, derived('pyside2', 'g'), derived('pyqt5', 'h')), 'QThing::g')).toMatch(/^unknown/);
  });

  test('nor do two releases, if the class itself is partial', () => {
    const after = derived('pyqt5', 'h');
    after.classes.find(({ name }) => name === 'QThing')!.partial = 'cut';
    const both = hidden(cpp('qt5', { QBase: f, QThing: f }));
    const model = aligned(both, { id: 'pyqt5-1', snapshot: derived('pyqt5', 'g') }, { id: 'pyqt5-2', snapshot: after });
    expect(verdict(model, 'QThing::g')).toBe('unknown: cut');
  });
});

test('a base that was read in part leaves two releases in doubt', () => {
  const release = (name: string) => {
    const snapshot = cpp('pyqt5', {
      QThing: { bases: ['QBase'], members: [`void ${name}()`] },
      QBase: { partial: 'cut', members: f },
    });
    return { id: `pyqt5-${name}`, snapshot };
  };
  expect(verdict(aligned(hidden(cpp('qt5', { QBase: f })), release('g'), release('h')), 'QThing::g')).toMatch(
    /^unknown/,
  );
});

test('without the C++ docs, an unread base leaves two releases in doubt', () => {
  const release = (name: string) => ({
    id: `pyqt5-${name}`,
    snapshot: cpp('pyqt5', { QThing: { bases: ['QBase'], members: [`void ${name}()`] } }),
  });
  expect(verdict(aligned(release('g'), release('h')), 'QThing::g')).toMatch(/^unknown/);
});

test('a member is in the module of the record that declares it', () => {
  const model = aligned(python('pyqt5', { QtCore: thing('f(self)', 'g(self)'), QtGui: thing('h(self)') }));
  expect(rowOf(model, 'QThing::h').columns.pyqt5!.module).toBe('QtGui');
});

test("an operator whose overloads are all on another class's row is not absent from its own", () => {
  const docs = cpp('qt5', {
    QStream: ['QStream &operator>>(int &n)'],
    QKite: [free('QStream &operator>>(QStream &stream, QKite &kite)')],
  });
  const stub = python(
    'pyqt5',
    'class QStream:\n    def __rshift__(self, kite: QKite) -> QStream: ...\nclass QKite: ...',
  );
  const model = aligned(docs, stub);
  expect(verdict(model, 'QKite::operator>>')).toMatch(/^present/);
  expect(verdict(model, 'QStream::operator>>')).toMatch(/^unknown: its source lists this operator/);
});
