import type { Pair } from '../../../reference/value.ts';
import { svg } from '../../client/dom.ts';
import type { Shape } from '../outcome.ts';
import { cornersOf, HEIGHT, type Viewport, WIDTH } from './viewport.ts';

/** The shapes of one statement, with the letter and colour that its row has too. */
export interface Layer {
  letter: string;
  colour: string;
  shapes: Shape[];
}

const LETTER_SIZE = 13;
const DIGIT_WIDTH = 6.5;

export function drawing(layers: readonly Layer[], viewport: Viewport, label: string): SVGElement {
  const taken: Pair[] = [];
  const groups = layers.map(({ letter, colour, shapes }) => {
    const [first] = shapes;
    const [x, y] = first ? freePlace(cornersOf(first).map(viewport.place), taken) : [];
    const outlines = shapes.flatMap((shape) => outline(shape, viewport));
    return svg('g', { class: `shape ${colour}` }, ...outlines, first && svg('text', { x, y }, letter));
  });
  return svg('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': label }, grid(viewport), ...groups);
}

function grid({ place, ticks: [xs, ys] }: Viewport): SVGElement {
  const line = (value: number, d: string): SVGElement => svg('path', { d, class: value === 0 ? 'axis' : undefined });
  const [left, right] = [xs[0] ?? 0, xs[1] ?? 0].map((value) => place([value, 0])[0]) as Pair;
  const widest = Math.max(...xs.map((value) => tickLabel(value).length + 1));
  const every = Math.ceil((widest * DIGIT_WIDTH) / (right - left));
  const columns = xs.flatMap((value, index) => {
    const [x] = place([value, 0]);
    const fits = index % every === 0 && x > 20 && x < WIDTH - widest * DIGIT_WIDTH;
    return [line(value, `M${x} 0V${HEIGHT}`), fits && svg('text', { x: x + 2, y: 10 }, tickLabel(value))];
  });
  const rows = ys.flatMap((value) => {
    const [, y] = place([0, value]);
    // A line any higher would run through the labels of the columns.
    return y > 20 ? [line(value, `M0 ${y}H${WIDTH}`), svg('text', { x: 2, y: y - 2 }, tickLabel(value))] : [];
  });
  return svg('g', { class: 'grid' }, ...columns, ...rows);
}

function tickLabel(value: number): string {
  return Math.abs(value) >= 1e12 ? value.toExponential() : String(value);
}

/** A dot marks where the shape starts. A rectangle or size of negative extent is dashed. */
function outline(shape: Shape, { place }: Viewport): SVGElement[] {
  const corners = cornersOf(shape).map(place);
  const [cx, cy] = corners[0] ?? [];
  if (shape.kind === 'point') return [svg('circle', { cx, cy, r: 4 })];
  const isBox = shape.kind === 'rectangle' || shape.kind === 'size';
  const backwards = isBox && shape.numbers.slice(-2).some((extent) => extent < 0);
  const attributes = { points: corners.join(' '), class: backwards ? 'backwards' : undefined };
  return [svg(shape.kind === 'line' ? 'polyline' : 'polygon', attributes), svg('circle', { cx, cy, r: 2.5 })];
}

/** A place for a letter beside one of the corners, clear of the letters placed before. */
function freePlace(corners: readonly Pair[], taken: Pair[]): Pair {
  const candidates = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].flatMap(([dx = 0, dy = 0]) => corners.slice(0, 4).map(([x, y]): Pair => [x + dx * 9, y + dy * 9]));
  const isFree = ([x, y]: Pair): boolean =>
    taken.every((other) => Math.hypot(other[0] - x, other[1] - y) > LETTER_SIZE);
  const place = candidates.find(isFree) ?? candidates[0] ?? [0, 0];
  taken.push(place);
  return place;
}
