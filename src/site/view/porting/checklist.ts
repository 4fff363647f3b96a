import type { Route } from '../../../model/routes.ts';
import { groupBy } from '../../../util/collections.ts';
import { type Address, keyOf, type Site } from '../site.ts';
import { programsUsing } from '../usage.ts';
import type { Change, Impact } from './changes.ts';
import { changeItem, openingItems } from './checklist-items.ts';
import { type Run, sameness } from './survey.ts';

/** Whether `check --fix` makes a change, and if so whether it needs `--unsafe-fixes`. */
export type Fix = 'safe' | 'unsafe';

/** A use of Qt before a port, as a test of what `check --fix` does with it. */
export interface Trial {
  imports: string[];
  /** The variable that the code starts with, and its class. */
  receiver?: [name: string, type: string] | undefined;
  code: string;
  /** What the code holds once it is fixed. */
  expected: string;
}

export type Fixer = (trial: Trial, route: Route) => Fix | undefined;

/** One change as code before and after. Backticks mark code in `title` and `note`. */
export interface ChecklistItem {
  title: string;
  at: Address;
  impact?: Impact | undefined;
  before: string;
  /** Left out where nothing takes its place; `note` then says what to do. */
  after?: string | undefined;
  /** What the code gave at each end, for a change in behaviour. */
  results?: [before: string, after: string] | undefined;
  note?: string | undefined;
  trial?: Trial | undefined;
  fix?: Fix | undefined;
}

const LONGEST = 18;
const MOST_OF_A_CLASS = 2;
const MOST_BEHAVIOURS = 3;

/**
 * The share of a name's users whom a rule touches. Usage is counted by name, so the rules about one overload or one
 * parameter are left out: they would take the weight of the whole name.
 */
const REACH: Readonly<Record<string, number>> = {
  'enum-scoping': 1,
  'moved-module': 1,
  renamed: 1,
  absent: 1,
  'binding-only': 1,
  deprecated: 0.5,
  behaviour: 0.15,
};

const usersOf = (change: Change): number => programsUsing(keyOf(change));

/** Classes that go with their module, and members that follow one pattern, are one thing to do. */
function rankedRuns(changes: readonly Change[]): Run[] {
  const met = changes.filter((change) => REACH[change.rule] && usersOf(change) > 0 && change.entry.module);
  const runs = [...groupBy(met, sameness).values()];
  // Where code can be shown, it is the better example.
  const merit = (change: Change): number => usersOf(change) + Number(Boolean(change.instead?.code)) / 2;
  for (const run of runs) run.sort((a, b) => merit(b) - merit(a));
  const weight = ([first]: Run): number => merit(first) * (REACH[first.rule] ?? 0);
  return runs.sort((a, b) => weight(b) - weight(a));
}

/** The changes that most programs meet on a route, the commonest first. */
export function checklistOf(site: Site, route: Route, changes: readonly Change[], fix?: Fixer): ChecklistItem[] {
  const items = openingItems(site, route, changes);
  const taken: Change[] = [];
  for (const run of rankedRuns(changes)) {
    if (items.length >= LONGEST) break;
    const [first] = run;
    const isAlike = (other: Change): boolean =>
      first.semantic
        ? Boolean(other.semantic)
        : !other.semantic && other.entry.key === first.entry.key && !other.pattern;
    if (taken.filter(isAlike).length >= (first.semantic ? MOST_BEHAVIOURS : MOST_OF_A_CLASS)) continue;
    const item = changeItem(site, route, run);
    if (!item || items.some(({ before }) => before === item.before)) continue;
    items.push(item);
    taken.push(first);
  }
  return items.map(({ trial, ...item }) => ({ ...item, fix: trial && fix?.(trial, route) }));
}
