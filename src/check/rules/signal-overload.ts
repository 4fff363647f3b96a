import { neutralCppType } from '../../bindings/cpp/types.ts';
import { lastName } from '../../util/names.ts';
import { Draft } from '../fix/draft.ts';
import { adviceOn } from '../fix/replacement.ts';
import { BUILTIN_TYPES } from '../infer/results.ts';
import { isOwnClass } from '../infer/value.ts';
import type { Expression } from '../python/syntax.ts';
import type { Review } from '../subjects/review.ts';
import type { Rule } from './rule.ts';

/** The neutral name of a type that selects a signal's overload: `str`, `QModelIndex` or `'QString'`. */
function selectedType({ inference }: Review, part: Expression): string | undefined {
  if (part.kind === 'literal') return part.type === 'string' ? neutralCppType(part.text).name : undefined;
  const type = inference.of(part);
  if (type.kind === 'foreign') return BUILTIN_TYPES.get(type.name);
  return type.kind === 'class' && !isOwnClass(type.of) ? lastName(type.of.key) : undefined;
}

export const signalOverload: Rule = {
  id: 'signal-overload',
  reports: ['overload-missing'],
  reason: 'A signal lost the overload that the code selects, as in `activated[str]`.',
  index({ object, parts, at, end }, review, use) {
    const { source, target, inference, port, label } = review;
    const signal = inference.of(object);
    if (signal.kind !== 'signal' || !signal.member?.row) return undefined;
    const { member } = signal;
    const types = parts.flatMap((part) => selectedType(review, part) ?? []);
    if (types.length < parts.length || !target.find(member.holder, member.name)) return undefined;
    if (!source.hasSignalOverload(member, types) || target.hasSignalOverload(member, types) !== false) return undefined;

    const subject = `[${types.join(', ').replaceAll('string', 'str')}]`;
    const { key } = signal.member.row;
    const { text, successor = '', safe } = adviceOn(review, key, types) ?? {};
    const name = lastName(successor);
    const draft = new Draft(review, use);
    if (object.kind === 'attribute' && target.find(member.holder, name)) draft.replace({ start: object.at, end }, name);
    const message = `The signal ${key} has no overload ${subject} in ${label}.`;
    const fix = draft.done(safe ? 'safe' : 'unsafe');
    return port.error(member, {
      rule: 'overload-missing',
      at,
      end,
      subject,
      message,
      advice: text,
      raises: 'KeyError',
      cause: 'qt-version',
      fix,
    });
  },
};
