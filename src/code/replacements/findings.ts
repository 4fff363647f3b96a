import type { Column, Difference } from '../../schema/model.ts';
import type { Finding } from '../../schema/report.ts';
import { closingBracket, splitTopLevel } from '../../util/split.ts';
import { inLanguage } from '../in-language.ts';
import type { EntryOf } from '../resolved.ts';
import type { Target } from '../write.ts';
import { type Advice, replacementFor } from './advice.ts';

export interface AdvisedDifference extends Difference {
  /** By column, what to write there, in its language. */
  adviceIn?: Record<string, string>;
}

/** The rules that find something gone or going, and the value that a difference gives a column where it is. */
const LOSSES = new Map(
  Object.entries({
    absent: 'absent',
    'binding-only': 'absent',
    deprecated: 'deprecated',
    'overload-missing': 'missing',
  }),
);

/** The parameter types in a subject such as `(int, QObject)`. */
function overloadOf(subject = ''): string[] | undefined {
  const open = subject.indexOf('(');
  return open < 0 ? undefined : splitTopLevel(subject.slice(open + 1, closingBracket(subject, open)));
}

/** The replacement for what a finding or a difference says that the target has lost. */
export function adviceFor(
  { key, rule, subject }: Pick<Finding, 'key' | 'rule' | 'subject'>,
  target: Target,
): Advice | undefined {
  return LOSSES.has(rule) ? replacementFor(key, target, { overload: overloadOf(subject) }) : undefined;
}

/** A finding with its replacement as its advice, or else with its own advice in the target's language. */
export function advisedFinding(finding: Finding, target: Target): Finding {
  const advice = adviceFor(finding, target)?.text ?? (finding.advice && inLanguage(finding.advice, target));
  return advice ? { ...finding, advice } : finding;
}

/** A difference with advice for each of `columns` that has lost something by it. `advice` is that of the first. */
export function advisedDifference(
  key: string,
  difference: Difference,
  columns: readonly Column[],
  entryOf: EntryOf,
): AdvisedDifference {
  const lost = difference.groups.find(({ value }) => value === LOSSES.get(difference.rule))?.columns ?? [];
  const texts = columns
    .filter(({ id }) => lost.includes(id))
    .flatMap((column): [string, string][] => {
      const text = adviceFor({ ...difference, key }, { column, entryOf })?.text;
      return text ? [[column.id, text]] : [];
    });
  return texts[0] ? { ...difference, advice: texts[0][1], adviceIn: Object.fromEntries(texts) } : difference;
}
