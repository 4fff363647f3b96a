import { expect, it } from 'vitest';
import { jambiRunner } from '../../../tools/probe/jambi/runner.ts';

const CASES = [
  ['new QPoint(-1, 4).times(2.5)', 'QPoint(-3, 10)'],
  ['new QPoint(1.5, 2)', 'does not compile'],
  ['new QPolygon(List.of(new QPoint(1, 2)))', 'QPolygon([QPoint(1, 2)])'],
  ['new QPolygon().at(3)', 'raises IndexOutOfBoundsException'],
  ['new QPointF(-0.0, Double.NaN)', 'QPointF(-0.0, nan)'],
  ['Qt.FillRule.WindingFill', 'FillRule.WindingFill'],
  ['new QColor()', 'QColor()'],
  ['"a\\"b"', '"a\\"b"'],
] as const;

it('runs snippets on the real QtJambi', async () => {
  await jambiRunner.setUp();
  const run = await jambiRunner.run(CASES.map(([result]) => ({ statements: [], result })));
  expect(run).toEqual({ version: '6.3.4', qtVersion: '6.3.2', results: CASES.map(([, shown]) => shown) });
});
