import { lastName } from '../../util/names.ts';
import { Draft } from '../fix/draft.ts';
import { qtAttribute } from '../infer/qt-values.ts';
import type { Reached } from '../infer/value.ts';
import type { Review } from '../subjects/review.ts';
import type { Rule } from './rule.ts';

const SIGNAL_METHODS = new Set(['connect', 'disconnect', 'emit']);

function isSignal({ source }: Review, reached: Reached, kind: string): boolean {
  return kind === 'signal' || source.inCpp(reached).some((member) => member.kind === 'signal');
}

/** Qt gave each signal that shared its name with a getter a longer one: `error` became `errorOccurred`. */
function successorOf({ target }: Review, { holder, name }: Reached): string | undefined {
  const rows = 'entry' in holder ? target.lineage(holder.entry).flatMap(({ members }) => members) : [];
  const names = rows
    .map(({ key }) => lastName(key))
    .filter((each) => new RegExp(`^${name}[A-Z]`).test(each) && qtAttribute(target, holder, each)?.kind === 'signal');
  return names.length === 1 ? names[0] : names.find((each) => each === `${name}Occurred`);
}

export const signalBecameMethod: Rule = {
  id: 'signal-became-method',
  reports: ['absent'],
  reason: 'A name that was both a signal and a method is only the method.',
  mention({ use, expression, reached, at, fate }, review) {
    const index = use.outer?.expression.kind === 'index' ? use.outer : undefined;
    const after = (index ?? use).outer?.expression;
    if (fate.kind !== 'kept' || after?.kind !== 'attribute' || !SIGNAL_METHODS.has(after.name)) return undefined;
    const { target, inference, port, label } = review;
    const isMethod = qtAttribute(target, reached.holder, reached.name)?.kind === 'method';
    if (!isMethod || !isSignal(review, reached, inference.of(expression).kind)) return undefined;
    if (target.inCpp(reached).some(({ kind }) => kind === 'signal')) return undefined;
    const name = successorOf(review, reached);
    return port.error(reached, {
      rule: 'absent',
      subject: 'signal',
      at,
      raises: 'AttributeError',
      cause: 'qt-version',
      message: `${reached.row?.key} is a method in ${label}, and no longer a signal.`,
      advice: name && `Write ${name}`,
      fix: name
        ? new Draft(review, use).replace({ start: at, end: (index ?? use).expression.end }, name).done()
        : undefined,
    });
  },
};
