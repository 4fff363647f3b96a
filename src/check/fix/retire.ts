import type { Import } from '../python/syntax.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import { type Fix, fixOf, leastSafe } from './fix.ts';

/** An import that fails is mended by dropping it, once each of its uses has a fix. */
export function withRetirements({ imports }: Review, problems: readonly Problem[]): Problem[] {
  const fixes = problems.flatMap(({ fix }) => fix ?? []);
  const freeing = new Map(fixes.flatMap((fix) => fix.frees.map((name) => [name, fix] as const)));
  const needsOf = (entry: Import, own: Fix | undefined): (Fix | undefined)[] => {
    const mover = fixes.find((fix) => fix !== own && fix.drops.includes(entry));
    if (mover) return [mover];
    return imports.isShared(entry) ? [undefined] : imports.usesOf(entry).map((use) => freeing.get(use));
  };
  return problems.map((problem) => {
    const { retires, fix: own } = problem;
    if (!retires?.length) return problem;
    const requires = retires.flatMap((entry) => needsOf(entry, own));
    if (!requires.every((fix) => fix !== undefined)) return problem;
    const safety = leastSafe(requires);
    return own && safety === 'unsafe' ? problem : { ...problem, fix: fixOf(safety, { drops: retires, requires }) };
  });
}
