import { chosen, type Trial } from '../infer/overloads.ts';
import { optionsOf } from '../infer/qt-values.ts';
import { changesForCall } from '../subjects/changes.ts';
import type { Change } from '../subjects/port.ts';
import { typeName } from '../subjects/type-names.ts';
import type { Rule } from './rule.ts';

/** Whether one overload takes for each argument the first type that another does. */
function takesAsMuch(one: Trial, other: Trial): boolean {
  return other.params.every((param, index) => {
    const [wanted] = optionsOf(param?.type ?? '');
    return optionsOf(one.params[index]?.type ?? '').some(({ name }) => name === wanted?.name);
  });
}

export const doubtfulArgument: Rule = {
  id: 'doubtful-argument',
  reports: ['overload-missing', 'parameter-type'],
  reason: "An argument's class cannot be told, and the overload that may have taken it is gone or takes another.",
  signature(signature, { port, source }) {
    const { trials, candidates, args, at, mismatch } = signature;
    const hasTwin = (trial: Trial): boolean =>
      trial.fit === 'yes' || candidates.some((each) => takesAsMuch(trial, each));
    if (mismatch || trials.length === 0 || chosen(trials).some(hasTwin)) return undefined;
    const isOpen = ({ difference }: Change): boolean =>
      args.some(
        ({ value, keyword }, index) => typeName(value) === '?' && !keyword && (difference.parameter ?? index) === index,
      );
    // A class that is gone is reported where it is named.
    const needsLostClass = ({ finding }: Change): boolean =>
      (finding.subject?.match(/Q\w+/g) ?? []).some((name) => {
        const entry = source.classNamed(name);
        return entry !== undefined && !port.keeps(entry);
      });
    const finding = changesForCall(port, signature, ['overload-missing', 'parameter-type']).find(
      (change) => isOpen(change) && !needsLostClass(change) && change.finding.severity !== 'info',
    )?.finding;
    return finding && { ...finding, at, severity: 'warning', raises: 'TypeError' };
  },
};
