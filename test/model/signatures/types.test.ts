import { expect, test } from 'vitest';
import { BINDINGS } from '../../../src/bindings/index.ts';
import { createSide } from '../../../src/model/align/side.ts';
import { mayAccept, pairParameters } from '../../../src/model/signatures/parameters.ts';
import { hintedShape, shapeOf } from '../../../src/model/signatures/shape.ts';
import { AFFINITY, describeType, isWildcard, TypeSystem } from '../../../src/model/signatures/types.ts';
import { cpp, python } from '../api.ts';

const kind = (name, more) => [`void ${name}()`, { params: undefined, ...more }];
const DOCS = cpp('qt6', {
  QObject: ['void f()'],
  QWidget: { bases: ['QObject'], members: ['void f()'] },
  QPoint: ['void set(QUrl url)'],
  QUrl: ['QUrl()'],
  QPointF: ['QPointF(QPoint p)', ['QPointF(QUrl u)', { qualifiers: ['explicit'] }], 'QPointF(int x, int y)'],
  QTimer: ['QTimer(QObject *parent)'],
  QPolygon: { bases: ['QList<QPoint>'], members: ['void f()'] },
  QPolygonF: { bases: ['QVector<QPointF>'], members: ['void f()'] },
  Qt: [
    'enum Edge { Top }',
    kind('Edges', { kind: 'flags', enum: 'Edge' }),
    kind('Loose', { kind: 'flags' }),
    kind('Handle', { kind: 'typedef' }),
    kind('QTimer', { kind: 'typedef' }),
    'void Part()',
  ],
});
const STUBS = python(
  'pyqt6',
  'class Handle: ...\nclass Part: ...\nclass QColor:\n    def __init__(self, u: QUrl): ...',
);
const SIDES = [DOCS, STUBS].map((snapshot) => createSide({ id: snapshot.binding, snapshot }));
const types = new TypeSystem(SIDES, false);

/** A C++ type, or a Python one after `py `. */
const type = (text, owner = 'QPoint') =>
  text.startsWith('py ')
    ? types.resolve(BINDINGS.pyqt6, text.slice(3), owner)
    : types.resolve(BINDINGS.qt6, text, owner);

test.each([
  ['Qt::Edge', 'Edge'],
  ['Qt::Edges', 'Edges'],
  ['Qt::Loose', 'unknown'],
  ['py Handle', 'unknown'],
  ['py Part', 'Part'],
  ['QTimer', 'QTimer'],
  ['py QUndeclared', 'unknown'],
  ['', 'unknown'],
  ['py Tuple[int, str]', '(int, string)'],
  ['QList<int>', 'list of int'],
])('%s is %s', (text, expected) => expect(describeType(type(text))).toBe(expected));

test('Self is each class in turn', () => {
  expect([type('py Self', 'QPoint').name, type('py Self', 'QUrl').name]).toEqual(['QPoint', 'QUrl']);
});

test("between releases, a binding's undeclared class is known by name, but not C++'s", () => {
  const trusting = new TypeSystem(SIDES, true);
  const names = [BINDINGS.pyqt6, BINDINGS.qt6].map((binding) => trusting.resolve(binding, 'QKite', 'QA').name);
  expect(names).toEqual(['QKite', 'unknown']);
});

test('what is unknown, or a variant, could be anything', () => {
  expect(['T', 'QVariant', 'int'].map((text) => isWildcard(type(text)))).toEqual([true, true, false]);
});

test('a class that is passed by pointer is no out-parameter', () => {
  expect(['int *', 'QObject *', 'int'].map((text) => types.isOutParameter(type(text)))).toEqual([true, false, false]);
});

test.each([
  ['int', 'py int', 'same'],
  ['QByteArray', 'py bytes', 'same'],
  ['QByteArray', 'int', 'none'],
  ['py bytes', 'int', 'none'],
  ['Qt::Edges', 'Qt::Edge', 'same'],
  ['T', 'T', 'wildcard'],
  ['T', 'py int | T', 'wildcard'],
  ['QVariant', 'int', 'wildcard'],
  ['int', 'py str | int', 'accepted'],
  ['QPolygon', 'py list', 'accepted'],
  ['QPolygonF', 'py list', 'accepted'],
  ['QList<int>', 'py list', 'same'],
  ['QList<int>', 'py List[str]', 'none'],
  ['QList<int>', 'py List[int, str]', 'same'],
  ['QMap<int, int>', 'py Dict[str, str]', 'same'],
  ['QPair<int, int>', 'py Tuple[int, int]', 'same'],
  ['QPair<int, int>', 'py Tuple[int, int, int]', 'none'],
])('%s and %s are %s, either way round', (a, b, expected) => {
  const both = [types.affinity(type(a), type(b)), types.affinity(type(b), type(a))];
  expect(both).toEqual([AFFINITY[expected], AFFINITY[expected]]);
});

test.each([
  ['Qt::Edge', 'int', true],
  ['Qt::Edges', 'int', true],
  ['int', 'float', true],
  ['QWidget *', 'QObject *', true],
  ['QPoint', 'QPointF', true],
  ['QPoint', 'int', false],
  ['QUrl', 'QPointF', false],
  ['int', 'QPointF', false],
  ['QObject *', 'QTimer', false],
  ['QUrl', 'QPoint', false],
  ['QUrl', 'QColor', false],
])('%s may convert to %s: %s', (from, to, expected) => expect(types.mayConvert(type(from), type(to))).toBe(expected));

