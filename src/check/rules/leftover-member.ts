import { adviceOn, replacementAt } from '../fix/replacement.ts';
import { isOwnClass } from '../infer/value.ts';
import type { Rule } from './rule.ts';

export const leftoverMember: Rule = {
  id: 'leftover-member',
  reports: ['absent'],
  reason: "A class was swapped for its successor, but the old class's members are still used on it.",
  attribute(expression, review, use) {
    const { inference, port, label } = review;
    const { object, name, at } = expression;
    const receiver = inference.of(object);
    if (receiver.kind !== 'instance' || isOwnClass(receiver.of) || inference.of(expression).kind !== 'unknown')
      return undefined;
    const { of: entry } = receiver;
    if (use.role === 'assigned' || review.target.find({ entry, isInstance: true }, name)) return undefined;
    const old = [...review.source.catalogue.entriesWith(name)].find((each) => {
      const advice = port.keeps(each) ? undefined : adviceOn(review, each.key);
      return (advice?.successor ?? advice?.code?.type) === entry.key;
    });
    const reached = old && inference.attribute({ kind: 'instance', of: old }, name)?.reached;
    if (!reached) return undefined;
    const { advice, fix } = replacementAt(review, { use, expression, reached, at, fate: { kind: 'kept' } });
    const message = `${name} is a member of ${reached.entry.key}, and ${entry.key} does not have it in ${label}.`;
    return port.error(reached, {
      rule: 'absent',
      at,
      raises: 'AttributeError',
      message,
      advice,
      fix: fix && { ...fix, safety: 'unsafe' },
    });
  },
};
