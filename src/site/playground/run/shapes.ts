import { type Family, Value } from '../../../reference/value.ts';
import type { Shape } from '../outcome.ts';

const KINDS = new Map<string, Shape['kind']>([
  ['QPoint', 'point'],
  ['QSize', 'size'],
  ['QLine', 'line'],
  ['QRect', 'rectangle'],
  ['QPolygon', 'polygon'],
] satisfies [Family, Shape['kind']][]);

const MAX_DEPTH = 2;
const MAX_NUMBERS = 4000;
export const MAX_SHAPES = 200;

/** What can be drawn of a value, or of those in an array or object. */
export function shapesIn(value: unknown, depth = 0): Shape[] {
  if (value instanceof Value) {
    const [kind, numbers] = [KINDS.get(value.className.replace(/F$/, '')), value.components()];
    const drawable = numbers.length > 0 && numbers.length <= MAX_NUMBERS && numbers.every(Number.isFinite);
    return kind && drawable ? [{ kind, numbers }] : [];
  }
  if (typeof value !== 'object' || value === null || depth >= MAX_DEPTH) return [];
  const items = Object.values(value).slice(0, MAX_SHAPES);
  return items.flatMap((item) => shapesIn(item, depth + 1)).slice(0, MAX_SHAPES);
}
