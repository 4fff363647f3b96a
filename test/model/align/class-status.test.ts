import { expect, test } from 'vitest';
import type { Source } from '../../../src/model/align/side.ts';
import type { Snapshot } from '../../../src/schema/snapshot.ts';
import { classOf, cpp, python, thing } from '../api.ts';
import { aligned, hidden, ran, verdict } from './sources.ts';

const f = ['void f()'];
const MANY = { wholeModules: ['QtCore', 'QtGui', 'QtWidgets', 'QtXml', 'QtSvg', 'QtHelp'] };
const NESTED = cpp('qt5', { QThing: f, 'QThing::Part': f });
const IN_SQL = { module: 'QtSql', members: f };
const OTHER = 'class QOther:\n    def f(self): ...';

test.each<[string, (Source | Snapshot)[], string, string]>([
  [
    'is in a module that was not kept',
    [NESTED, cpp('qt6', {}, { elsewhere: { QtSql: ['QThing'] } })],
    'QThing',
    'present: in QtSql, whose members were not read',
  ],
  [
    'became an alias',
    [NESTED, cpp('qt6', { QThing: [['void Part()', { kind: 'typedef' }]] })],
    'QThing::Part',
    'present: an alias of another type',
  ],
  [
    'became a function',
    [NESTED, cpp('qt6', { QThing: ['void Part()'] })],
    'QThing::Part',
    'present: no class here, but a function, value or enum',
  ],
  [
    'is missing from a few modules',
    [NESTED, cpp('qt6', {})],
    'QThing',
    'absent: it is not in QtCore or QtGui or QtWidgets, and no other module was read',
  ],
  ['is missing from many modules', [NESTED, cpp('qt6', {}, MANY)], 'QThing', 'absent'],
  [
    'is missing, and the other modules are listed',
    [NESTED, cpp('qt6', {}, { elsewhere: { QtSql: ['QOther'] } })],
    'QThing',
    'absent',
  ],
  [
    'is nested in a partial one',
    [NESTED, cpp('qt6', { QThing: { partial: 'cut', members: f }, 'QA::B': f })],
    'QThing::Part',
    'unknown: cut',
  ],
  [
    'is nested, in a source without nested classes',
    [NESTED, cpp('qt6', { QThing: f })],
    'QThing::Part',
    'unknown: this source lists no nested classes',
  ],
  ['is nested, in a source with others', [NESTED, cpp('qt6', { QThing: f, 'QA::B': f })], 'QThing::Part', 'absent'],
  ['is nested in an absent one', [NESTED, cpp('qt6', {})], 'QThing::Part', 'absent'],
  [
    'is nested, and did not run',
    [NESTED, ran(python('pyqt5', thing('f(self)')), { QThing: {} })],
    'QThing::Part',
    'absent',
  ],
  [
    'is a string in Python',
    [cpp('qt5', { QString: f }), python('pyqt5', OTHER, MANY)],
    'QString',
    "absent: the language's own type takes its place",
  ],
  ['is a container that C++ dropped', [cpp('qt5', { QList: f }), cpp('qt6', {}, MANY)], 'QList', 'absent'],
  [
    'is in a binding of the same Qt',
    [NESTED, python('pyqt6', thing('f(self)')), cpp('qt6', {})],
    'QThing',
    'unknown: not in the C++ docs, but PyQt6 has it',
  ],
  [
    'is in an unread module of such a binding',
    [NESTED, python('pyqt6', OTHER, { elsewhere: { QtCore: ['QThing'] } }), cpp('qt6', {})],
    'QThing',
    'unknown: not in the C++ docs, but PyQt6 has it',
  ],
  [
    'is in an unread module of older C++ docs',
    [cpp('qt4', { QThing: f }), cpp('qt5', {}, { elsewhere: { QtSql: ['QThing'] } }), cpp('qt6', {}, MANY)],
    'QThing',
    'absent',
  ],
  [
    'is in a sibling binding alone',
    [python('pyside6', thing('f(self)')), python('pyqt6', OTHER, MANY)],
    'QThing',
    'absent',
  ],
  [
    'is in no C++ docs',
    [python('pyqt5', thing('f(self)')), cpp('qt6', {})],
    'QThing',
    'unknown: the C++ docs of every version leave it out',
  ],
  [
    "is in an unread module of the binding's Qt",
    [cpp('qt6', { QThing: f }), cpp('qt5', { QThing: IN_SQL }), python('pyqt5', OTHER)],
    'QThing',
    'unknown: QtSql was not read whole',
  ],
  [
    "is listed in an unread module of the binding's Qt",
    [NESTED, hidden(cpp('qt6', {}, { elsewhere: { QtSql: ['QThing'] } })), python('pyqt6', OTHER)],
    'QThing',
    'unknown: QtSql was not read whole',
  ],
  [
    'is in an unread module of a sibling',
    [
      NESTED,
      python('pyqt5', thing('f(self)')),
      python('pyside6', OTHER, { elsewhere: { QtSql: ['QThing'] } }),
      python('pyqt6', OTHER),
    ],
    'QThing',
    'unknown: QtSql was not read whole',
  ],
  [
    'is in an unread module of an older binding',
    [
      cpp('qt5', { QThing: f }),
      python('pyqt5', OTHER, { elsewhere: { QtSql: ['QThing'] } }),
      python('pyqt6', OTHER, MANY),
    ],
    'QThing',
    'absent',
  ],
  [
    'is a widget that Qt 4 would have in QtGui',
    [cpp('qt5', { QThing: { module: 'QtWidgets', members: f } }), cpp('qt4', {}, { wholeModules: ['QtCore'] })],
    'QThing',
    'unknown: QtGui was not read whole',
  ],
  [
    'is in a module that Qt 4 calls the same',
    [cpp('qt5', { QThing: IN_SQL }), cpp('qt4', {})],
    'QThing',
    'unknown: QtSql was not read whole',
  ],
])('a class that %s', (_, sources, key, expected) => {
  expect(verdict(aligned(...sources), key)).toBe(expected);
});

