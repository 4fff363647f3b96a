import { describe, expect, test } from 'vitest';
import { compare } from '../../../src/model/assemble.ts';
import { cpp, modelOf, python, thing } from '../api.ts';
import { firstOf, hidden, measured, method, native, shown, splits, told } from './support.ts';

describe('renamed', () => {
  const docs = cpp('qt6', { QThing: ['int exec()'] });
  const model = modelOf(
    docs,
    python('pyside2', thing('exec_(self)')),
    python('pyqt5', thing('exec(self)', 'exec_(self)')),
    python('pyqt6', thing('exec(self)')),
    native('jambi6', [method('exec')]),
  );

  test('concerns C++ and the language that has the odd spelling', () => {
    expect(splits(model, 'renamed')).toEqual(['exec: qt6 pyqt6; exec_: pyside2; exec, exec_: pyqt5 [reserved-words]']);
  });

  test.each([
    ['pyside2', 'pyqt6', 'error: exec_ is spelled exec in PyQt6. -> Write exec'],
    ['pyqt6', 'pyqt5', 'info: QThing::exec is spelled exec, exec_ in PyQt5.'],
    ['qt6', 'pyside2', 'info: QThing::exec is spelled exec_ in PySide2. -> Write exec_'],
  ])('from %s to %s', (from, to, expected) => expect(told(model, from, to, 'renamed')).toEqual([expected]));

  test('a regular spelling counts only between two releases of one binding', () => {
    const cppDocs = shown(cpp('qt6', { QThing: ['void setSize(int n)'] }));
    const rust = (name) => native('rust', [method(name, ['c_int n'])]);
    const [before, after] = [shown(rust('set_size')), { id: 'rust-2', snapshot: rust('set_size_1a') }];
    const other = shown(python('pyqt6', thing('setSize(self, n: int)')));
    expect(splits(compare([cppDocs, before, other]), 'renamed')).toEqual([]);
    expect(splits(compare([cppDocs, before, after, other]), 'renamed')).toEqual([
      'set_size: rust; set_size_1a: rust-2',
    ]);
  });

  test("an operator's method has no name to differ in", () => {
    const sources = [
      shown(cpp('qt6', { QThing: ['QThing operator/(int n)'] })),
      shown(python('pyqt6', thing('__div__(self, n: int)'))),
      { id: 'pyqt6-2', snapshot: python('pyqt6', thing('__truediv__(self, n: int)')) },
    ];
    expect(splits(compare(sources), 'renamed')).toEqual([]);
  });

  test("the bindings' own twins differ in name, and Qt's nested classes do not", () => {
    const stubs = (name) =>
      `class ${name}:\n    def f(self): ...\nclass QA:\n    class Part:\n        def f(self): ...`;
    const twins = modelOf(
      cpp('qt6', { QA: ['void g()'], 'QA::Part': ['void f()'] }),
      python('pyqt6', stubs('pyqtSignal')),
      python('pyside6', stubs('Signal')),
    );
    expect(splits(twins, 'renamed')).toEqual(['pyqtSignal: pyqt6; Signal: pyside6']);
  });
});

describe('enum-scoping', () => {
  const docs = cpp('qt6', { QThing: ['enum Mode { Fast }', 'void f()'] });
  const stubs = python('pyqt6', `${thing('f(self)')}\n    class Mode(enum.Enum):\n        Fast = ...`);
  const pyside = { ...stubs, binding: 'pyside6' };
  const java = native('jambi6', [
    method('f'),
    { name: 'Mode', kind: 'enum', qualifiers: ['scoped'] },
    { name: 'Fast', kind: 'enum-value', enum: 'Mode', qualifiers: ['scoped'] },
  ]);
  const model = modelOf(docs, stubs, pyside, java);

  test('concerns enums and their values, in languages that can do without the name', () => {
    const split = "without the enum's name: qt6 pyside6; only through the enum's name: pyqt6 [enum-scoping]";
    expect(splits(model, 'enum-scoping')).toEqual([split, split]);
  });

  test('breaks code of one language, in one direction', () => {
    expect(told(model, 'pyside6', 'pyqt6', 'enum-scoping')).toEqual([
      "error: QThing::Fast is reached only through the enum's name in PyQt6. -> Write Mode.Fast",
      "error: The values of QThing::Mode are reached only through the enum's name in PyQt6. -> Put Mode before each value",
    ]);
    expect(told(model, 'qt6', 'pyqt6', 'enum-scoping')[0]).toMatch(/^info/);
    expect(told(model, 'pyqt6', 'pyside6', 'enum-scoping')).toEqual([]);
  });

  test('is measured if the column that needs the name was run', () => {
    const run = measured(stubs, ['f'], { Mode: { values: ['Fast'], scoped: true, unscoped: false } });
    expect(firstOf(compare([shown(docs), run]), 'enum-scoping').evidence).toBe('measured');
    expect(firstOf(model, 'enum-scoping').evidence).toBe('documented');
  });
});

