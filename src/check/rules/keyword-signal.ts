import { adviceOn } from '../fix/replacement.ts';
import { keywordSignals, written } from '../subjects/calls.ts';
import { fateOf } from '../subjects/mentions.ts';
import type { Rule } from './rule.ts';

export const keywordSignal: Rule = {
  id: 'keyword-signal',
  reports: ['absent'],
  reason: "A constructor's keyword connects a signal that the target lacks.",
  signature(signature, review) {
    const { port, label } = review;
    return keywordSignals(port, signature).flatMap(([index, signal]) => {
      if (!signal.row || fateOf(port, signal).kind !== 'absent') return [];
      const { key } = signal.row;
      const { at } = written(signature, index);
      const advice = adviceOn(review, key)?.text;
      return port.error(signal, {
        rule: 'absent',
        at,
        raises: 'TypeError',
        message: `${key} is absent in ${label}.`,
        advice,
      });
    });
  },
};
