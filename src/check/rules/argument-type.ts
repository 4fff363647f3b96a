import { groupBy } from '../../util/collections.ts';
import { convert, templateOf } from '../fix/convert.ts';
import { Draft } from '../fix/draft.ts';
import { callError, calledName, written } from '../subjects/calls.ts';
import { typeName } from '../subjects/type-names.ts';
import type { Rule } from './rule.ts';

export const argumentType: Rule = {
  id: 'argument-type',
  reports: ['parameter-type'],
  reason: 'An argument must be converted: a division to an int, an int to an enum, a `QPoint` to a `QPointF`.',
  signature(signature, review, use) {
    const { mismatch } = signature;
    if (mismatch?.kind !== 'types') return undefined;
    const conversions = [...mismatch.conversions];
    const draft = new Draft(review, use);
    for (const [index, conversion] of conversions) convert(review, draft, written(signature, index).value, conversion);
    const advice = [...groupBy(conversions, ([, conversion]) => templateOf(conversion))].map(
      ([code, places]) =>
        `${code} as argument${places.length > 1 ? 's' : ''} ${places.map(([index]) => index + 1).join(', ')}`,
    );
    const { start, end } = written(signature, conversions[0]?.[0] ?? 0);
    return callError(review.port, signature, {
      rule: 'parameter-type',
      at: start,
      end,
      message: `${calledName(signature)} does not take ${typeName(mismatch.first.value)} here in ${review.label}.`,
      advice: `Pass ${advice.join(' and ')}`,
      fix: draft.done(conversions.some(([, { isLossy }]) => isLossy) ? 'unsafe' : 'safe'),
    });
  },
};
