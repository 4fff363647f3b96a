import type { Mention } from '../../subjects/mentions.ts';
import type { Review } from '../../subjects/review.ts';
import { callOf } from '../../subjects/uses.ts';
import { type Remedy, replacementAt } from '../replacement.ts';

/**
 * `QApplication.desktop().screenGeometry()`, where an object of a lost class is fetched for one call. What replaces
 * that call often needs no such object.
 */
export function chained(review: Review, { use, fate }: Mention): Remedy | undefined {
  const member = callOf(use)?.args.length === 0 ? use.outer?.outer : undefined;
  const expression = member?.expression;
  if (!member || expression?.kind !== 'attribute') return undefined;
  const { reached } = review.inference.of(expression);
  if (!reached?.row || review.port.keeps(reached.entry)) return undefined;
  const remedy = replacementAt(review, { use: member, expression, reached, at: expression.at, fate }, true);
  return remedy.fix ? remedy : undefined;
}
