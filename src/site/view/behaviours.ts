import type { Difference, Evidence, Likelihood, Observation } from '../../schema/model.ts';
import { anchorOf, fragmentOf } from '../../schema/urls.ts';
import { groupBy } from '../../util/collections.ts';
import { type Address, addressOf, type Place, type Site } from './site.ts';

const SEMANTIC_RULES = ['behaviour', 'doc-defect', 'documented-behaviour'];

/** A semantic difference, and where the site shows it. */
export interface Semantic extends Address {
  difference: Difference;
  anchor: string;
}

/** Columns that gave one result for one expression, on the same kind of evidence. */
export interface Outcome {
  columns: Pick<Observation, 'column' | 'version'>[];
  expression: string | undefined;
  result: string;
  evidence: Evidence;
}

/** Measurements come before what docs say. */
export function semanticRank({ rule }: Difference): number {
  return SEMANTIC_RULES.indexOf(rule);
}

export function isSemantic({ rule }: Pick<Difference, 'rule'>): boolean {
  return SEMANTIC_RULES.includes(rule);
}

export function semanticsOf(place: Place): Semantic[] {
  const { differences } = place.row ?? place.entry;
  if (differences.length === 0) return [];
  const stem = `behaviour-${place.row ? `of-${anchorOf(place.row.name)}-` : ''}`;
  return differences
    .filter(isSemantic)
    .map((difference, index) => ({ ...addressOf(place), difference, anchor: stem + (index + 1) }));
}

export function semanticLink(site: Site, semantic: Semantic, columns?: readonly string[]): string {
  return site.link(semantic, columns).replace(/#.*/, '') + fragmentOf(semantic.anchor);
}

const LIKELIHOODS: Record<Likelihood, string> = {
  common: 'Many programs meet it',
  occasional: 'Some programs meet it',
  rare: 'Few programs meet it',
};

export function causeText({
  rule,
  cause,
  groups,
  behaviour,
}: Pick<Difference, 'rule' | 'cause' | 'groups' | 'behaviour'>): string {
  if (cause === 'docs') return rule === 'doc-defect' ? 'A fault in the docs' : 'Only the docs differ';
  if (groups.length < 2) return 'The same everywhere';
  const { since, likelihood } = behaviour ?? {};
  const text = cause === 'binding' ? 'Cause: the binding' : `Cause: the Qt version${since ? `, since ${since}` : ''}`;
  return likelihood ? `${text}. ${LIKELIHOODS[likelihood]}` : text;
}

export function titleOf({ behaviour, message, pattern }: Difference): string {
  // A documented difference has no case to take a title from; its message opens with its topic.
  return behaviour?.title ?? ((pattern && /^(.+?): /.exec(message)?.[1]) || message);
}

/** What the differences that are one finding, met on many members, have in common. */
export function kindOf(difference: Difference): string {
  return `${difference.rule} ${difference.pattern ?? titleOf(difference)}`;
}

export function observationOf({ behaviour }: Difference, columnId: string): Observation | undefined {
  return behaviour?.observations.find(({ column }) => column === columnId);
}

/** For each group of columns that agree, its outcomes: one for each language's way to write the case. */
export function outcomesOf(difference: Difference): Outcome[][] {
  return difference.groups.map(({ columns, value }) => {
    const observations = columns.map(
      (column): Observation =>
        observationOf(difference, column) ?? { column, result: value, evidence: difference.evidence },
    );
    observations.sort((a, b) => Number(a.evidence === 'inferred') - Number(b.evidence === 'inferred'));
    const alike = groupBy(observations, (each) => JSON.stringify([each.expression, each.result, each.evidence]));
    return [...alike.values()].map((same) => ({ ...same[0], expression: same[0].expression, columns: same }));
  });
}

/** Of many alike, the one with the shortest expression, to stand for them; and the others. */
export function withClearestFirst<Item extends { difference: Difference }>(
  items: readonly [Item, ...Item[]],
): [Item, ...Item[]] {
  const length = ({ difference }: Item): number => difference.behaviour?.observations.at(-1)?.expression?.length ?? 0;
  const clearest = items.reduce((best, item) => (length(item) < length(best) ? item : best));
  return [clearest, ...items.filter((item) => item !== clearest)];
}
