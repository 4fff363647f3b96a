// What trials on the real bindings, or the lack of any, make of the signature rules.

import { languageOf } from '../../bindings/languages.ts';
import type { Trial } from '../../schema/trials.ts';
import { causeBetween } from '../causes.ts';
import { REQUIRED } from './default-value.ts';
import { MISSING } from './overload-missing.ts';
import { NOT_TAKEN } from './parameter-missing.ts';
import type { Aspect, Change, RowView, Rule, Verdict } from './rule.ts';

/** The values that say that a column refuses a call. A run that takes it disproves them for every route. */
const REFUSALS = new Set([MISSING, NOT_TAKEN, REQUIRED]);
/** The rules that read no more than a type's name, which is what stubs get wrong most. */
const OF_TYPES = new Set(['parameter-type', 'result-type']);
/** The rules whose stubs were almost never wrong when tried, and which need no word of caution. */
const RELIABLE = new Set(['keyword-name', 'result-shape']);

function withOutcomes(aspect: Aspect, rule: string, { facts }: RowView): Aspect[] {
  const sides = [...aspect.values.keys()].filter(({ trials }) => trials);
  const held = (trial: Trial): boolean =>
    trial.rule === rule && trial.subject === aspect.subject && sides.some(({ column }) => column.id === trial.from);
  const values = new Map(aspect.values);
  const trials = sides.flatMap((side) => {
    const own = side.trials?.get(facts.key)?.filter(held) ?? [];
    const has = (wanted: Trial['outcome']): boolean => own.some(({ outcome }) => outcome === wanted);
    if (REFUSALS.has(values.get(side) ?? '') && has('refuted') && !has('confirmed')) values.delete(side);
    return values.has(side) ? own : [];
  });
  if (values.size < aspect.values.size && ![...values.values()].some((value) => REFUSALS.has(value))) return [];
  const outcomes = trials.map(({ from, to, outcome }) => [`${from}>${to}`, outcome]);
  return [{ ...aspect, values, trials: outcomes.length > 0 ? Object.fromEntries(outcomes) : undefined }];
}

/** Qt's own docs back a change of Qt's. Between two releases of one binding, the stubs are what is being compared. */
function restsOnOneStub(change: Change): boolean {
  const { from, to } = change;
  const isLoose = [from, to].some(({ column }) => languageOf(column).hasLooseSignatures);
  return isLoose && from.column.binding !== to.column.binding && causeBetween(change) !== 'qt-version';
}

function weigh(verdict: Verdict, change: Change): Verdict | undefined {
  const { difference, from, to } = change;
  const outcome = difference.trials?.[`${from.column.binding}>${to.column.binding}`];
  if (outcome === 'refuted') return undefined;
  if (verdict.severity === 'info') return verdict;
  // A release such as `pyside6@6.5` is taken to do what the one that ran does.
  const ran = [from, to].every(({ column }) => column.id === column.binding);
  if (outcome === 'confirmed') return { ...verdict, evidence: ran ? 'measured' : 'inferred' };
  if (outcome === 'doubted') {
    const message = `${verdict.message} When tried, the call already failed in ${from.column.label}.`;
    return { ...verdict, severity: 'info', message };
  }
  if (!restsOnOneStub(change)) return verdict;
  const wasAttempted = [from, to].some(({ column }) => column.measuredOn);
  const severity = OF_TYPES.has(difference.rule) && wasAttempted ? 'info' : 'warning';
  const isSaid = severity !== verdict.severity || (wasAttempted && !RELIABLE.has(difference.rule));
  if (!isSaid) return verdict;
  return { ...verdict, severity, message: `${verdict.message} This rests on one stub, and was not tried.` };
}

/** A signature rule, held to what running the code showed. */
export function tried(rule: Rule): Rule {
  return {
    ...rule,
    isOfSignatures: true,
    ofRow: (view) => rule.ofRow?.(view).flatMap((aspect) => withOutcomes(aspect, rule.id, view)) ?? [],
    judge: (change) => {
      const verdict = rule.judge?.(change);
      return verdict && weigh(verdict, change);
    },
  };
}
