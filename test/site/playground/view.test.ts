import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exampleOf } from '../../../src/site/playground/example.ts';
import { sharedCode, shareLink } from '../../../src/site/playground/share.ts';
import { cornersOf, HEIGHT, viewportFor, WIDTH } from '../../../src/site/playground/view/viewport.ts';

test('any code survives a link', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), (code) => {
    const link = new URL(shareLink('https://example.org/playground/', `${code}\n+&#%`));
    expect([link.search, sharedCode(link.hash)]).toEqual(['', `${code}\n+&#%`]);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['#code=new+QPoint%281%2C+2%29', 'new QPoint(1, 2)'],
  ['#code=QSize%2', 'QSize%2'],
  ['#main-content', undefined],
])('the fragment %s holds %s', (fragment, code) => {
  expect(sharedCode(fragment)).toBe(code);
});

test('only measured results count as recorded', () => {
  const observations = [
    { column: 'qt4', result: 'false', evidence: 'documented' },
    { column: 'qt5', result: 'true', evidence: 'measured', version: '5.15.8', expression: 'f()' },
    { column: 'qt6', result: 'true', evidence: 'measured' },
  ];
  const labelOf = (column: string) => column.toUpperCase();
  expect(exampleOf({ behaviour: { observations } }, labelOf)).toBeUndefined();
  expect(exampleOf({ behaviour: { observations, playground: '1' } }, labelOf)).toEqual({
    code: '1',
    recorded: [{ expression: 'f()', result: 'true', bindings: ['QT5 (5.15.8)', 'QT6'] }],
  });
});

test('a viewport holds every corner and a bounded grid, at any scale', () => {
  const numbers = fc.array(fc.double({ min: -1e300, max: 1e300, noNaN: true }), { minLength: 4, maxLength: 4 });
  const property = fc.property(
    fc.array(fc.record({ kind: fc.constantFrom('rectangle', 'line'), numbers }), { minLength: 1 }),
    (shapes) => {
      const { place, ticks } = viewportFor(shapes)!;
      for (const [x, y] of shapes.flatMap(cornersOf).map(place)) {
        expect(x >= 0 && x <= WIDTH && y >= 0 && y <= HEIGHT).toBe(true);
      }
      expect(ticks.flat().length).toBeLessThan(25);
    },
  );
  fc.assert(property, { seed: 1 });
  expect(viewportFor([])).toBeUndefined();
});
