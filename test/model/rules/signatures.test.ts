import { describe, expect, test } from 'vitest';
import { cpp, findingsOf, modelOf, port, python, rowOf, thing } from '../api.ts';

const TYPES = {
  QObject: ['void deleteLater()'],
  QWidget: { bases: ['QObject'], members: ['void show()'] },
  QPoint: ['int x() const'],
  QPointF: ['QPointF(const QPoint &point)'],
};

describe('from one C++ version to the next', () => {
  test.each<[string, string[], string[], string[]]>([
    ['nothing changed', ['void f(int a)'], ['void f(int a)'], []],
    ['a parameter was renamed', ['void f(int a)'], ['void f(int b)'], []],
    ['a string became a view', ['void f(const QString &s)'], ['void f(QStringView s)'], []],
    ['a size became wider', ['int f()'], ['qsizetype f()'], []],
    ['a vector became a list', ['QVector<int> f()'], ['QList<int> f()'], []],
    ['a type changed', ['void f(QPoint a)'], ['void f(QString a)'], ['warning parameter-type']],
    ['an int became a float', ['void f(int a)'], ['void f(qreal a)'], ['info parameter-type']],
    ['a result changed', ['int f()'], ['QString f()'], ['warning result-type']],
    ['a result was gained', ['void f()'], ['bool f()'], ['info result-type']],
    ['an overload went', ['void f(int a)', 'void f(QString s)'], ['void f(int a)'], ['error overload-missing']],
    ['an overload came', ['void f(int a)'], ['void f(int a)', 'void f(QString s)'], ['info added']],
    ['two overloads became one with a default', ['void f()', 'void f(int a)'], ['void f(int a = 0)'], []],
    ['a base class takes the call', ['void f(QWidget *w)', 'void f(QObject *o)'], ['void f(QObject *o)'], []],
    ['a conversion takes the call', ['void f(QPoint p)', 'void f(QPointF p)'], ['void f(QPointF p)'], []],
    ['a required parameter went', ['void f(int a, bool b)'], ['void f(int a)'], ['error parameter-missing']],
    ['an optional parameter went', ['void f(int a, bool b = true)'], ['void f(int a)'], ['warning parameter-missing']],
    ['an optional parameter came', ['void f(int a)'], ['void f(int a, bool b = true)'], ['info parameter-missing']],
    ['a default changed', ['void f(int a = 1)'], ['void f(int a = 2)'], ['warning default-value']],
    ['a default is spelled otherwise', ['void f(QObject *o = 0)'], ['void f(QObject *o = nullptr)'], []],
    [
      'a default went, but a template takes the call',
      ['void f(int a, bool b = true)'],
      ['void f(int a, bool b)', 'void f(Args &&...args)'],
      [],
    ],
    ['a default went', ['void f(int a = 1)'], ['void f(int a)'], ['error default-value']],
    ['a twin with another result came', ['int f() const'], ['QPoint f()', 'int f() const'], []],
  ])('%s', (_, before, after, expected) => {
    const model = modelOf(cpp('qt5', { ...TYPES, QThing: before }), cpp('qt6', { ...TYPES, QThing: after }));
    expect(port(model, 'qt5', 'qt6')).toEqual(expected.map((finding) => `${finding} QThing::f`));
  });
});

describe('from C++ to Python', () => {
  test.each<[string, string, string, string[]]>([
    ['numbers and strings', 'qreal f(const QString &s, qint64 n) const', 'f(self, s: str, n: int) -> float', []],
    ['a reference and a union', 'QThing f(const QThing &other)', "f(self, other: 'QThing | int') -> 'QThing'", []],
    ['Self', 'QThing f()', 'f(self) -> typing.Self', []],
    ['a list', 'QStringList f(QList<int> a)', 'f(self, a: Iterable[int]) -> List[str]', []],
    ['a variant', 'QVariant f(const QVariant &v)', 'f(self, v: Any) -> Any', []],
    ['an array and its length', 'void f(const int *values, int count)', 'f(self, values: List[int]) -> None', []],
    ['a receiver and a slot', 'void f(QObject *receiver, const char *member)', 'f(self, slot: PYQT_SLOT) -> None', []],
    ['out-parameters', 'void f(int *x, int *y)', 'f(self) -> Tuple[int, int]', ['warning result-shape']],
    ['a string edited in place', 'void f(QString &text)', 'f(self, text: str) -> str', ['warning result-shape']],
    ['a pointer that is only read', 'int f(int *tabs)', 'f(self, tabs: List[int]) -> int', []],
    ['a stub that repeats the C++ result', 'int f(bool *ok)', 'f(self) -> int', []],
    ['another type', 'void f(int a)', 'f(self, a: str) -> None', ['warning parameter-type']],
  ])('%s', (_, inCpp, inPython, expected) => {
    const model = modelOf(cpp('qt6', { QObject: ['void g()'], QThing: [inCpp] }), python('pyqt6', thing(inPython)));
    const findings = port(model, 'qt6', 'pyqt6').filter((finding) => finding.endsWith('::f'));
    expect(findings).toEqual(expected.map((finding) => `${finding} QThing::f`));
  });
});

describe('between Python bindings', () => {
  const between = (inCpp: string, pyside: string, pyqt: string) =>
    modelOf(cpp('qt6', { QThing: [inCpp] }), python('pyside6', thing(pyside)), python('pyqt6', thing(pyqt)));

  test('an optional argument has another keyword', () => {
    const model = between('void f(QString dir = {})', 'f(self, dir: str = ...)', 'f(self, directory: str = ...)');
    expect(findingsOf(model, 'pyside6', 'pyqt6')).toMatchObject([{ rule: 'keyword-name', advice: 'Write directory=' }]);
  });

  test.each([
    ['a required argument', 'f(self, a: int)', 'f(self, b: int)'],
    ['a name that the generator invented', 'f(self, arg__1: int = ...)', 'f(self, b: int = ...)'],
  ])('%s has no keyword to differ in', (_, pyside, pyqt) => {
    expect(port(between('void f(int a)', pyside, pyqt), 'pyside6', 'pyqt6')).toEqual([]);
  });

  test('a tuple comes in another order', () => {
    const model = between('QString f(bool *ok)', 'f(self) -> Tuple[bool, str]', 'f(self) -> Tuple[str, bool]');
    expect(findingsOf(model, 'pyside6', 'pyqt6')).toMatchObject([
      { rule: 'result-shape', message: 'QThing::f returns (string, bool) in PyQt6, and (bool, string) in PySide6.' },
    ]);
  });

  test("PySide's None is no statement about the result", () => {
    expect(port(between('bool f()', 'f(self) -> None', 'f(self) -> bool'), 'pyqt6', 'pyside6')).toEqual([]);
  });
});

test('overloads line up by type, whatever their order', () => {
  const model = modelOf(
    cpp('qt6', { QThing: ['void f(int x, int y)', 'void f(QString s)'] }),
    python('pyqt6', thing('f(self, s: str)', 'f(self, x: int, y: int)')),
  );
  expect(rowOf(model, 'QThing::f').overloads).toEqual([
    { qt6: [0], pyqt6: [1] },
    { qt6: [1], pyqt6: [0] },
  ]);
});
