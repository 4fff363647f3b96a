import { expect, test } from 'vitest';
import { evaluate } from '../../../src/site/playground/run/evaluate.ts';
import { STARTERS } from '../../../src/site/playground/starters.ts';

/** Each statement with its result in the newest version. */
function newest(code: string) {
  return evaluate(code).steps.map(({ source, results }) => [source, results.at(-1)?.text]);
}

test('gives each major a column, and splits minors only where they differ', () => {
  const { versions, steps } = evaluate('new QPoint(-1, 4).times(2.5)');
  expect(versions).toEqual(['4.8', '5.15', '6.0–6.12']);
  expect(steps[0].results.map(({ text }) => text)).toEqual(['QPoint(-2, 10)', 'QPoint(-2, 10)', 'QPoint(-3, 10)']);
  expect(evaluate('QLineF(0, 0, 0, 1e-13).isNull()').versions).toEqual(['4.8', '5.15', '6.0–6.7', '6.8–6.12']);
  expect(evaluate('QPoint().toPointF()').versions).toEqual(['4.8', '5.15', '6.0–6.3', '6.4–6.12']);
  expect(evaluate('Math.random() + Math.abs(-1)').versions).toHaveLength(3);
});

test.each([
  [
    'const p = QPoint(1, 2) // a comment\np.setX(5)\np instanceof QPoint',
    [
      ['p', 'QPoint(1, 2)'],
      ['p.setX(5)', 'now QPoint(5, 2)'],
      ['p instanceof QPoint', 'true'],
    ],
  ],
  ['const [x, , ...rest] = [1, 2, 3], { y = 4 } = {}', [['x, rest, y', '{ x: 1, rest: [3], y: 4 }']]],
  ['twice(2); function twice(n) { return 2 * n }', [['twice(2)', '4']]],
  ['for (const n of [1, 2]) console.log("n", n)', [['for (const n of [1, 2]) console.log("n", n)', 'n 1\nn 2']]],
  ['const float = 1', [['float', '1']]],
  [
    'nothing; 1',
    [
      ['nothing', 'ReferenceError: nothing is not defined'],
      ['1', '1'],
    ],
  ],
  ['const a = nothing; a', [['a', 'ReferenceError: nothing is not defined']]],
  ['// nothing', []],
])('shows the statements of %j', (code, expected) => {
  expect(newest(code)).toEqual(expected);
});

test('a declaration that fails in one version ends that version alone', () => {
  const { steps } = evaluate('const r = QRect.span(QPoint(), QPoint(1, 1)); r.width()');
  expect(steps[0].results[1]).toMatchObject({ failed: true, text: expect.stringContaining('it came in Qt 6.0') });
  expect(steps[1].results.map((result) => result?.text)).toEqual([undefined, undefined, '2']);
});

test('a syntax error names its place', () => {
  expect(evaluate('1;\nQt::KeepAspectRatio')).toEqual({ error: 'Syntax error: Unexpected token at line 2, column 4' });
});

test('warns where C++ defines no result', () => {
  const [{ results }] = evaluate('QPoint(2147483647, 0).times(2)').steps;
  expect(results[0].warning).toBe('Undefined in C++: 4294967294 overflows a 32-bit int.');
});

test('draws what is finite, as it was at that statement', () => {
  const { steps } = evaluate(
    'const all = [QRect(1, 2, 3, 4), { at: QPointF(NaN, 0) }, QMargins()]; all[0].setWidth(9)',
  );
  expect(steps[0].results[0].shapes).toEqual([{ kind: 'rectangle', numbers: [1, 2, 3, 4] }]);
});

test('draws the operands of a result that is no shape', () => {
  const { steps } = evaluate('new QRect(0, 0, 2, 2).contains(QPoint(1, 1)); QRect(0, 0, 2, 2).center()');
  expect(steps.map(({ results }) => results[0].shapes.map(({ kind }) => kind))).toEqual([
    ['rectangle', 'point'],
    ['point'],
  ]);
});

test('bounds what it sends to the page', () => {
  const [{ results }] = evaluate('for (let n = 0; n < 500; n++) console.log(QPoint(n, n))').steps;
  expect(results[0].text.length).toBeLessThan(2010);
  expect(results[0].shapes).toHaveLength(200);
  expect(evaluate('1;'.repeat(201))).toEqual({ error: 'The playground runs at most 200 top-level statements.' });
  expect(newest('const loop = []; loop.push(loop); loop').at(-1)).toEqual(['loop', '[[[[…]]]]']);
});

test.each(STARTERS)('"$title" runs in Qt 5 and 6, and draws or shows a colour', ({ code }) => {
  const results = evaluate(code).steps.flatMap((step) => step.results.slice(1));
  expect(results.filter((result) => !result || result.failed || result.warning)).toEqual([]);
  expect(results.some(({ shapes, swatches }) => shapes.length > 0 || swatches)).toBe(true);
});

test('shows a colour as a swatch, and draws a transform as its image of the unit square', () => {
  const { steps } = evaluate("QColor(255, 0, 0, 128); QColor('nothing'); QTransform().translate(2, 0).rotate(90)");
  const [colour, invalid, transform] = steps.map(({ results }) => results.at(-1));
  expect(colour.swatches).toEqual([0x80ff0000]);
  expect(invalid.swatches).toBeUndefined();
  expect(transform.shapes).toEqual([
    { kind: 'polygon', numbers: [2, 0, 2, 1, 1, 1, 1, 0] },
    { kind: 'rectangle', numbers: [0, 0, 1, 1] },
  ]);
});
