import type { Difference, Model, Observation } from '../../../src/schema/model.ts';
import { checklistFrom, digestOf, overviewOf } from '../../../src/site/view/overview.ts';
import { type Fixer, mayBeMet } from '../../../src/site/view/porting/checklist.ts';
import { Site } from '../../../src/site/view/site.ts';

export function siteOf({ columns, classes }: Model): Site {
  const entry = (key: string) => classes.find((each) => each.key === key);
  const excerpt = (key: string, { rows }: { rows?: readonly string[] }) =>
    rows ? { ...entry(key)!, members: [] } : entry(key);
  return new Site(
    { columns, classKeys: classes.map(({ key }) => key), entry, excerpt },
    { notes: [], sources: [], base: '/base/' },
  );
}

/** What the pages that span all classes are made from. */
export function overviewIn(model: Model, fix?: Fixer) {
  const site = siteOf(model);
  const digests = model.classes.map((entry) => digestOf(site, entry, []));
  const met = digests.filter(({ key }) => mayBeMet(site.head(key)!));
  return overviewOf(
    site,
    digests,
    site.routes.map((route) => checklistFrom(site, route, met, fix)),
  );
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
