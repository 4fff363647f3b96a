import { describe, expect, test } from 'vitest';
import { cpp, modelOf, python, thing } from '../api.ts';
import { firstOf, method, native, splits, told } from './support.ts';

const TYPES = { QObject: ['void g()'], QWidget: { bases: ['QObject'], members: ['void h()'] }, QRect: ['int x()'] };
const docs = (binding, ...members) => cpp(binding, { ...TYPES, QThing: members });
const versions = (before, after) => modelOf(docs('qt5', before), docs('qt6', after));
const bound = (binding, ...signatures) => python(binding, thing(...signatures));

describe('default-value', () => {
  test.each([
    ['bool a = true', 'bool a = false', ['true: qt5; false: qt6']],
    ['bool a = true', 'bool a = Enabled', []],
    ['qreal a = 1.0', 'qreal a = 1.5f', ['1: qt5; 1.5: qt6']],
    ['qreal a = 1.0', 'qreal a = 1', []],
    ['QRect a = 0', 'QRect a = 1', []],
    ['QRect a = {}', 'QRect a', ['given: qt5; lacking: qt6']],
    ['int a = 1, bool *ok = 0', 'int a, bool *ok', []],
  ])('(%s) against (%s)', (before, after, expected) => {
    expect(splits(versions(`void f(${before})`, `void f(${after})`), 'default-value')).toEqual(expected);
  });

  test.each([
    ['int a = 1', 'int a', 'error: a of QThing::f is required in Qt 6. -> Pass 1 explicitly'],
    ['QRect a = {}', 'QRect a', 'error: a of QThing::f is required in Qt 6. -> Pass it explicitly'],
    ['int a', 'int a = 1', 'info: a of QThing::f is optional in Qt 6.'],
  ])('(%s) to (%s) is told', (before, after, expected) => {
    expect(told(versions(`void f(${before})`, `void f(${after})`), 'qt5', 'qt6', 'default-value')).toEqual([expected]);
  });

  test('a signal has no defaults to lose', () => {
    const model = versions(['void f(int a = 1)', { kind: 'signal' }], ['void f(int a)', { kind: 'signal' }]);
    expect(splits(model, 'default-value')).toEqual([]);
  });

  test('a shorter overload is as good as a default, if it takes the same types', () => {
    const beside = (shorter) =>
      modelOf(docs('qt5', 'void f(int a, int b = 1)'), docs('qt6', 'void f(int a, int b)', shorter));
    expect(splits(beside('void f(int a)'), 'default-value')).toEqual([]);
    expect(splits(beside('void f(QRect a)'), 'default-value')).toEqual(['1: qt5; lacking: qt6']);
    expect(splits(beside('void f(int a, QRect r)'), 'default-value')).toEqual(['1: qt5; lacking: qt6']);
  });
});

describe('keyword-name', () => {
  const model = modelOf(
    docs('qt6', 'void f(int count = 0)'),
    bound('pyqt6', 'f(self, n: int = ...)'),
    bound('pyside6', 'f(self, n: int = ..., /)'),
  );

  test('concerns the languages that have keywords, and the loss of one', () => {
    expect(splits(model, 'keyword-name')).toEqual(['n: pyqt6; none (positional only): pyside6']);
    expect(told(model, 'pyqt6', 'pyside6', 'keyword-name')).toEqual([
      'warning: QThing::f takes no keyword n in PySide6. -> Pass it by position',
    ]);
    expect(told(model, 'pyside6', 'pyqt6', 'keyword-name')).toEqual([]);
  });
});

