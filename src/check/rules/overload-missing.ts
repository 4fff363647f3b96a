import { Draft, hole } from '../fix/draft.ts';
import { type Remedy, replacementAt } from '../fix/replacement.ts';
import { callError, type Signature, written } from '../subjects/calls.ts';
import type { Review } from '../subjects/review.ts';
import { shapeOf } from '../subjects/type-names.ts';
import type { Use } from '../subjects/uses.ts';
import type { Rule } from './rule.ts';

const MOST_SIGNATURES = 3;

function swapped(signature: Signature, review: Review, use: Use): Remedy {
  const [other, last] = [-2, -1].map((back) => written(signature, signature.args.length + back));
  if (!other || !last) return {};
  const value = review.textOf(last).replace(last.keyword ? /^\w+\s*=\s*/ : '', '');
  const fix = new Draft(review, use).replace(other, value).replace(last, review.textOf(other)).done();
  return { advice: 'Swap the last two arguments, and pass both by position', fix };
}

function listed(signature: Signature, review: Review, use: Use): Remedy {
  const all = { start: written(signature, 0).start, end: written(signature, signature.args.length - 1).end };
  return { advice: 'Pass them in one list', fix: new Draft(review, use).rewrite(all, `[${hole(0)}]`, [all]).done() };
}

/** `QFontDatabase()`, whose functions all became static. The class then stands in for its instance. */
function madeStatic({ member, args, call }: Signature, review: Review, use: Use): Remedy | undefined {
  const methods = member.entry.members.flatMap((row) =>
    row.kind === 'method' ? (row.columns[review.target.column.id]?.forms ?? []) : [],
  );
  const areStatic = methods.length > 0 && methods.every((form) => form.member.qualifiers?.includes('static'));
  if (args.length > 0 || !areStatic || review.inference.of(call.callee).kind !== 'class') return undefined;
  return {
    advice: 'Call its functions on the class: they are static',
    fix: new Draft(review, use).replace(call.list, '').done(),
  };
}

/** What replaces this overload, or else the overloads that are left, where they are few. */
function replaced({ call, member, at, trials }: Signature, review: Review, use: Use): Remedy {
  const { callee: expression } = call;
  const isNamed = expression.kind === 'name' || expression.kind === 'attribute';
  const inner = { ...use, expression, outer: use };
  const remedy = isNamed
    ? replacementAt(review, { use: inner, expression, reached: member, at, fate: { kind: 'kept' } })
    : {};
  if (remedy.advice) return remedy;
  const signatures = trials.map(({ form }) => form.signature.replace(/^static |, \*, .*(?=\))| -> .*/g, ''));
  return signatures.length <= MOST_SIGNATURES ? { advice: `It has only ${signatures.join(' and ')}` } : {};
}

export const overloadMissing: Rule = {
  id: 'overload-missing',
  reports: ['overload-missing'],
  reason: 'No overload takes these arguments.',
  signature(signature, review, use) {
    const { mismatch, member, args, at } = signature;
    if (!mismatch || mismatch.kind === 'types' || mismatch.kind === 'keyword') return undefined;
    const remedy = { swapped, listed, overload: madeStatic }[mismatch.kind](signature, review, use);
    return callError(review.port, signature, {
      rule: 'overload-missing',
      at,
      message: `${review.label} has no overload of ${(member.row ?? member.entry).key} that takes ${shapeOf(args)}.`,
      ...(remedy ?? replaced(signature, review, use)),
    });
  },
};
