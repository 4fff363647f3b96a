import type { Experiment, Outcome, Recording } from '../../../src/model/semantics/measured/recordings.ts';
import { isFailure } from '../../../src/schema/results.ts';
import { causeOf } from '../cases/cause.ts';
import { noteOf, PATTERNS } from '../patterns.ts';
import type { PythonColumn } from '../runtimes.ts';
import type { Trial } from './trial.ts';

/** By column, the result of each snippet that gave the same one every time. */
export type Answers = Map<PythonColumn, Map<string, string>>;

/**
 * A getter that crashes broke a precondition, so that what it returns elsewhere is chance. And an enum value that one
 * binding has no name for cannot be held against the name that another gives it.
 */
function isInconclusive({ pattern }: Trial, outcomes: readonly Outcome[]): boolean {
  const anyResult = (shape: RegExp): boolean => outcomes.some(({ result }) => shape.test(result));
  if (pattern.startsWith('getter') && anyResult(/^(?:crashes|hangs)$/)) return true;
  return pattern === 'getter-value' && anyResult(/^(?!Q)\w+\(\d+\)$/);
}

function outcomesOf(trial: Trial, answers: Answers): Outcome[] {
  return [...answers].flatMap(([column, results]) => {
    const expression = trial.snippet(column);
    const result = results.get(expression ?? '');
    const controls = [trial.control?.(column) ?? []].flat().flatMap((control) => results.get(control) ?? []);
    const expected = controls.find((each) => !isFailure(each));
    if (!expression || !result || (trial.control && !expected)) return [];
    // Which exception a binding raises is shown, and is no difference by itself.
    const group = isFailure(result) ? result.split(' ')[0] : (trial.verdict?.(result, expected) ?? result);
    return { column, expression, result, group };
  });
}

/** Which columns agree, and which of them fail. */
function splitOf(outcomes: readonly Outcome[]): string {
  const leaderOf = ({ group }: Outcome): string | undefined => outcomes.find((each) => each.group === group)?.column;
  return outcomes.map((outcome) => (isFailure(outcome.result) ? 'fails' : leaderOf(outcome))).join();
}

/** The trials on which the bindings disagree. One that splits them as an earlier one of its kind did is left out. */
export function findDifferences(
  trials: readonly Trial[],
  answers: Answers,
  runtimes: Recording['runtimes'],
): Experiment[] {
  const seen = new Set<string>();
  return trials.flatMap((trial) => {
    const { key, pattern, variant } = trial;
    const outcomes = outcomesOf(trial, answers);
    if (new Set(outcomes.map(({ group }) => group)).size < 2 || isInconclusive(trial, outcomes)) return [];
    const subject = variant ? `${pattern}:${variant}` : pattern;
    // A value of another type is another value, and is reported once.
    const kind = subject.replace(/^getter.*/, 'getter').replace(/\(.*/, '');
    const marks = [`${key} ${subject}`, `${key} ${kind} ${splitOf(outcomes)}`];
    if (marks.some((mark) => seen.has(mark))) return [];
    for (const mark of marks) seen.add(mark);
    // Python's protocols are the binding's work, even where both bindings changed them along with Qt 6.
    const cause = pattern.startsWith('getter') ? causeOf(outcomes, runtimes) : 'binding';
    return { key, subject, pattern, ...PATTERNS[pattern], note: noteOf(pattern, key), cause, outcomes };
  });
}
