import { INT_MAX, INT_MIN } from '../../src/reference/numbers.ts';
import { areaOfDifference, perimeter } from './area.ts';
import type { Case } from './cases.ts';

const COMPILED_RECT_MEMBERS = /^QRect::(normalized|contains|intersect|unite|operator[&|])/;

/**
 * Undefined behaviour inside Qt's compiled library, where the sanitiser cannot see it: working on a rectangle that
 * starts at the least int, or whose width or height is beyond the range of one.
 */
export function overflowsInsideLibrary({ row, operands }: Case): boolean {
  if (!COMPILED_RECT_MEMBERS.test(row.id)) return false;
  const overflows = (first = 0, last = 0): boolean => first === INT_MIN || Math.abs(last - first) >= INT_MAX;
  return operands.some(
    ([left, top, right, bottom], index) =>
      row.operands[index]?.type === 'QRect' && (overflows(left, right) || overflows(top, bottom)),
  );
}

/** Given a polygon of several points but no area, Qt's set operations give arbitrary shapes, or lose the other one. */
export function hasFlatPolygon({ row, operands }: Case): boolean {
  const isFlat = (polygon: number[]): boolean =>
    polygon.length > 2 && areaOfDifference(polygon, []) <= 1e-9 * perimeter(polygon);
  return row.comparison === 'as areas' && operands.some(isFlat);
}
