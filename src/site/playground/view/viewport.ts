import type { Pair } from '../../../reference/value.ts';
import type { Shape } from '../outcome.ts';

export const [WIDTH, HEIGHT] = [300, 220];
const MARGIN = 30;
const LEAST_GRID_SPACING = 26;

export interface Viewport {
  /** From Qt's coordinates to the drawing's, at one scale on both axes. */
  place(point: Pair): Pair;
  /** Round values of x, and of y, that are in view. */
  ticks: [x: number[], y: number[]];
}

/** A rectangle's come clockwise from its `topLeft()`, wherever a negative size puts the others. */
export function cornersOf({ kind, numbers }: Shape): Pair[] {
  if (kind === 'size') return cornersOf({ kind: 'rectangle', numbers: [0, 0, ...numbers] });
  const pairs = Array.from(
    { length: numbers.length / 2 },
    (_, index) => numbers.slice(2 * index, 2 * index + 2) as Pair,
  );
  if (kind !== 'rectangle') return pairs;
  const [[x, y], [width, height]] = pairs as [Pair, Pair];
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** Frames all the shapes, if there are any and their extent is a finite number. */
export function viewportFor(shapes: readonly Shape[]): Viewport | undefined {
  const corners = shapes.flatMap(cornersOf);
  if (corners.length === 0) return undefined;
  // Points alone give no sense of scale without the origin.
  if (shapes.every(({ kind }) => kind === 'point')) corners.push([0, 0]);
  const [x, y] = [spanOf(corners, 0), spanOf(corners, 1)];
  const unitsPerPixel = Math.max(x.extent / (WIDTH - 2 * MARGIN), y.extent / (HEIGHT - 2 * MARGIN), 0.005);
  if (!Number.isFinite(unitsPerPixel)) return undefined;
  const step = roundStep(LEAST_GRID_SPACING * unitsPerPixel);
  const ticks = (centre: number, pixels: number): number[] => {
    const reach = (pixels / 2) * unitsPerPixel;
    const first = Math.ceil((centre - reach) / step);
    const values = Array.from({ length: pixels / LEAST_GRID_SPACING + 1 }, (_, index) => (first + index) * step);
    return values.filter((value) => value < centre + reach).map((value) => Number(value.toPrecision(12)));
  };
  return {
    place: ([px, py]) => [WIDTH / 2 + (px - x.centre) / unitsPerPixel, HEIGHT / 2 + (py - y.centre) / unitsPerPixel],
    ticks: [ticks(x.centre, WIDTH), ticks(y.centre, HEIGHT)],
  };
}

function spanOf(corners: readonly Pair[], axis: 0 | 1): { centre: number; extent: number } {
  const low = corners.reduce((least, corner) => Math.min(least, corner[axis]), Number.POSITIVE_INFINITY);
  const high = corners.reduce((most, corner) => Math.max(most, corner[axis]), Number.NEGATIVE_INFINITY);
  return { centre: low / 2 + high / 2, extent: high - low };
}

/** The least of 1, 2 or 5 times a power of ten that is no smaller. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}
