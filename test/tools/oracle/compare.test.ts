import { describe, expect, test } from 'vitest';
import { agrees } from '../../../tools/oracle/agreement.ts';
import { areaOfDifference } from '../../../tools/oracle/area.ts';
import { drawCases, formatOperands, parseOperands } from '../../../tools/oracle/cases.ts';
import { compareWith } from '../../../tools/oracle/compare.ts';
import { ROWS } from '../../../tools/oracle/rows.ts';

const rowOf = (id: string) => ROWS.find((row) => row.id === id)!;

describe('agreement', () => {
  const square = '0 0 4 0 4 4 0 4';
  const onGrid = [[0, 0, 4, 0, 4, 4, 0, 4], []];
  const offGrid = [[0, 0, 3, 1, 0, 1, 3, 0], []];

  test.each([
    ['QPointF::x()', [], 'number 0.10000000000000001', 'number 0.1', true],
    ['QPointF::x()', [], 'number -inf', 'number -Infinity', true],
    ['QPointF::x()', [], 'number 0', 'number -0', false],
    ['QPointF::x()', [], 'number 1', 'number 1.0000000000000002', false],
    ['QPointF::x()', [], 'number 1', 'bool 1', false],
    ['QLineF::angle()', [], 'number 1', 'number 1.0000000000000002', true],
    ['QLineF::angle()', [], 'number 0', 'number 359.99999999999994', true],
    ['QLineF::angle()', [], 'number 1', 'number 1.00000000001', false],
    ['QPolygon::united(QPolygon)', onGrid, `QPolygon ${square}`, 'QPolygon 4 4 4 0 2 0 0 0 0 4 4 4', true],
    ['QPolygon::united(QPolygon)', onGrid, `QPolygon ${square}`, 'QPolygon 0 0 4 0 4 5 0 4', false],
    ['QPolygon::united(QPolygon)', offGrid, `QPolygon ${square}`, 'QPolygon 0 0 4 0 4 5 0 4', true],
    ['QPolygon::united(QPolygon)', offGrid, `QPolygon ${square}`, 'QPolygon', false],
    ['QPolygonF::united(QPolygonF)', offGrid, `QPolygonF ${square}`, 'QPolygonF 0 0 4 0 4 4.001 0 4', false],
  ])('%s, case %#', (id, operands, outcome, reference, expected) => {
    expect(agrees({ row: rowOf(id), operands, outcome }, reference)).toBe(expected);
  });

  test('areas are measured by the odd-even rule', () => {
    expect(areaOfDifference([0, 0, 2, 2, 2, 0, 0, 2], [])).toBe(2);
    expect(areaOfDifference([0, 0, 2, 0, 2, 2, 0, 2], [1, 1, 3, 1, 3, 3, 1, 3])).toBe(6);
  });
});

describe('cases', () => {
  const rows = [rowOf('QRectF::contains(QPointF)')];
  const draw = (seed: string) => drawCases(rows, 300, seed).map(({ operands }) => operands);

  test('depend on the seed alone, hold edge values, and survive as text', () => {
    expect(draw('a')).toEqual(draw('a'));
    expect(draw('a')).not.toEqual(draw('b'));
    expect(draw('a').flat(2)).toEqual(expect.arrayContaining([-0, 1e-13, Number.NaN]));
    expect(draw('a').map(formatOperands).map(parseOperands)).toEqual(draw('a'));
  });

  test('a Qt that answers wrongly gives mismatches, and one that reports undefined behaviour gives none', () => {
    const answering = (outcome: string) => {
      const run = (input: string) => `6.4.2\n${input.replace(/.+/g, outcome)}`;
      return compareWith({ through: 'C++', version: '6.4', rows, sanitised: true, run }, { casesPerRow: 9, seed: 'a' });
    };
    expect(answering('bool 2').mismatches).toHaveLength(9);
    expect(answering('undefined')).toMatchObject({ agreed: [], mismatches: [], leftOut: { undefinedBehaviour: 9 } });
  });
});
