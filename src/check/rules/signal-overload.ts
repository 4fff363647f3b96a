import { overloadSuccessor, selectedTypes } from '../fix/idioms/signal-index.ts';
import type { Rule } from './rule.ts';

export const signalOverload: Rule = {
  id: 'signal-overload',
  reports: ['overload-missing'],
  reason: 'A signal lost the overload that the code selects, as in `activated[str]`.',
  index(index, review, use) {
    const { source, target, inference, port, label } = review;
    const signal = inference.of(index.object);
    if (signal.kind !== 'signal' || !signal.member?.row) return undefined;
    const { member } = signal;
    const types = selectedTypes(review, index);
    if (!types || !target.find(member.holder, member.name)) return undefined;
    if (!source.hasSignalOverload(member, types) || target.hasSignalOverload(member, types) !== false) return undefined;
    const subject = `[${types.join(', ').replaceAll('string', 'str')}]`;
    return port.error(member, {
      rule: 'overload-missing',
      at: index.at,
      end: index.end,
      subject,
      message: `The signal ${signal.member.row.key} has no overload ${subject} in ${label}.`,
      raises: 'KeyError',
      cause: 'qt-version',
      ...overloadSuccessor(review, use, index, member),
    });
  },
};