describe('parameter-missing', () => {
  test.each([
    ['changed its place', 'void f(int a, QRect r, int b)', 'f(self, a: int, b: int, r: QRect)'],
    ['comes back in a tuple', 'int f(int a, QRect *r)', 'f(self, a: int) -> Tuple[int, QRect]'],
    ['comes back as the result', 'void f(int a, QRect *r)', 'f(self, a: int) -> QRect'],
    ['may be among any number', 'void f(int a, QRect r)', 'f(self, a: int, *args)'],
    ['is the seed of a hash', 'int qHash(int seed)', '__hash__(self) -> int'],
  ])('not for a parameter that %s', (_, inCpp, inPython) => {
    expect(splits(modelOf(docs('qt6', inCpp), bound('pyqt6', inPython)), 'parameter-missing')).toEqual([]);
  });

  test('for one that is only read, whatever the result', () => {
    const model = modelOf(docs('qt6', 'void f(int a, QRect r)'), bound('pyqt6', 'f(self, a: int) -> QRect'));
    expect(splits(model, 'parameter-missing')).toEqual(['required: qt6; not taken: pyqt6']);
  });

  test('a new required parameter is an error, and is named where one column names it', () => {
    const model = modelOf(
      docs('qt5', 'void f(int a)'),
      docs('qt6', 'void f(int a, QRect)'),
      bound('pyqt6', 'f(self, a: int, area: QRect)'),
      bound('pyqt5', 'f(self, a: int)'),
    );
    expect(told(model, 'pyqt5', 'pyqt6', 'parameter-missing')).toEqual([
      'error: QThing::f also takes the required parameter area in PyQt6. -> Call it as f(a: int, area: QRect)',
    ]);
    expect(firstOf(model, 'parameter-missing').parameter).toBe(1);
  });

  test('one that C++ lacks has no position there', () => {
    const model = modelOf(docs('qt6', 'void f(int a)'), bound('pyqt6', 'f(self, a: int, b: QRect = ...)'));
    expect(firstOf(model, 'parameter-missing')).toMatchObject({ subject: '(int) b', parameter: undefined });
  });
});

describe('parameter-type', () => {
  test.each([
    ['QWidget *a', 'QObject *a', 'info'],
    ['QRect a', 'QObject *a', 'warning'],
    ['QWidget *a', 'QRect a', 'warning'],
    ['int a', 'QString a', 'warning'],
    ['QString a', 'qreal a', 'warning'],
  ])('(%s) to (%s) is %s', (before, after, severity) => {
    const [said] = told(versions(`void f(${before})`, `void f(${after})`), 'qt5', 'qt6', 'parameter-type');
    expect(said.split(':')[0]).toBe(severity);
  });

  test('an out-parameter has no type to differ in', () => {
    expect(splits(versions('void f(int *a)', 'void f(bool *a)'), 'parameter-type')).toEqual([]);
  });

  test.each(['Any', 'QObject | Any'])('%s joins no group', (type) => {
    const model = modelOf(
      bound('pyqt6', `f(self, a: ${type})`),
      docs('qt5', 'void f(int a)'),
      docs('qt6', 'void f(QRect a)'),
    );
    expect(splits(model, 'parameter-type')).toEqual(['int: qt5; QRect: qt6']);
  });
});

describe('overload-missing', () => {
  const missing = (...sources) => splits(modelOf(...sources), 'overload-missing');

  test.each([
    ['a copy constructor', ['QThing(QRect r)', 'QThing(const QThing &other)'], '__init__(self, r: QRect)'],
    ['a default constructor', ['QThing(QRect r)', 'QThing()'], '__init__(self, r: QRect)'],
    ['an operator', ['QThing operator+(QRect r)', 'QThing operator+(int n)'], '__add__(self, r: QRect)'],
  ])('%s is listed too unevenly to be missed in another binding', (_, inCpp, inPython) => {
    expect(missing(docs('qt6', ...inCpp), bound('pyqt6', inPython))).toEqual([]);
  });

  test.each([
    ['a constructor', ['QThing(QRect r)', 'QThing(int n)'], '__init__(self, r: QRect)'],
    ['a method without parameters', ['void f(QRect r)', 'void f()'], 'f(self, r: QRect)'],
  ])('%s is missed', (_, inCpp, inPython) => {
    expect(missing(docs('qt6', ...inCpp), bound('pyqt6', inPython))).toEqual(['present: qt6; missing: pyqt6']);
  });

  test("an overload that C++ lacks is one language's own", () => {
    const [both, one] = [bound('pyqt6', 'f(self, r: QRect)', 'f(self, s: str)'), bound('pyside6', 'f(self, r: QRect)')];
    const java = native('jambi6', [method('f', ['QRect r'])]);
    expect(missing(docs('qt6', 'void f(QRect r)'), both, one, java)).toEqual(['present: pyqt6; missing: pyside6']);
  });

  test('C++ docs are not said to lack what a binding of the same Qt has', () => {
    const sources = [docs('qt5', 'void f(QRect r)', 'void f(QString s)'), docs('qt6', 'void f(QRect r)')];
    const stubs = ['f(self, r: QRect)', 'f(self, s: str)'];
    expect(missing(...sources, bound('pyqt6', ...stubs), bound('pyside6', stubs[0]))).toEqual([
      'present: qt5 pyqt6; missing: pyside6',
    ]);
    expect(missing(...sources, bound('pyqt5', ...stubs))).toEqual(['present: qt5 pyqt5; missing: qt6']);
  });

  test('Qt 3 support is not missed in the bindings of later versions', () => {
    const qt4 = docs('qt4', 'void f(QRect r)', ['void f(QString s)', { qualifiers: ['compat'] }]);
    expect(missing(qt4, docs('qt5', 'void f(QRect r)'), bound('pyqt5', 'f(self, r: QRect)'))).toEqual([
      'present: qt4; missing: qt5',
    ]);
  });
});

