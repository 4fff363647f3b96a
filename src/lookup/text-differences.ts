import type { Difference, Observation } from '../schema/model.ts';
import { groupBy } from '../util/collections.ts';
import type { Page } from './page.ts';
import type { LookupDifference } from './result.ts';

const CAUSES: Record<Difference['cause'], string> = {
  binding: 'due to the binding',
  'qt-version': 'due to the Qt version',
  docs: 'only in the docs',
};

/** Each expression as it ran, and under it each result once, with the columns that gave it. */
function writeObservations(page: Page, observations: readonly Observation[]): void {
  const isMixed = new Set(observations.map(({ evidence }) => evidence)).size > 1;
  for (const [expression, runs] of groupBy(observations, (each) => each.expression)) {
    if (expression) page.code(2, expression);
    for (const [result, alike] of groupBy(runs, (each) => each.result)) {
      const places = [...groupBy(alike, (each) => each.evidence)]
        .sort(([a], [b]) => Number(a === 'inferred') - Number(b === 'inferred'))
        .map(([evidence, group]) => page.labels(group.map(({ column }) => column)) + (isMixed ? ` (${evidence})` : ''));
      page.write(3, `${result} in ${places.join('; ')}`, 'cyan', '  ');
    }
  }
}

export function writeDifference(page: Page, difference: LookupDifference, overloaded: boolean): void {
  const { rule, subject, evidence, cause, message, behaviour, overload, advice = behaviour?.advice } = difference;
  const types = overloaded && overload !== undefined && subject?.slice(0, subject.lastIndexOf(')') + 1);
  const where = types && !message.includes(types) ? ` in ${types}` : '';
  page.write(1, `${rule}${where} (${evidence}, ${CAUSES[cause]})`, 'yellow', '    ');
  // A defect's message holds its results.
  const observations = rule === 'doc-defect' ? [] : (behaviour?.observations ?? []);
  page.write(2, behaviour && observations.length > 0 ? behaviour.title : message);
  writeObservations(page, observations);
  const byText = [...groupBy(Object.entries(difference.adviceIn ?? {}), ([, text]) => text)];
  const lines =
    byText.length > 1 ? byText.map(([text, alike]) => `${page.labels(alike.map(([id]) => id))}: ${text}`) : [advice];
  for (const line of lines) if (line) page.write(2, `-> ${line}`, 'green', '   ');
}
