import { RULES } from '../../../model/rules/index.ts';
import { groupBy, unique } from '../../../util/collections.ts';
import { isSemantic, kindOf } from '../behaviours.ts';
import type { Change, Impact } from './changes.ts';

export type Run = [Change, ...Change[]];

/** Changes of one rule that a page shows together. */
export interface Topic {
  rule: string;
  /** The runs of changes that are one thing said of many members, each stated once. */
  systematic: Run[];
  single: Change[];
}

/** All that someone meets on a route. */
export type Survey = Record<Impact, Topic[]>;

const SYSTEMATIC_FROM = 3;

/** Changes with one key are the same thing, said of several members. */
export function sameness(change: Change): unknown {
  const { rule, semantic, lostModule, pattern, before, after } = change;
  if (semantic) return kindOf(semantic.difference);
  if (rule === 'moved-module') return `${before} ${after}`;
  return lostModule ?? pattern ?? change;
}

function topicOf(rule: string, changes: readonly Change[]): Topic {
  const runs = [...groupBy(changes, sameness).values()];
  const isSystematic = (run: Run): boolean =>
    run.length >= SYSTEMATIC_FROM || isSemantic({ rule }) || !!run[0].lostModule;
  return {
    rule,
    systematic: runs.filter(isSystematic).sort((a, b) => b.length - a.length),
    single: runs.filter((run) => !isSystematic(run)).flat(),
  };
}

function topicsOf(changes: readonly Change[]): Topic[] {
  const byRule = groupBy(changes, ({ rule }) => rule);
  const first = ['behaviour', 'enum-scoping', 'moved-module', 'renamed'];
  const rules = unique([...first, ...RULES.map(({ id }) => id)]);
  return rules.map((rule) => topicOf(rule, byRule.get(rule) ?? [])).filter((topic) => sizeOf([topic]) > 0);
}

/** One change that shows on 400 enums is one fact. */
export function sizeOf(topics: readonly Topic[]): number {
  return topics.reduce((sum, { systematic, single }) => sum + systematic.length + single.length, 0);
}

export function surveyOf(changes: readonly Change[]): Survey {
  const byImpact = groupBy(changes, ({ impact }) => impact);
  const topics = (impact: Impact): Topic[] => topicsOf(byImpact.get(impact) ?? []);
  return { silent: topics('silent'), break: topics('break'), later: topics('later') };
}