describe('results', () => {
  const shapes = (inCpp, ...others) => splits(modelOf(docs('qt6', inCpp), ...others), 'result-shape');

  test('out-parameters that all bindings return alike are a pattern', () => {
    const pair = bound('pyqt6', 'f(self) -> Tuple[int, bool]');
    expect(shapes('int f(bool *ok)', pair)).toEqual([
      'through out-parameters: qt6; (int, bool): pyqt6 [out-parameters]',
    ]);
    expect(shapes('int f(bool *ok)', pair, bound('pyside6', 'f(self) -> Tuple[bool, int]'))).toEqual([
      'through out-parameters: qt6; (int, bool): pyqt6; (bool, int): pyside6',
    ]);
  });

  test('a tuple of unstated elements counts only where no column states them', () => {
    const vague = bound('pyside6', 'f(self) -> tuple');
    expect(shapes('int f(bool *ok)', vague)).toEqual([
      'through out-parameters: qt6; a tuple: pyside6 [out-parameters]',
    ]);
    expect(shapes('int f(bool *ok)', vague, bound('pyqt6', 'f(self) -> Tuple[int, bool]'))).toEqual([
      'through out-parameters: qt6; (int, bool): pyqt6 [out-parameters]',
    ]);
  });

  test('a stub that repeats the C++ result, and a language that keeps its own way, say nothing', () => {
    const others = [bound('pyside6', 'f(self) -> int'), native('jambi6', [method('f', [], { result: 'QRect' })])];
    expect(shapes('int f(bool *ok)', bound('pyqt6', 'f(self) -> Tuple[int, bool]'), ...others)).toEqual([
      'through out-parameters: qt6; (int, bool): pyqt6 [out-parameters]',
    ]);
  });

  test.each([
    ['a dropped out-parameter', 'void f(bool *ok)', 'f(self) -> QRect', 'result-shape'],
    ['an object filled in', 'void f(QRect *r)', 'f(self, r: QRect) -> Tuple[int, int]', 'result-shape'],
    ['an object that is only passed', 'void f(QObject *o)', 'f(self, o: QObject) -> QRect', 'result-type'],
    ['an out-parameter that is kept', 'void f(int *n)', 'f(self, n: int) -> QRect', 'result-type'],
    ['no out-parameter', 'void f(int n)', 'f(self, n: int) -> Tuple[int, int]', 'result-type'],
  ])('another result with %s', (_, inCpp, inPython, rule) => {
    const model = modelOf(docs('qt6', inCpp), bound('pyqt6', inPython));
    expect(['result-shape', 'result-type'].filter((id) => firstOf(model, id))).toEqual([rule]);
  });

  test('without C++, a tuple is a matter of shape', () => {
    const model = modelOf(bound('pyqt6', 'f(self) -> Tuple[int, bool]'), bound('pyside6', 'f(self) -> int'));
    expect([splits(model, 'result-shape').length, splits(model, 'result-type').length]).toEqual([1, 0]);
  });

  test.each([
    [
      ['int f()', { kind: 'signal' }],
      ['QRect f()', { kind: 'signal' }],
    ],
    ['int operator+(int n)', 'QRect operator+(int n)'],
    ['int qHash()', 'QRect qHash()'],
  ])('the result of %j is not compared', (before, after) => {
    expect(splits(versions(before, after), 'result-type')).toEqual([]);
  });

  test('a result that could be anything hides no difference between the others', () => {
    const model = modelOf(docs('qt5', 'int f()'), docs('qt6', 'QRect f()'), bound('pyqt6', 'f(self) -> Any'));
    expect(splits(model, 'result-type')).toEqual(['int: qt5; QRect: qt6']);
  });
});
