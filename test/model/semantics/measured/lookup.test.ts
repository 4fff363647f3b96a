import { expect, test } from 'vitest';
import { lookup, renderLookup } from '../../../../src/lookup/index.ts';

const TYPE_ERROR = 'raises TypeError';

function shownOn(name: string, expression: string) {
  const result = lookup(name);
  const difference = result.matches[0]?.differences.find(
    ({ rule, behaviour }) =>
      rule === 'behaviour' && behaviour?.observations.some((each) => each.expression?.includes(expression)),
  );
  expect(renderLookup(name, result)).toContain(expression);
  const resultIn = (id: string) => difference?.behaviour?.observations.find(({ column }) => column === id)?.result;
  return { ...difference, resultIn };
}

test.each([
  ['QPoint::operator*', 'QPoint(-1, 4) * 2.5', 'qt-version', ['QPoint(-2, 10)', 'QPoint(-2, 10)', 'QPoint(-3, 10)']],
  [
    'QRect.normalized',
    'QRect(10, 10, -5, -5).normalized()',
    'qt-version',
    ['QRect(4, 4, 7, 7)', 'QRect(4, 4, 7, 7)', 'QRect(5, 5, 5, 5)'],
  ],
  ['QSizeF.__eq__', 'QSizeF(0, 1) == QSizeF(1e-13, 1)', 'qt-version', ['False', 'False', 'True']],
  ['QSize.__bool__', 'bool(QSize(0, 0))', 'binding', ['False', 'True', 'True']],
  ['QPoint.__init__', 'QPoint(1.5, 2)', 'binding', ['QPoint(1, 2)', TYPE_ERROR, TYPE_ERROR]],
  ['QPoint.__hash__', 'hash(QPoint(1, 2))', 'binding', ['True', TYPE_ERROR, 'True']],
  ['QSizeF.__init__', 'QSizeF(w=1, h=2)', 'binding', ['QSizeF(-1.0, -1.0)', TYPE_ERROR, TYPE_ERROR]],
])('%s shows %s', (name, expression, cause, results) => {
  const shown = shownOn(name, expression);
  expect(shown).toMatchObject({ cause, evidence: 'measured' });
  expect(['pyside2', 'pyqt5', 'pyqt6'].map(shown.resultIn)).toEqual(results);
});

test('what cannot be run is shown too, as inferred', () => {
  const isNull = shownOn('QSizeF::isNull', 'QSizeF(-0.0, 0.0).isNull()');
  expect([isNull.evidence, ...['qt4', 'qt5'].map(isNull.resultIn)]).toEqual(['inferred', 'false', 'true']);
  expect(shownOn('QSizeF.add', 'size.add(').resultIn('jambi4')).toBe('QSizeF(2, 3)');
  expect(shownOn('QSizeF.Rwidth', 'size.Rwidth()').resultIn('qyoto')).toBe('does not compile');
});
