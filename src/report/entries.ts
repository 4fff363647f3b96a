// How reports for people arrange the findings of `diff`: one entry for one change, the most used first.

import type { Finding } from '../schema/report.ts';
import { SEVERITIES } from '../schema/report-terms.ts';
import { groupBy, unique } from '../util/collections.ts';
import { counted } from '../util/counted.ts';

/** One finding, or all the places of one pattern. The most used comes first, and stands for the others. */
export type Entry = [Finding, ...Finding[]];

/** Fewer places than this are as quickly read one by one. */
const FOLD_FROM = 4;
const NAMED_PLACES = 8;
const EXAMPLES = 3;
const FIRST_STEPS = 10;
export const FIRST_STEPS_TITLE = 'Do these first';

/** These stop every use of a name. The other rules concern one overload, some values, or only a later release. */
const OF_EVERY_USE = new Set(['absent', 'binding-only', 'moved-module', 'renamed', 'enum-scoping', 'counterpart']);
const PARTIAL_SHARE = 0.2;

function reach({ rule, uses = 0 }: Finding): number {
  return uses * (OF_EVERY_USE.has(rule) ? 1 : PARTIAL_SHARE);
}

function byReach(a: Entry, b: Entry): number {
  return reach(b[0]) - reach(a[0]) || b.length - a.length;
}

function isFolded(places: Entry): boolean {
  // Whole classes share a pattern of absence only when their module is gone, which always takes one line.
  const isLostModule = places.every(({ rule, key, class: holder }) => rule === 'absent' && key === holder);
  return isLostModule || places.length >= FOLD_FROM;
}

/** The worst first, and among those the most used. With `listsAll`, nothing is folded. */
export function entriesFor(findings: readonly Finding[], listsAll = false): Entry[] {
  const mostUsed = findings.toSorted((a, b) => (b.uses ?? 0) - (a.uses ?? 0));
  const groups = groupBy(mostUsed, (each) => (each.pattern && !listsAll ? `${each.severity} ${each.pattern}` : each));
  const rank = ([{ severity }]: Entry): number => SEVERITIES.indexOf(severity);
  return [...groups.values()]
    .flatMap((places): Entry[] => (isFolded(places) ? [places] : places.map((each) => [each])))
    .sort((a, b) => rank(a) - rank(b) || byReach(a, b));
}

export function foldedTitle(places: Entry): string {
  return `${places[0].pattern} (${counted(places.length, 'place')})`;
}

/** A place for each symptom of a pattern, such as each way in which an enum is no longer an integer. */
export function examplesOf(places: Entry): Finding[] {
  const symptoms = groupBy(places, ({ rule, subject = '' }) => (rule === 'behaviour' ? subject.split(':')[0] : ''));
  return [...symptoms.values()].slice(0, EXAMPLES).map(([first]) => first);
}

/** `QA, QB and 12 more`. */
export function placesText(places: Entry): string {
  const keys = unique(places.map(({ key }) => key));
  const more = keys.length - NAMED_PLACES;
  return keys.slice(0, NAMED_PLACES).join(', ') + (more > 0 ? ` and ${more.toLocaleString('en')} more` : '');
}

/** What most programs meet, each name and each piece of advice once. A report that is no longer than this list needs none. */
export function firstSteps(findings: readonly Finding[]): Entry[] {
  const entries = entriesFor(findings).filter(([{ severity, file }]) => severity !== 'info' && file === undefined);
  if (entries.length <= FIRST_STEPS) return [];
  const byKey = groupBy(entries.sort(byReach), (entry) => (entry.length > 1 ? entry : entry[0].key));
  const distinct = groupBy(
    [...byKey.values()].map(([first]) => first),
    (entry) => entry[0].advice ?? entry,
  );
  return [...distinct.values()].slice(0, FIRST_STEPS).map(([first]) => first);
}

export function stepText(entry: Entry): string {
  const [{ key, message }] = entry;
  if (entry.length > 1) return `${foldedTitle(entry)}, such as ${key}.`;
  return message.includes(key) ? message : `${key}: ${message}`;
}
