import { type Edge, edgesOf } from '../../src/reference/areas.ts';
import type { Pair } from '../../src/reference/value.ts';
import { unique } from '../../src/util/collections.ts';

/**
 * The area that exactly one of two polygons covers, each filled by the odd-even rule. It shares no code with the
 * clipper: between two heights at which edges end or cross, the covered width changes linearly.
 */
export function areaOfDifference(a: readonly number[], b: readonly number[]): number {
  const edges = [...edgesFrom(a), ...edgesFrom(b)];
  const crossings = crossingsOf(edges).map(([, y]) => y);
  const heights = unique([...edges.map(([[, y]]) => y), ...crossings]).sort((p, q) => p - q);
  let area = 0;
  for (const [index, bottom] of heights.slice(1).entries()) {
    const top = heights[index] as number;
    area += coveredWidth(edges, (top + bottom) / 2) * (bottom - top);
  }
  return area;
}

/** Whether any two edges of the polygons cross at a place that ints cannot name. */
export function crossOffGrid(polygons: readonly number[][]): boolean {
  return crossingsOf(polygons.flatMap(edgesFrom))
    .flat()
    .some((coordinate) => Math.abs(coordinate - Math.round(coordinate)) > 1e-9);
}

export function perimeter(coordinates: readonly number[]): number {
  return edgesFrom(coordinates).reduce((sum, [[x1, y1], [x2, y2]]) => sum + Math.hypot(x2 - x1, y2 - y1), 0);
}

function edgesFrom(coordinates: readonly number[]): Edge[] {
  return edgesOf(
    Array.from({ length: coordinates.length / 2 }, (_, index) => coordinates.slice(2 * index, 2 * index + 2) as Pair),
  );
}

function crossingsOf(edges: readonly Edge[]): Pair[] {
  return edges.flatMap((edge, index) => edges.slice(index + 1).flatMap((other) => crossing(edge, other)));
}

function crossing([[x1, y1], [x2, y2]]: Edge, [[x3, y3], [x4, y4]]: Edge): Pair[] {
  const along = ((x3 - x1) * (y4 - y3) - (y3 - y1) * (x4 - x3)) / ((x2 - x1) * (y4 - y3) - (y2 - y1) * (x4 - x3));
  return along > 0 && along < 1 ? [[x1 + along * (x2 - x1), y1 + along * (y2 - y1)]] : [];
}

function coveredWidth(edges: readonly Edge[], y: number): number {
  return edges
    .filter(([[, y1], [, y2]]) => y1 <= y !== y2 <= y)
    .map(([[x1, y1], [x2, y2]]) => x1 + ((x2 - x1) * (y - y1)) / (y2 - y1))
    .sort((p, q) => p - q)
    .reduce((width, x, index) => (index % 2 === 0 ? width - x : width + x), 0);
}
