import { describe, expect, test } from 'vitest';
import { compare } from '../../../src/model/assemble.ts';
import { lostModule, moduleGap } from '../../../src/model/modules.ts';
import type { Inventory } from '../../../src/schema/inventory.ts';
import type { Snapshot } from '../../../src/schema/snapshot.ts';
import { classOf, cpp, port, python, rowOf, thing } from '../api.ts';
import { aligned, free, hidden, rowNames, verdict } from './sources.ts';

const f = ['void f()'];
const inModule = (module: string, members: (string | [string, object])[] = f) => ({ module, members });
const keysOf = ({ classes }: { classes: { key: string }[] }) => classes.map(({ key }) => key);

describe('two classes of one name', () => {
  const WHOLE = { wholeModules: ['QtPlots', 'QtCurves'] };
  const older = cpp('qt5', { QThing: inModule('QtPlots') }, WHOLE);
  const stubs = (binding: 'pyside6' | 'pyqt6', inPlots: string[]) =>
    python(
      binding,
      {
        QtPlots: thing(...inPlots),
        QtCurves: `${thing('f(self)', 'g(self)', 'h(self)')}\n    class Part:\n        def p(self): ...\nclass QLine(QThing):\n    def l(self): ...`,
      },
      WHOLE,
    );
  const model = aligned(older, stubs('pyside6', ['f(self)', 'g(self)']), stubs('pyqt6', ['f(self)']));

  test('leave the bare key to the older module', () => {
    expect(keysOf(model)).toEqual(['QLine', 'QThing', 'QtCurves::QThing', 'QtCurves::QThing::Part']);
    expect(classOf(model, 'QThing').module).toBe('QtPlots');
  });

  test('do not make up for what one of them loses', () => {
    expect(port(model, 'pyside6', 'pyqt6')).toEqual(['error absent QThing::g']);
  });

  test('are each the base of the classes of their own module', () => {
    expect(classOf(model, 'QLine').bases).toEqual(['QtCurves::QThing']);
  });

  test('keep their keys in a comparison that holds only one of them', () => {
    const snapshot = python('pyqt6', { QtCurves: thing('f(self)') });
    expect(keysOf(compare([{ id: 'pyqt6', snapshot }], undefined, ['QtCurves::QThing']))).toEqual(['QtCurves::QThing']);
  });

  test('are one if a binding only repeats a helper', () => {
    const repeated = aligned(python('pyside6', { QtPlots: thing('f(self)'), QtCurves: thing('f(self)') }));
    expect(keysOf(repeated)).toEqual(['QThing']);
    expect(rowOf(repeated, 'QThing::f').columns.pyside6!.forms).toHaveLength(1);
  });

  test('are each corrected by their own run, which counts only for modules that loaded', () => {
    const snapshot = stubs('pyqt6', ['f(self)', 'invented(self)']);
    const live = (module: string, name: string) => ({
      name: 'QThing',
      module,
      bases: [],
      enums: {},
      members: [{ name, kind: 'method' as const }],
    });
    const run = (...classes: Inventory['classes']) => {
      const modules = classes.map(({ module }) => module);
      return aligned(older, {
        id: 'pyqt6',
        snapshot,
        inventory: { binding: 'pyqt6', version: '6.9', appliesTo: '6.9', modules, classes },
      });
    };
    const both = run(live('QtPlots', 'f'), live('QtCurves', 'h'));
    expect([rowNames(both, 'QThing'), rowNames(both, 'QtCurves::QThing')]).toEqual([['f'], ['h']]);
    expect(rowOf(run(live('QtCurves', 'h')), 'QThing::invented').columns.pyqt6!.evidence).toBe('documented');
  });
});

