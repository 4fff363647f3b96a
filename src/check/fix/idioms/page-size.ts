import { finalName } from '../../python/syntax.ts';
import type { Mention } from '../../subjects/mentions.ts';
import type { Review } from '../../subjects/review.ts';
import { type Remedy, replacementAt } from '../replacement.ts';

/** `QPrinter.A4` was a number and becomes an object. That is safe where it goes straight to the printer. */
export function pageSize(review: Review, mention: Mention): Remedy | undefined {
  const call = mention.use.outer?.expression;
  const isSet =
    call?.kind === 'call' && call.args.length === 1 && /^setPa(?:ge|per)Size$/.test(finalName(call.callee) ?? '');
  if (!isSet || mention.reached.row?.kind !== 'enum-value') return undefined;
  const remedy = replacementAt(review, mention);
  return { ...remedy, fix: remedy.fix && { ...remedy.fix, safety: 'safe' } };
}
