import { formatNumber } from '../../src/reference/value.ts';
import { areaOfDifference, crossOffGrid, perimeter } from './area.ts';
import type { Observed } from './cases.ts';

/** Of a full turn for an angle, else of the largest operand. It allows for the last bits of sin, cos, atan2 and acos. */
const TRIGONOMETRY_TOLERANCE = 1e-14;
/** How far apart two outlines may be on average. */
const OUTLINE_TOLERANCE = 1e-9;
/** The same for a QPolygon whose new corners had to be rounded to ints. */
const ROUNDED_OUTLINE_TOLERANCE = 0.5;

interface Shown {
  type: string;
  numbers: number[];
}

/** Whether the reference's outcome is the one observed: bit for bit, unless the row says otherwise. */
export function agrees(observed: Observed, referenceOutcome: string): boolean {
  if (observed.outcome === referenceOutcome) return true;
  const [expected, actual] = [parseOutcome(observed.outcome), parseOutcome(referenceOutcome)];
  return (
    expected.length === actual.length &&
    expected.every((shown, index) => {
      const { type, numbers } = actual[index] as Shown;
      if (type !== shown.type) return false;
      if (observed.row.comparison === 'to twelve digits') return sameToTwelveDigits(shown.numbers, numbers);
      return sameNumbers(shown.numbers, numbers) || (index === 0 && closeEnough(observed, shown, numbers));
    })
  );
}

/** Of the largest number in the value, or of 1. The sign of zero is not compared. */
function sameToTwelveDigits(expected: number[], actual: number[]): boolean {
  const allowed = 1e-12 * Math.max(1, ...expected.map(Math.abs));
  return sameNumbers(expected, actual, (x, y) => Number.isFinite(allowed) && Math.abs(x - y) <= allowed);
}

/** Applies to the result, or to the receiver of a member that has none. */
function closeEnough({ row, operands }: Observed, { type, numbers }: Shown, actual: number[]): boolean {
  if (row.comparison === 'exactly' || type === 'bool') return false;
  if (row.comparison === 'as areas') {
    const tolerance = type === 'QPolygon' && crossOffGrid(operands) ? ROUNDED_OUTLINE_TOLERANCE : OUTLINE_TOLERANCE;
    return areaOfDifference(numbers, actual) <= tolerance * Math.max(perimeter(numbers), perimeter(actual));
  }
  if (type === 'number') {
    const turns = ((numbers[0] as number) - (actual[0] as number)) / 360;
    return Math.abs(turns - Math.round(turns)) <= TRIGONOMETRY_TOLERANCE;
  }
  const scale = Math.max(0, ...operands.flat().filter(Number.isFinite).map(Math.abs));
  return sameNumbers(numbers, actual, (x, y) => Object.is(x, y) || Math.abs(x - y) <= TRIGONOMETRY_TOLERANCE * scale);
}

/** The outcome with its numbers in their shortest form, whichever language printed it. */
export function tidyOutcome(outcome: string): string {
  return parseOutcome(outcome)
    .map(({ type, numbers }) => [type, ...numbers.map(formatNumber)].join(' '))
    .join(';');
}

function parseOutcome(outcome: string): Shown[] {
  return outcome.split(';').map((part) => {
    const [type = '', ...numbers] = part.split(' ');
    return { type, numbers: numbers.map((text) => Number(text.replace(/inf$/, 'Infinity'))) };
  });
}

function sameNumbers(
  a: readonly number[],
  b: readonly number[],
  same: (x: number, y: number) => boolean = Object.is,
): boolean {
  return a.length === b.length && a.every((x, index) => same(x, b[index] as number));
}
