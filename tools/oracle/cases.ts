import { formatNumber } from '../../src/reference/value.ts';
import { drawFurtherOperands } from './further-operands.ts';
import { Numbers } from './numbers.ts';
import { drawOperands, type Operand } from './operands.ts';
import { isFurther, type Row } from './rows.ts';

export interface Case {
  row: Row;
  operands: Operand[];
}

/** A case and what real Qt made of it: the result, then each observed operand, with `;` between them. */
export interface Observed extends Case {
  outcome: string;
}

/** What a driver prints for a case in which the sanitiser saw undefined behaviour. */
export const UNDEFINED = 'undefined';
/** What the Python driver prints for an overload that the binding does not offer. */
export const UNAVAILABLE = 'unavailable';
/** The reference's outcome for a case that it refuses to answer. */
export const NOT_COVERED = 'not covered';

/** Each row has its own sequence, so that adding a row changes no other's cases. */
export function drawCases(rows: readonly Row[], casesPerRow: number, seed: string): Case[] {
  return rows.flatMap((row) => {
    const numbers = new Numbers(`${seed} ${row.id}`);
    return Array.from({ length: row.operands.length > 0 ? casesPerRow : 1 }, () => ({
      row,
      operands: (isFurther(row) ? drawFurtherOperands : drawOperands)(row, numbers),
    }));
  });
}

/** Each operand as its length and then its numbers, in a form that `strtod` and Python's `float` read. */
export function formatOperands(operands: readonly Operand[]): string {
  return operands.map((operand) => formatOperand([operand.length, ...operand])).join(' ');
}

export function parseOperands(text: string): Operand[] {
  const numbers = text ? text.split(' ').map(Number) : [];
  const operands: Operand[] = [];
  while (numbers.length > 0) operands.push(numbers.splice(0, numbers.shift()));
  return operands;
}

/** A driver's input: a line for each case, starting with its row's position. */
export function driverInput(rows: readonly Row[], cases: readonly Case[]): string {
  const positions = new Map(rows.map((row, position) => [row, position]));
  return cases.map(({ row, operands }) => `${positions.get(row)} ${formatOperands(operands)}\n`).join('');
}

export function formatOperand(operand: Operand): string {
  return operand.map(formatNumber).join(' ');
}