test('only a column that ran has measured evidence', () => {
  const stubs = (binding: 'pyqt5' | 'pyside2') => python(binding, thing('f(self)'));
  const model = aligned(cpp('qt5', { QThing: f, QLost: f }), stubs('pyside2'), ran(stubs('pyqt5'), { QThing: {} }));
  for (const key of ['QThing', 'QLost']) {
    const { pyside2, pyqt5 } = classOf(model, key).columns;
    expect([pyside2!.evidence, pyqt5!.evidence]).toEqual(['documented', 'measured']);
  }
});

test("a decorator that is a function here shares the class's entry", () => {
  const model = aligned(python('pyside6', 'class Slot:\n    def f(self): ...'), python('pyqt6', 'def pyqtSlot(): ...'));
  expect(classOf(model, 'Slot').columns.pyqt6).toMatchObject({ names: ['pyqtSlot'], reason: 'it is a function here' });
});

test('a flags type is a member, even where it has a class of its own', () => {
  const stubs = python('pyqt5', `${thing('f(self)')}\n    class Part:\n        def g(self): ...`);
  stubs.classes.find(({ name }) => name === 'QThing')!.members.push({ name: 'Part', kind: 'flags' });
  expect(aligned(stubs).classes.map(({ key }) => key)).toEqual(['QThing']);
});

test('the fullest record of a class speaks for it', () => {
  const [small, large] = [thing('f(self)'), thing('f(self)', 'g(self)')];
  const moduleOf = (stubs: Record<string, string>) => classOf(aligned(python('pyqt5', stubs)), 'QThing').module;
  expect([moduleOf({ QtCore: small, QtGui: large }), moduleOf({ QtCore: large, QtGui: small })]).toEqual([
    'QtGui',
    'QtCore',
  ]);
});

test('a template is not its own base', () => {
  const model = aligned(cpp('qt6', { QThing: { bases: ['QThing<void>', 'QBase'], members: f } }));
  expect(classOf(model, 'QThing').bases).toEqual(['QBase']);
});

test.each([
  ['qt6', 'qt6-6.6', 'Qt 6.6'],
  ['pyqt6', 'pyqt6-6.6', 'PyQt6 6.6'],
  ['pyqt6', 'pyqt6-6.6-2', 'PyQt6 6.6 (source 2)'],
  ['pyqt6', 'pyqt6-unknown', 'PyQt6 (version unknown)'],
  ['pyqt6', 'pyqt6-unknown-2', 'PyQt6 (source 2)'],
] as const)('a column of %s with the id %s is labelled %s', (binding, id, label) => {
  const { columns } = aligned({ id, snapshot: cpp(binding, {}, { attribution: 'Some authors' }) });
  expect(columns).toMatchObject([{ label, attribution: 'Some authors' }]);
});

test('an alias is in the module of the class that declares it', () => {
  const model = aligned(NESTED, cpp('qt6', { QThing: { module: 'QtGui', members: ['void Part()'] } }));
  expect(classOf(model, 'QThing::Part').columns.qt6!.module).toBe('QtGui');
});

test('a nested class stays one beside a method of its name', () => {
  const stubs = python('pyqt5', `${thing('Part(self)')}\n    class Part:\n        def g(self): ...`);
  expect(aligned(stubs).classes.map(({ key }) => key)).toEqual(['QThing', 'QThing::Part']);
});
