import { appendFileSync } from 'node:fs';

/** One row of a table in docs/accuracy.md, by column heading. */
export type FigureRow = Record<string, string | number>;

/** `npm run figures` names a file in this variable, and reads the rows from it. */
export const ROWS_VARIABLE = 'QT_ROSETTA_FIGURES';

/** Prints a measured row, and hands it to `npm run figures` if that is running. */
export function recordFigure(row: FigureRow): void {
  const cells = Object.entries(row).map(([heading, value]) => `${heading}: ${value}`);
  console.log(cells.join(', '));
  const file = process.env[ROWS_VARIABLE];
  if (file) appendFileSync(file, `${JSON.stringify(row)}\n`);
}

/** `99.97%`, rounded down so that a miss never shows as 100%. */
export function percent(part: number, whole: number): string {
  return `${Math.floor((10_000 * part) / whole) / 100}%`;
}
