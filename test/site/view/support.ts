import type { Difference, Model, Observation } from '../../../src/schema/model.ts';
import { Site } from '../../../src/site/view/site.ts';

export function siteOf(model: Model): Site {
  return new Site({ ...model, notes: [], sources: [] }, '/base/');
}

/** A measured difference, from one expression and each column's result. */
export function measured(expression: string, results: Record<string, string>, extra: Partial<Difference> = {}) {
  const observations = Object.entries(results).map(
    ([column, result]): Observation => ({ column, expression, result, evidence: 'measured' }),
  );
  const groups = [...new Set(Object.values(results))].map((value) => ({
    value,
    columns: Object.keys(results).filter((column) => results[column] === value),
  }));
  const behaviour = { title: `Title of ${expression}`, observations };
  const difference: Difference = {
    rule: 'behaviour',
    columns: Object.keys(results),
    groups,
    evidence: 'measured',
    cause: 'binding',
    message: expression,
    behaviour,
  };
  return { ...difference, ...extra };
}
