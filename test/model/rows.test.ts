import { describe, expect, test } from 'vitest';
import { changesBetween } from '../../src/model/changes.ts';
import type { Snapshot } from '../../src/schema/snapshot.ts';
import { aligned, free, hidden, rowNames, verdict } from './align/sources.ts';
import { classOf, cpp, findingsOf, port, python, rowOf, thing } from './api.ts';

const f = ['void f()'];

describe('rows', () => {
  const overriding = (signature: string) =>
    python('pyqt5', `class QBase:\n    def f(self, n: int): ...\nclass QThing(QBase):\n    def ${signature}: ...`);

  test.each<[string, Snapshot, string[]]>([
    ['leave out what a binding repeats', overriding('f(self, n: int)'), []],
    ['keep an override that takes something else', overriding('f(self, n: str)'), ['f']],
    ['keep an override that C++ documents', cpp('qt5', { QBase: f, QThing: { bases: ['QBase'], members: f } }), ['f']],
  ])('%s', (_, snapshot, names) => {
    expect(rowNames(aligned(snapshot), 'QThing')).toEqual(names);
  });

  test('leave out what only the hidden docs have', () => {
    const model = aligned(hidden(cpp('qt5', { QThing: [...f, 'void g()'] })), python('pyqt5', thing('f(self)')));
    expect(rowNames(model, 'QThing')).toEqual(['f']);
  });

  test('give a class a constructor, and a namespace none', () => {
    const withKind = (kind: 'class' | 'namespace') =>
      rowNames(
        aligned(cpp('qt5', { QThing: { kind, members: f } }), python('pyqt5', thing('__init__(self)'))),
        'QThing',
      );
    expect([withKind('class'), withKind('namespace')]).toEqual([['QThing', 'f'], ['f']]);
  });

  test('call a special method an operator', () => {
    const { members } = classOf(
      aligned(cpp('pyqt5', { QThing: ['void f()', ['void __add__(int n)', { kind: 'method' }]] })),
      'QThing',
    );
    expect(members.map(({ kind }) => kind)).toEqual(['method', 'operator']);
  });

  test.each([
    [['6.7', '6.5', '6.8'], 'absent: added in Qt 6.5'],
    [['6.7', undefined], 'absent'],
    [[undefined, '6.7'], 'absent'],
  ])('date a member whose overloads came in %j', (versions, expected) => {
    const docs = cpp('qt6', { QThing: versions.map((since, n): [string, object] => [`void g(T${n} a)`, { since }]) });
    expect(verdict(aligned(docs, python('pyqt6', thing('f(self)'), { version: '6.4' })), 'QThing::g')).toBe(expected);
  });

  test("do not take a binding's release for Qt's", () => {
    const model = aligned(
      cpp('pyside6', { QThing: [['void g()', { since: '7.0' }]] }),
      python('pyqt6', thing('f(self)')),
    );
    expect(verdict(model, 'QThing::g')).toBe('absent');
  });

  test("take the origin of a binding's own class", () => {
    expect(rowOf(aligned(python('pyqt5', 'class Helper:\n    def f(self): ...')), 'Helper::f').origin).toBe(
      'binding-only',
    );
  });
});

describe('a difference', () => {
  test('needs two visible columns', () => {
    const model = aligned(hidden(cpp('qt5', { QThing: f })), python('pyqt5', { QtGui: thing('f(self)') }));
    expect(classOf(model, 'QThing').differences).toEqual([]);
  });

  test('reads as a sentence', () => {
    const model = aligned(
      cpp('qt5', { QThing: { module: 'QtGui', members: f } }),
      cpp('qt6', { QThing: ['void g()'] }),
    );
    expect(classOf(model, 'QThing').differences[0]!.message).toBe('The module is QtGui in Qt 5; QtCore in Qt 6.');
    expect(rowOf(model, 'QThing::f').differences[0]!.message).toBe('Present in Qt 5; absent in Qt 6.');
  });

  test('between two releases of C++ is due to the Qt version', () => {
    const model = aligned(
      { id: 'qt6-6.6', snapshot: cpp('qt6', { QThing: [...f, 'void g()'] }) },
      { id: 'qt6-6.9', snapshot: cpp('qt6', { QThing: f }) },
    );
    expect(rowOf(model, 'QThing::g').differences).toMatchObject([{ cause: 'qt-version' }]);
  });
});

describe('the cause of a change between two columns', () => {
  // Qt 6 moved the class. PyQt follows it, and PySide does the opposite.
  const stubs = thing('f(self)');
  const model = aligned(
    cpp('qt5', { QThing: { module: 'QtGui', members: f } }),
    cpp('qt6', { QThing: f }),
    python('pyqt5', { QtGui: stubs }),
    python('pyqt6', stubs),
    python('pyside2', stubs),
    python('pyside6', { QtGui: stubs }),
  );

  test.each([
    ['pyqt5', 'pyqt6', 'qt-version'],
    ['qt5', 'pyqt6', 'qt-version'],
    ['pyqt5', 'pyside2', 'binding'],
    ['pyside6', 'pyqt6', 'binding'],
  ])('from %s to %s is %s', (from, to, cause) => {
    expect(findingsOf(model, from, to).filter(({ rule }) => rule === 'moved-module')).toMatchObject([{ cause }]);
  });

  test('is never Qt where the docs are at fault', () => {
    const entry = classOf(model, 'QThing');
    const differences = entry.differences.map((each) => ({ ...each, cause: 'docs' as const }));
    expect(changesBetween({ ...entry, differences }, undefined, model.columns[0]!, model.columns[1]!)).toMatchObject([
      { cause: 'docs' },
    ]);
  });
});

test('a column that cannot tell meets no change', () => {
  const model = aligned(cpp('qt4', { QThing: [] }), cpp('qt5', { QThing: f }), cpp('qt6', { QThing: ['void g()'] }));
  expect([port(model, 'qt4', 'qt6'), port(model, 'qt6', 'qt4')]).toEqual([[], []]);
});

describe("a name that follows the language's idiom", () => {
  const docs = cpp('qt5', {
    QThing: ['QThing()', 'QThing operator+(int n)', 'void exec()'],
    QtCore: { kind: 'module', members: [free('void qFree()')] },
  });
  const stubs = python('pyqt5', thing('__init__(self)', '__add__(self, n: int) -> QThing', 'exec_(self)'));

  test('is noted once, and not for a constructor', () => {
    expect(port(aligned(docs, stubs), 'qt5', 'pyqt5')).toEqual([
      'info renamed QThing::exec',
      'info renamed QThing::operator+',
    ]);
  });

  test('is not noted between two releases of one binding', () => {
    const release = (name: string) => ({
      id: `pyqt5-${name}`,
      snapshot: python('pyqt5', thing(`__${name}__(self, n: int)`)),
    });
    expect(port(aligned(release('div'), release('truediv')), 'pyqt5-div', 'pyqt5-truediv')).toEqual([]);
  });
});
