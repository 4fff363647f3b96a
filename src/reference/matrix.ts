import { TransformationType } from './enums.ts';
import { NotCoveredError } from './not-covered.ts';
import { isNearZero } from './numbers.ts';

const { TxNone, TxTranslate, TxScale, TxRotate, TxShear, TxProject } = TransformationType;

/** Three rows of three. A point is a row vector on its left. */
export type Matrix = readonly [number, number, number, number, number, number, number, number, number];

export const IDENTITY: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];
/** The least type in which each entry takes part. */
const ENTRY_TYPES = [TxScale, TxRotate, TxProject, TxRotate, TxScale, TxProject, TxTranslate, TxTranslate, TxProject];

export function affine(m11: number, m12: number, m21: number, m22: number, dx: number, dy: number): Matrix {
  return [m11, m12, 0, m21, m22, 0, dx, dy, 1];
}

export function requireFinite(numbers: readonly number[]): void {
  if (!numbers.every(Number.isFinite)) throw new NotCoveredError('transforms with infinities or NaN');
}

function tabulate(entry: (row: number, column: number) => number): Matrix {
  return IDENTITY.map((_, index) => entry(Math.floor(index / 3), index % 3)) as unknown as Matrix;
}

function at(matrix: Matrix, row: number, column: number): number {
  return matrix[3 * (row % 3) + (column % 3)] as number;
}

export function product(a: Matrix, b: Matrix): Matrix {
  return tabulate((i, j) => at(a, i, 0) * at(b, 0, j) + at(a, i, 1) * at(b, 1, j) + at(a, i, 2) * at(b, 2, j));
}

export function transpose(matrix: Matrix): Matrix {
  return tabulate((row, column) => at(matrix, column, row));
}

export function adjugate(m: Matrix, divisor = 1): Matrix {
  const cofactor = (i: number, j: number): number =>
    at(m, i + 1, j + 1) * at(m, i + 2, j + 2) - at(m, i + 1, j + 2) * at(m, i + 2, j + 1);
  return tabulate((row, column) => cofactor(column, row) * (1 / divisor) + 0);
}

export function determinant(matrix: Matrix): number {
  return product(adjugate(matrix), matrix)[0];
}

/** The matrix without the entries that its type takes for those of the identity. */
export function effective(matrix: Matrix, type: TransformationType): Matrix {
  return tabulate((i, j) => at((ENTRY_TYPES[3 * i + j] as number) <= type ? matrix : IDENTITY, i, j));
}

/** The step, then the matrix. Entries that the step cannot reach keep even a remainder too small for the type. */
export function preceded(matrix: Matrix, type: TransformationType, step: Matrix, stepType: TransformationType): Matrix {
  const whole = product(step, effective(matrix, type));
  const keepsDiagonal = stepType === TxShear && type < TxRotate;
  const isReached = (row: number, column: number): boolean =>
    !(keepsDiagonal && row === column) &&
    (row === 2) === (stepType === TxTranslate) &&
    (ENTRY_TYPES[3 * row + column] as number) <= Math.max(type, stepType);
  return tabulate((row, column) => at(isReached(row, column) ? whole : matrix, row, column));
}

export function typeOf(matrix: Matrix): TransformationType {
  const present = ENTRY_TYPES.filter(
    (_, index) => !isNearZero((matrix[index] as number) - (IDENTITY[index] as number)),
  );
  const type = Math.max(TxNone, ...present) as TransformationType;
  const [a, b, , c, d] = matrix;
  return type === TxRotate && !isNearZero(a * c + b * d) ? TxShear : type;
}
