import { QColor } from '../../../reference/colour.ts';
import { QTransform } from '../../../reference/transform.ts';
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

const UNIT_SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
] as const;

/** The value itself, or those in an array or object. */
function valuesIn(value: unknown, depth = 0): Value[] {
  if (value instanceof Value) return [value];
  if (typeof value !== 'object' || value === null || depth >= MAX_DEPTH) return [];
  const items = Object.values(value).slice(0, MAX_SHAPES);
  return items.flatMap((item) => valuesIn(item, depth + 1)).slice(0, MAX_SHAPES);
}

/** What can be drawn of a value, or of those in an array or object. */
export function shapesIn(value: unknown): Shape[] {
  const isDrawable = ({ numbers }: Shape): boolean =>
    numbers.length > 0 && numbers.length <= MAX_NUMBERS && numbers.every(Number.isFinite);
  return valuesIn(value).flatMap(shapesOf).filter(isDrawable).slice(0, MAX_SHAPES);
}

export function swatchesIn(value: unknown): number[] {
  return valuesIn(value).flatMap((each) => (each instanceof QColor && each.isValid() ? [each.rgba()] : []));
}

function shapesOf(value: Value): Shape[] {
  if (value instanceof QTransform) return value.isAffine() ? squareAndImage(value) : [];
  const kind = KINDS.get(value.className.replace(/F$/, ''));
  return kind ? [{ kind, numbers: value.components() }] : [];
}

/** The image comes first, so that it gets the row's letter. */
function squareAndImage(t: QTransform): Shape[] {
  const image = UNIT_SQUARE.flatMap(([x, y]) => [
    t.m11() * x + t.m21() * y + t.dx(),
    t.m12() * x + t.m22() * y + t.dy(),
  ]);
  return [
    { kind: 'polygon', numbers: image },
    { kind: 'rectangle', numbers: [0, 0, 1, 1] },
  ];
}