const CONTEXT = { types, classKey: 'QPoint' };
const placed = (member, claim = {}) => ({ member, claim: { name: member.name, ...claim } });
const memberOf = (text, more = {}) => ({ ...cpp('qt6', { QPoint: [text] }).classes[0].members[0], ...more });
const shape = (params) => shapeOf(placed(memberOf(`void f(${params})`)), SIDES[0], CONTEXT);
const brief = (made) => made && `${made.reflected ? 'reflected ' : ''}${made.slots.map(({ type }) => type.name)}`;

test.each([
  ['int a, QUrl b', 'int a', 1, 0],
  ['int a, QUrl b = {}', 'int a', 0, 0],
  ['int a, QUrl b', 'int a, ...', 0, 0],
  ['int *result', '', 0, 0],
  ['QObject *receiver, const char *member', 'Functor f', 0, 0],
  ['QObject *receiver, const char *name', 'Functor f', 1, 0],
  ['QObject *receiver, Functor slot', 'Functor f', 1, 0],
  ['QObject *context, const char *member', 'Functor f', 1, 0],
  ['QUrl receiver, const char *member', 'Functor f', 1, 0],
  ['const QPoint *points, int count', 'QList<QPoint> p', 0, 0],
  ['int count, const QPoint *points', 'QList<QPoint> p', 0, 0],
  ['const QPoint *points, int mode', 'QList<QPoint> p', 1, 0],
  ['const QPoint *points, QUrl size', 'QList<QPoint> p', 1, 0],
  ['const void *data, int size', 'T data', 0, 0],
  ['QObject *owner, int count', 'QObject *o', 1, 0],
  ['T value, int count', 'T v', 1, 0],
  ['T a', 'int a', 0, 1],
  ['QVariant a', 'int a', 0, 0],
  ['int a = 0', 'QUrl a', 1, 0],
  ['int a', 'QUrl a = {}', 1, 0],
])('(%s) against (%s) has %i faults and %i guesses', (a, b, faults, guesses) => {
  expect(pairParameters(shape(a), shape(b), types)).toMatchObject({ faults, guesses });
});

test.each([
  ['int a, int b', 'int b', [undefined, 0]],
  ['int a = 0', 'QUrl a = {}', [0]],
  ['QWidget *a = 0', 'QObject *b = 0', [0]],
  ['QObject *a = 0', 'QWidget *b = 0', [0]],
  ['int a = 0', 'QUrl b = {}', [undefined]],
  ['int = 0', 'QUrl = {}', [undefined]],
])('(%s) lines up with (%s) as %j', (a, b, partners) => {
  expect(pairParameters(shape(a), shape(b), types).partners).toEqual(partners);
});

test('a reflected operator fits an ordinary one less well', () => {
  const scoreOf = (reflected) => pairParameters(shape('int a'), { ...shape('int a'), reflected }, types).score;
  expect(scoreOf(true)).toBeLessThan(scoreOf(false));
});

test.each([
  ['int a, QPoint p', 'int a, QPointF p', true],
  ['QVariant a', 'QUrl a', true],
  ['int a', 'int a, int b', false],
  ['int a, int b', 'int a', false],
  ['int a, int b', 'int a, ...', true],
])('a call for (%s) may be accepted by (%s): %s', (a, b, expected) => {
  expect(mayAccept(shape(a), shape(b), types)).toBe(expected);
});

test("a free function's receiver is no parameter", () => {
  const free = (text) => memberOf(text, { qualifiers: ['free'] });
  const scaled = free('QPoint operator*(int n, QPoint p)');
  expect(brief(shapeOf(placed(free('QPoint operator*(QPoint p, int n)')), SIDES[0], CONTEXT))).toBe('int');
  expect(brief(shapeOf(placed(scaled), SIDES[0], CONTEXT))).toBe('reflected int');
  expect(brief(shapeOf(placed(scaled, { classKey: '' }), SIDES[0], CONTEXT))).toBe('int,QPoint');
  expect(brief(shapeOf(placed(scaled), SIDES[0], { types, classKey: '' }))).toBe('int,QPoint');
  expect(brief(shapeOf(placed(scaled), SIDES[1], CONTEXT))).toBe('int,QPoint');
});

test('a handle has no shape, and `**kwargs` is no parameter', () => {
  expect(shapeOf(placed(memberOf('void f()'), { handle: true }), SIDES[1], CONTEXT)).toBeUndefined();
  const open = memberOf('void f()', { params: [{ name: 'kwargs', passing: 'keywords' }] });
  expect(brief(shapeOf(placed(open), SIDES[1], CONTEXT))).toBe('');
});

test.each([
  ['f', 'method', 'void QPoint::f(int n, QUrl u = {})', 'int,QUrl'],
  ['f', 'method', 'void f(QPoint p)', 'QPoint'],
  ['f', 'property', 'void QPoint::f(int n)', undefined],
  ['f', 'method', '(int n) g(int n)', undefined],
  ['f', 'method', 'void QPoint::f(int n', undefined],
  ['operator*', 'method', 'QPoint operator*(int n, QPoint p)', 'reflected int'],
  ['operator*', 'method', 'QPoint QPoint::operator*(int n)', 'int'],
])('the %s %s that wraps %s has the shape %s', (name, kind, wraps, expected) => {
  expect(brief(hintedShape(placed({ name, kind, wraps }), CONTEXT))).toBe(expected);
});