describe('moved-module', () => {
  const inModule = (binding, module) =>
    cpp(binding, { QThing: { module, members: ['void f()'] }, 'QThing::Part': { module, members: ['void f()'] } });

  test.each([
    [['QtGui', 'QtWidgets', 'QtWidgets'], 'QtGui: qt4; QtWidgets: qt5 qt6 [widgets-module]'],
    [['QtGui', 'QtWidgets', 'QtGui'], 'QtGui: qt4 qt6; QtWidgets: qt5'],
    [['QtGui', 'QtCore', 'QtCore'], 'QtGui: qt4; QtCore: qt5 qt6'],
  ])('a class in %j moves once, with what is nested in it', (modules, expected) => {
    const model = modelOf(...modules.map((module, index) => inModule(`qt${index + 4}`, module)));
    expect(splits(model, 'moved-module')).toEqual([expected]);
  });

  test('across languages it is a warning', () => {
    const model = modelOf(inModule('qt5', 'QtWidgets'), python('pyqt6', { QtGui: thing('f(self)') }));
    expect(told(model, 'qt5', 'pyqt6', 'moved-module')[0]).toMatch(/^warning: QThing is in QtGui in PyQt6, not in QtW/);
  });

  test('a free function moves for bindings, and not for C++', () => {
    const free = ['int qThing()', { kind: 'function' }];
    const stubs = 'def qThing() -> int: ...';
    const model = modelOf(
      cpp('qt6', { QtCore: { kind: 'module', members: [free] } }),
      python('pyqt5', { QtCore: stubs }),
      python('pyqt6', { QtGui: stubs }),
    );
    expect(splits(model, 'moved-module')).toEqual(['QtCore: pyqt5; QtGui: pyqt6']);
  });

  test('a function of the Qt namespace may be in the Qt class or beside it', () => {
    const model = modelOf(
      cpp('qt6', { Qt: { kind: 'namespace', members: [['void endl()', { kind: 'function' }]] } }),
      python('pyqt5', 'class Qt:\n    def other(self): ...\ndef endl(): ...'),
      python('pyside6', 'class Qt:\n    def endl(): ...'),
      native('jambi6', [], { name: 'Qt', members: [method('endl')] }),
    );
    expect(splits(model, 'moved-module')).toEqual(['QtCore: pyqt5; QtCore.Qt: pyside6']);
  });
});

describe('base-missing', () => {
  const docs = cpp('qt6', { QBase: ['void b()'], QThing: { bases: ['QBase'], members: ['void f()'] } });
  const stubs = (bases, base = 'QBase') =>
    `class ${base}:\n    def b(self): ...\nclass QThing${bases}:\n    def f(self): ...`;

  test('holds a language against itself', () => {
    const [derived, alone] = [python('pyqt6', stubs('(QBase)')), python('pyside6', stubs('(object)'))];
    expect(splits(modelOf(docs, alone), 'base-missing')).toEqual([]);
    const model = modelOf(docs, derived, alone);
    expect(told(model, 'pyqt6', 'pyside6', 'base-missing')).toEqual([
      'error: QThing does not derive from QBase in PySide6.',
    ]);
    expect(told(model, 'qt6', 'pyside6', 'base-missing')[0]).toMatch(/^warning/);
  });

  test('needs the base to exist, and the bases to be stated', () => {
    const derived = python('pyqt6', stubs('(QBase)'));
    expect(splits(modelOf(docs, derived, python('pyside6', stubs('(object)', 'QOther'))), 'base-missing')).toEqual([]);
    const unstated = native('pyside6', [method('f')], { name: 'QBase', members: [method('b')] });
    expect(splits(modelOf(docs, derived, unstated), 'base-missing')).toEqual([]);
  });
});

describe('deprecated', () => {
  const old = (text) => [text, { deprecated: true }];
  const before = cpp('qt5', { QThing: ['void f(int n)', 'void f(QString s)'] });

  test('one overload is named, and only for a column that says so', () => {
    const stubs = thing('f(self, n: int)', 'f(self, s: str)');
    const after = cpp('qt6', { QThing: [old('void f(int n)'), 'void f(QString s)'] });
    const saying = native('pyside6', [method('f', ['int n'], { deprecated: true }), method('f', ['str s'])]);
    const model = modelOf(before, after, python('pyqt6', stubs), saying);
    expect(splits(model, 'deprecated')).toEqual(['current: qt5; deprecated: qt6 pyside6']);
    expect(told(model, 'qt5', 'qt6', 'deprecated')).toEqual([
      'warning: The overload void f(int n) is deprecated in Qt 6.',
    ]);
    expect(told(model, 'qt6', 'qt5', 'deprecated')).toEqual([]);
  });

  test('a binding may deprecate what Qt does not', () => {
    const model = modelOf(before, native('pyside2', [method('f', ['int n'], { deprecated: true })]));
    expect(told(model, 'qt5', 'pyside2', 'deprecated')).toEqual(['warning: QThing::f is deprecated in PySide2.']);
    expect(firstOf(model, 'deprecated').evidence).toBe('documented');
  });

  test('it is inferred where only docs that are not shown say so', () => {
    const bindings = [shown(python('pyqt5', thing('f(self)'))), shown(python('pyqt6', thing('f(self)')))];
    const model = compare([...bindings, hidden(cpp('qt6', { QThing: [old('void f()')] }))]);
    expect(firstOf(model, 'deprecated').evidence).toBe('inferred');
  });

  test('a class is deprecated only where it exists', () => {
    const model = modelOf(
      cpp('qt4', { QThing: ['void f()'] }),
      cpp('qt5', { QThing: { deprecated: true, members: ['void f()'] } }),
      cpp('qt6', { QOther: ['void f()'] }),
    );
    expect(splits(model, 'deprecated')).toEqual(['current: qt4; deprecated: qt5']);
  });
});
