import { changesBetween } from '../../../model/changes.ts';
import type { Route } from '../../../model/routes.ts';
import { RULES } from '../../../model/rules/index.ts';
import type { Column, Difference } from '../../../schema/model.ts';
import type { Finding } from '../../../schema/report.ts';
import { isFailure } from '../../../schema/results.ts';
import { groupBy, unique } from '../../../util/collections.ts';
import { isSemantic, kindOf, observationOf } from '../behaviours.ts';
import { type Place, placesIn, type Site } from '../site.ts';

/** A finding on a route, with the difference that it comes from and that difference's value at each end. */
export interface Change extends Place {
  finding: Finding;
  difference: Difference;
  before: string;
  after: string;
}

export type Impact = 'silent' | 'break' | 'later';

/** Changes of one rule that a page shows together. */
export interface Topic {
  rule: string;
  /** The runs of changes that are one thing said of many members, each stated once. */
  systematic: [Change, ...Change[]][];
  single: Change[];
}

/** The call still runs, and gives or does something else. */
const SILENT_RULES = new Set(['default-value', 'result-shape', 'result-type']);
const SYSTEMATIC_FROM = 3;

function valueIn(difference: Difference, { id }: Column): string | undefined {
  return observationOf(difference, id)?.result ?? difference.groups.find(({ columns }) => columns.includes(id))?.value;
}

function changesAt(place: Place, { from, to }: Route): Change[] {
  const { differences } = place.row ?? place.entry;
  if (differences.length === 0) return [];
  // One at a time, as a finding does not say which difference it comes from.
  return differences.flatMap((difference) => {
    if (!difference.columns.includes(from.id) || !difference.columns.includes(to.id)) return [];
    const [before, after] = [valueIn(difference, from), valueIn(difference, to)];
    if (before === undefined || after === undefined || before === after) return [];
    const only = { differences: [difference] };
    const findings = place.row
      ? changesBetween(place.entry, { ...place.row, ...only }, from, to)
      : changesBetween({ ...place.entry, ...only }, undefined, from, to);
    const finding = findings.find(({ rule }) => rule !== 'renamed' || difference.rule === 'renamed');
    return finding && finding.rule !== 'added' ? { ...place, finding, difference, before, after } : [];
  });
}

function impactOf({ finding, difference, before, after }: Change): Impact | undefined {
  if (finding.rule === 'behaviour') {
    // What failed before cannot be in the code that is being ported.
    return isFailure(before) ? undefined : isFailure(after) ? 'break' : 'silent';
  }
  if (finding.rule === 'deprecated' || isSemantic(difference)) return 'later';
  if (finding.severity === 'info')
    return finding.rule === 'renamed' || finding.rule === 'enum-scoping' ? 'later' : undefined;
  const lostDefault = finding.rule === 'default-value' && finding.severity === 'error';
  return SILENT_RULES.has(finding.rule) && !lostDefault ? 'silent' : 'break';
}

/** Changes with one key are the same thing, said of several members. */
function sameness(change: Change): unknown {
  const { difference, before, after } = change;
  if (isSemantic(difference)) return kindOf(difference);
  if (difference.rule === 'moved-module') return `${before} ${after}`;
  return difference.pattern ?? change;
}

function topicOf(rule: string, changes: readonly Change[]): Topic {
  // An enum's own row says what its values' rows do.
  const counted = changes.filter(({ row }) => rule !== 'enum-scoping' || row?.kind !== 'enum');
  const runs = [...groupBy(counted, sameness).values()];
  const isSystematic = (run: Change[]): boolean => run.length >= SYSTEMATIC_FROM || isSemantic({ rule });
  return {
    rule,
    systematic: runs.filter(isSystematic).sort((a, b) => b.length - a.length),
    single: runs.filter((run) => !isSystematic(run)).flat(),
  };
}

function topicsOf(changes: readonly Change[]): Topic[] {
  const byRule = groupBy(changes, ({ finding }) => finding.rule);
  const first = ['behaviour', 'enum-scoping', 'moved-module', 'renamed'];
  const rules = unique([...first, ...RULES.map(({ id }) => id)]);
  return rules.map((rule) => topicOf(rule, byRule.get(rule) ?? [])).filter((topic) => sizeOf([topic]) > 0);
}

export function sizeOf(topics: readonly Topic[]): number {
  return topics.reduce((sum, { systematic, single }) => sum + systematic.flat().length + single.length, 0);
}

const surveyed = new WeakMap<Site, Map<string, Record<Impact, Topic[]>>>();

/** All that someone meets on a route. Several pages ask, so the answer is kept. */
export function survey(site: Site, route: Route): Record<Impact, Topic[]> {
  const known = surveyed.get(site) ?? new Map<string, Record<Impact, Topic[]>>();
  const kept = known.get(route.slug);
  if (kept) return kept;
  const byImpact = groupBy(
    [...placesIn(site.classes)].flatMap((place) => changesAt(place, route)),
    impactOf,
  );
  const topics = (impact: Impact): Topic[] => topicsOf(byImpact.get(impact) ?? []);
  const result = { silent: topics('silent'), break: topics('break'), later: topics('later') };
  surveyed.set(site, known.set(route.slug, result));
  return result;
}
