import type { Route } from '../../../model/routes.ts';
import { mostUsed } from '../../../model/usage.ts';
import { outerKey } from '../../../schema/keys.ts';
import type { ClassEntry } from '../../../schema/model.ts';
import { groupBy } from '../../../util/collections.ts';
import { type Address, keyOf, type Site } from '../site.ts';
import { programsUsing } from '../usage.ts';
import type { Change, Impact } from './changes.ts';
import { changeItem, NO_REPLACEMENT, openingItems } from './checklist-items.ts';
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

const SHORTEST = 10;
const LONGEST = 20;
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
  // Nothing in the target has the same name, so these are the hardest to find for oneself.
  counterpart: 2,
  absent: 1,
  'binding-only': 1,
  deprecated: 0.25,
  behaviour: 0.1,
};

/** The programs that were counted use no name that Qt 5 dropped, so one with advice gets a trace of its class's use. */
const usersOf = (change: Change): number => programsUsing(keyOf(change)) + programsUsing(change.entry.key) / 1000;

const USED_OWNERS = new Set(mostUsed().map(outerKey));

/** Whether a checklist can have anything of this class. */
export function mayBeMet({ key, kind }: ClassEntry): boolean {
  return kind !== 'class' || programsUsing(key) > 0 || USED_OWNERS.has(key);
}

/** A deprecation is worth a line if it is of the whole name, and if there is something to do about it. */
function isMet(change: Change): boolean {
  const { rule, subject, instead } = change;
  if (!REACH[rule] || usersOf(change) === 0 || (usersOf(change) < 1 && !instead)) return false;
  return rule !== 'deprecated' || (!subject && instead?.code !== undefined);
}

/** Classes that go with their module, and members that follow one pattern, are one thing to do. */
function rankedRuns(changes: readonly Change[]): Run[] {
  const met = changes.filter(isMet);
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
    const [first] = run;
    if (items.length >= (usersOf(first) < 1 ? SHORTEST : LONGEST)) break;
    const isAlike = (other: Change): boolean =>
      first.semantic
        ? Boolean(other.semantic)
        : !other.semantic && other.entry.key === first.entry.key && !other.pattern;
    if (taken.filter(isAlike).length >= (first.semantic ? MOST_BEHAVIOURS : MOST_OF_A_CLASS)) continue;
    const item = changeItem(site, route, run);
    const repeats = ({ before, after }: ChecklistItem): boolean =>
      before === item?.before || (!!after && after === item?.after);
    if (!item || (first.rule !== 'moved-module' && items.some(repeats))) continue;
    // A list of dead ends is no checklist, so they only fill up a short one.
    if (item.note === NO_REPLACEMENT && items.length >= SHORTEST) continue;
    items.push(item);
    taken.push(first);
  }
  return items.map(({ trial, ...item }) => ({ ...item, fix: trial && fix?.(trial, route) }));
}