describe('a module that a column does not hold', () => {
  const docs = cpp('qt5', {
    QKept: f,
    QThing: inModule('QtPlots'),
    QDrifter: f,
    QtPlots: { kind: 'module', ...inModule('QtPlots', [free('void qPlot()')]) },
  });
  const newer = cpp('qt6', { QKept: f, QDrifter: inModule('QtPlots') });
  const withHeader = (header: Partial<Snapshot>) =>
    aligned(docs, newer, python('pyqt6', 'class QKept:\n    def f(self): ...', header));

  test('is one fact if the whole binding was read', () => {
    const model = withHeader({ completeExcept: [] });
    const [from, , to] = model.columns;
    expect(moduleGap(to!, 'QtPlots')).toEqual({ status: 'absent', reason: 'PyQt6 has no QtPlots' });
    expect(['QThing', 'QtPlots', 'qPlot'].map((key) => verdict(model, key).split(':')[0])).toEqual([
      'absent',
      'absent',
      'absent',
    ]);
    // QDrifter was in QtCore, so its users must hear of it by name.
    expect(['QThing', 'QDrifter'].map((key) => lostModule(classOf(model, key), from!, to!))).toEqual([
      'QtPlots',
      undefined,
    ]);
  });

  test.each([{}, { completeExcept: ['QtPlots'] }])('is unknown with %j', (header) => {
    const model = withHeader(header);
    expect(moduleGap(model.columns[2]!, 'QtPlots')?.status).toBe('unknown');
    expect(verdict(model, 'QThing')).toBe('unknown: QtPlots was not read whole');
  });

  test('is no gap if the column keeps its classes in another', () => {
    const model = aligned(docs, python('pyqt5', { QtPlot: thing('f(self)') }, { completeExcept: [] }));
    expect(moduleGap(model.columns[1]!, 'QtPlots')).toBeUndefined();
  });

  test("takes a binding's undocumented classes with it", () => {
    const model = aligned(
      python('pyqt5', { QtPlots: thing('f(self)') }),
      cpp('qt6', { QKept: f }, { completeExcept: [] }),
    );
    expect(verdict(model, 'QThing')).toBe('absent: Qt 6 has no QtPlots');
  });
});

test('a nested class is unknown where its outer class may have moved', () => {
  const before = cpp('qt5', { QThing: f, 'QThing::Part': f });
  const after = cpp('qt6', { QOther: f }, { unread: [{ name: 'QThing', reason: 'damaged' }] });
  expect(verdict(aligned(before, after), 'QThing::Part')).toBe('unknown: damaged');
});

test.each([
  ['6.9', 'unknown: Qt 6.9 has it, but these docs were built without it'],
  ['6.2', 'absent'],
])('docs of Qt %s lack a class that the bundled docs had to fill in', (version, expected) => {
  const bundled = hidden(cpp('qt6', { QThing: { release: '6.6', members: f } }));
  const model = aligned(
    bundled,
    cpp('qt5', { QThing: f }),
    cpp('qt6', {}, { version, elsewhere: { QtSql: ['QOther'] } }),
  );
  expect(verdict(model, 'QThing')).toBe(expected);
});

test('what two bindings have is newer than the docs of its own module', () => {
  const packages = [{ name: 'older docs', version: '6.6', modules: ['QtPlots'] }];
  const stubs = (binding: 'pyside6' | 'pyqt6') => python(binding, { QtPlots: thing('g(self)') });
  const model = aligned(cpp('qt6', { QThing: inModule('QtPlots') }, { packages }), stubs('pyside6'), stubs('pyqt6'));
  expect(rowOf(model, 'QThing::g').origin).toBe('newer');
});

describe('a free function', () => {
  test('is one row if two pages give it, one of them its namespace', () => {
    const docs = (binding: 'qt5' | 'qt6') =>
      cpp(binding, {
        QThing: [free('void begin()')],
        Qt: { kind: 'namespace', members: [['void begin()', { kind: 'function' }]] },
      });
    const model = aligned(docs('qt5'), docs('qt6'));
    expect([keysOf(model), port(model, 'qt5', 'qt6')]).toEqual([['QThing', 'Qt'], []]);
  });

  test("is in the namespace that holds all its module's classes", () => {
    const docs = cpp('qt6', {
      Qt3DCore: { kind: 'namespace', ...inModule('Qt3DCore') },
      'Qt3DCore::QThing': inModule('Qt3DCore', [free('void qId()')]),
    });
    const model = aligned(docs, python('pyqt6', { Qt3DCore: 'def qId(): ...' }));
    expect(verdict(model, 'Qt3DCore::qId')).toBe('present');
  });

  test('leaves a class that a binding names after its module', () => {
    const docs = cpp('qt5', { QThing: inModule('QtQml', [free('void qmlOf()')]) });
    const model = aligned(docs, cpp('pyside2', { QtQml: inModule('QtQml', ['static void qmlOf()']) }));
    expect(rowOf(model, 'qmlOf').columns.pyside2).toMatchObject({ status: 'present', owner: 'QtQml' });
  });
});

test('a base from another module is found without its namespace', () => {
  const stubs = python('pyqt6', {
    Qt3DCore: 'class QNode:\n    def f(self): ...',
    Qt3DRender: 'class QThing(QNode):\n    def g(self): ...',
  });
  expect(classOf(aligned(stubs), 'Qt3DRender::QThing').bases).toEqual(['Qt3DCore::QNode']);
});
