import { describe, expect, test } from 'vitest';
import { Comparison } from '../../../src/model/align/comparison.ts';
import { CppIndex } from '../../../src/model/align/cpp-index.ts';
import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { classOf, cpp, python, rowOf, thing } from '../api.ts';
import { aligned, free, ran, rowNames } from './sources.ts';

const PLAIN = cpp('qt6', { QThing: ['enum Mode { Fast }'] });
const SCOPED = cpp('qt6', { QThing: [['enum Mode { Fast }', { qualifiers: ['scoped'] }]] });
const enums = (...names: string[]) =>
  `class QThing:\n${names.map((name) => `    class ${name}(enum.Enum):\n        Fast = 1`).join('\n')}`;
const constant = python('pyqt6', 'class QThing:\n    Fast: int');

describe('the row of an enum value', () => {
  test.each([
    ['is bare for a plain enum', [PLAIN, python('pyqt6', enums('Mode'))], ['Fast', 'Mode']],
    ['names a scoped enum', [SCOPED, python('pyqt6', enums('Mode'))], ['Mode', 'Mode::Fast']],
    [
      'names an enum that any version scopes',
      [SCOPED, cpp('qt5', { QThing: ['enum Mode { Fast }'] })],
      ['Mode', 'Mode::Fast'],
    ],
    ['holds a constant that repeats a scoped value', [SCOPED, constant], ['Mode', 'Mode::Fast']],
    ['holds a value whose enum the binding renamed', [PLAIN, python('pyqt6', enums('Pace'))], ['Fast', 'Mode', 'Pace']],
    [
      'does not hold a namesake in a second enum',
      [PLAIN, python('pyqt6', enums('Mode', 'Pace'))],
      ['Fast', 'Mode', 'Pace', 'Pace::Fast'],
    ],
    ['names an enum that C++ lacks', [python('pyqt6', enums('Pace'))], ['Pace', 'Pace::Fast']],
    [
      'is bare for a new value of a plain enum',
      [cpp('qt6', { QThing: ['enum Mode { Slow }'] }), python('pyqt6', enums('Mode'))],
      ['Fast', 'Mode', 'Slow'],
    ],
    [
      'does not hold a method of its name',
      [SCOPED, python('pyqt6', thing('Fast(self)'))],
      ['Fast', 'Mode', 'Mode::Fast'],
    ],
  ])('%s', (_, sources, rows) => {
    expect(rowNames(aligned(...sources), 'QThing')).toEqual(rows);
  });

  test('names a scoped enum that is no member', () => {
    const members: ApiMember[] = [
      { name: 'Mode', kind: 'enum', qualifiers: ['free', 'scoped'] },
      { name: 'Fast', kind: 'enum-value', enum: 'Mode', qualifiers: ['free'] },
    ];
    const model = aligned({ ...PLAIN, classes: [{ name: 'QThing', module: 'QtCore', members }] });
    expect(rowNames(model, 'QtCore')).toEqual(['Mode', 'Mode::Fast']);
  });
});

describe('an enum value is spelled', () => {
  const live = (access: object) =>
    ran(python('pyqt6', enums('Mode')), {
      QThing: { enums: { Mode: { values: ['Fast'], scoped: true, unscoped: true, ...access } } },
    });
  test.each([
    [
      'bare for a plain enum',
      cpp('qt5', { QThing: ['enum Mode { Fast }', ['enum Pace { Slow }', { qualifiers: ['scoped'] }]] }),
      ['Fast'],
    ],
    ['with its enum where that is scoped', python('pyqt6', enums('Mode')), ['Mode.Fast']],
    ['both ways where the binding forgives', python('pyside6', enums('Mode')), ['Fast', 'Mode.Fast']],
    ['both ways where both ran', live({}), ['Fast', 'Mode.Fast']],
    ['bare where only that ran', live({ scoped: false }), ['Fast']],
    ['with its enum where only that ran', live({ unscoped: false }), ['Mode.Fast']],
    ['with its enum where it is the exception', live({ scopedOnly: ['Fast'] }), ['Mode.Fast']],
  ])('%s', (_, source, names) => {
    const model = aligned(PLAIN, source);
    expect(rowOf(model, 'QThing::Fast').columns[model.columns[1]!.id]!.names).toEqual(names);
  });
});

test('a free function shares the row of one that moved into the Qt namespace', () => {
  const model = aligned(
    cpp('qt6', { Qt: { kind: 'namespace', members: [['void endl()', { kind: 'function' }], 'enum Mode { qOther }'] } }),
    python(
      'pyqt5',
      'def endl(): ...\ndef qOther(): ...\nclass Qt:\n    def f(self): ...\nclass QThing:\n    def endl(self): ...',
    ),
  );
  expect(rowOf(model, 'Qt::endl').columns.pyqt5).toMatchObject({ status: 'present', owner: 'QtCore' });
  expect([rowNames(model, 'QtCore'), rowNames(model, 'QThing')]).toEqual([['qOther'], ['endl']]);
});

test("a binding's machinery is listed apart", () => {
  const model = aligned(
    cpp('qt5', { QThing: ['void f()', '~QThing()'] }),
    python('pyqt5', thing('f(self)', '_hook(self)')),
  );
  expect(classOf(model, 'QThing').plumbing).toEqual({ pyqt5: ['_hook'] });
});

test('naming rules see the C++ API of their own Qt first', () => {
  const snapshots = [
    cpp('qt5', { QThing: ['int setSize()'] }),
    cpp('qt6', { QThing: ['long setSize()'], QOther: [free('void qFree()')] }),
  ];
  const index = new CppIndex(
    new Comparison(
      snapshots.map((snapshot) => ({ id: snapshot.binding, snapshot })),
      () => [],
    ).sides,
  );
  const scope = index.preferring('qt5').scopeOf('QThing')!;
  expect(scope.overloads('setSize')).toMatchObject([{ result: 'int' }]);
  expect(scope.namesLike('set_size')).toEqual(['setSize']);
  expect(index.scopeOf('')!.overloads('qFree')).toHaveLength(1);
  expect(index.scopeOf('QNone')).toBeUndefined();
});

test('a flags type of a scoped enum keeps its own name', () => {
  const model = aligned(
    cpp('qt6', {
      QThing: [
        ['enum Mode { Fast }', { qualifiers: ['scoped'] }],
        ['void Modes()', { kind: 'flags', enum: 'Mode' }],
      ],
    }),
  );
  expect(rowOf(model, 'QThing::Modes').columns.qt6!.names).toEqual(['Modes']);
});

test('a plain enum beside a scoped one is not scoped', () => {
  const model = aligned(
    cpp('qt6', { QThing: [['enum Pace { Slow }', { qualifiers: ['scoped'] }], 'enum Mode { Fast }'] }),
  );
  expect(rowOf(model, 'QThing::Fast').columns.qt6!.names).toEqual(['Fast']);
});

test('an enum that one version scopes differs in its scoping', () => {
  const model = aligned(
    cpp('qt5', { QThing: ['enum Mode { Fast }'] }),
    ran(python('pyqt6', enums('Mode')), {
      QThing: { enums: { Mode: { values: ['Fast'], scoped: true, unscoped: true } } },
    }),
    SCOPED,
  );
  const { groups } = rowOf(model, 'QThing::Mode').differences.find(({ rule }) => rule === 'enum-scoping')!;
  expect(groups.find(({ columns }) => columns.includes('qt6'))!.columns).toEqual(['qt6']);
});
