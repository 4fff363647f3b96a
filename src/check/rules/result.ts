import { unique } from '../../util/collections.ts';
import { Draft } from '../fix/draft.ts';
import { chosen, type Trial } from '../infer/overloads.ts';
import { optionsOf } from '../infer/qt-values.ts';
import type { Signature } from '../subjects/calls.ts';
import { changesForCall, firstWarning } from '../subjects/changes.ts';
import type { Port, Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import { attributeAfter, type Use } from '../subjects/uses.ts';
import type { Rule } from './rule.ts';

/** By the type in the source and that in the target, how to get the one from the other. */
const BYTE_RESULTS = new Map([
  ['bytes QByteArray', 'Take its data()'],
  ['bytes voidptr', 'Call its setsize() before reading it, or take its asstring(size)'],
  ['voidptr bytes', 'Use it as the buffer that it is, without setsize() or asstring()'],
]);

/** The model takes these types for the same, but they share few methods. */
function byteResult(
  review: Review,
  { member, candidates, trials, at, call }: Signature,
  use: Use,
): Problem | undefined {
  const { port } = review;
  const resultOf = (some: Trial[]): string =>
    unique(some.map(({ form }) => optionsOf(form.member.result ?? '')[0]?.name)).join();
  const [before, after] = [resultOf(candidates), resultOf(chosen(trials))];
  const advice = BYTE_RESULTS.get(`${before} ${after}`);
  const next = attributeAfter(use);
  if (!advice || (after === 'QByteArray' && next === 'data')) return undefined;
  // Code that keeps the result may have been ported by hand further on.
  const fix =
    after === 'QByteArray'
      ? new Draft(review, use).wrap(call, '….data()').done(next === 'decode' ? 'safe' : 'unsafe')
      : undefined;
  const message = `${member.row?.key} returns ${after} in ${port.target.column.label}, and ${before} in ${port.source.column.label}.`;
  return {
    ...port.error(member, { rule: 'result-type', at, message, advice, fix }),
    severity: next === 'decode' ? 'error' : 'warning',
  };
}

function changedDefault(port: Port, signature: Signature): Problem | undefined {
  if (signature.args.some(({ keyword }) => keyword)) return undefined;
  const changes = changesForCall(port, signature, ['default-value']).filter(({ difference }) =>
    signature.candidates.every(({ params }) => params.length <= (difference.parameter ?? -1)),
  );
  return firstWarning(changes, signature);
}

export const result: Rule = {
  id: 'result',
  reports: ['result-shape', 'result-type', 'default-value'],
  reason: 'A result that the code uses has another shape or type, or an argument that it leaves out another default.',
  signature(signature, review, use) {
    const { port } = review;
    const preset = changedDefault(port, signature);
    if (signature.role === 'discarded') return preset;
    const changed = (rule: string): Problem | undefined =>
      firstWarning(changesForCall(port, signature, [rule]), signature);
    const type = attributeAfter(use) === 'data' ? undefined : changed('result-type');
    return [preset, changed('result-shape'), byteResult(review, signature, use) ?? type].flatMap((each) => each ?? []);
  },
};
