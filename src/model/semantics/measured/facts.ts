import type { Difference } from '../../../schema/model.ts';

/** What a measured difference is counted under. A pattern, or a title, is one fact however many members show it. */
export function factOf({ rule, evidence, pattern, behaviour }: Difference): string | undefined {
  return rule === 'behaviour' && evidence === 'measured' ? (pattern ?? behaviour?.title) : undefined;
}

export function countFacts(differences: readonly Difference[]): number {
  return new Set(differences.flatMap((difference) => factOf(difference) ?? [])).size;
}
