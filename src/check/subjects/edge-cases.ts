// Some behaviours differ only for unusual values. These say, by a behaviour's note, whether the code may have one.
import { valuesOfName } from '../python/scopes.ts';
import type { Expression } from '../python/syntax.ts';
import { isEquality } from './operands.ts';
import type { Change } from './port.ts';
import type { Review } from './review.ts';
import { someIn, type Use } from './uses.ts';

type Test = (review: Review, use: Use, operands: readonly Expression[], change: Change) => boolean;

const MOST_STEPS = 3;

/** Whether a value is made with a minus, or is a rectangle between two points. What Qt gives is taken as positive. */
function mayBeNegative(review: Review, expression: Expression, steps = 0): boolean {
  return someIn(expression, (part) => {
    if (part.kind === 'name') {
      return steps < MOST_STEPS && valuesOfName(part).some((value) => mayBeNegative(review, value, steps + 1));
    }
    if (part.kind === 'operation') return part.operator === '-';
    if (part.kind !== 'call' || part.args.length !== 2) return false;
    const made = review.inference.of(part.callee);
    return made.kind === 'class' && 'key' in made.of && made.of.key.startsWith('QRect');
  });
}

const hasNegative: Test = (review, _, operands) => operands.some((operand) => mayBeNegative(review, operand));

const TESTS: Record<string, Test> = {
  // A rectangle is normalised because it may be negative.
  'negative-rectangles': (review, use, operands, change) =>
    change.finding.key.endsWith('::normalized') || hasNegative(review, use, operands.slice(0, 1), change),
  // Only negative halves round otherwise, and no size is negative.
  rounding: (review, use, operands, change) =>
    !change.finding.key.startsWith('QSize') && hasNegative(review, use, operands, change),
  'color-precision': (_, { outer }) => outer?.expression.kind === 'operation' && isEquality(outer.expression.operator),
  'date-parsing': (_, __, operands) =>
    operands.slice(2).some((format) => format.kind === 'literal' && /(?<!y)yy(?!y)|z/.test(format.text)) ||
    operands.slice(2).some((format) => format.kind === 'name'),
};

export const meetsEdgeCase: Test = (review, use, operands, change) =>
  TESTS[change.difference.behaviour?.note ?? '']?.(review, use, operands, change) ?? true;
