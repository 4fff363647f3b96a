import { FURTHER_CLASSES } from '../../src/reference/overloads.ts';
import { type Comparison, compareWith } from './compare.ts';
import type { Target } from './target.ts';

/** Enough for over 100,000 compared cases in C++. A wheel is slower, and there are thirteen. */
const CASES_PER_CLASS = { cpp: 120_000, wheel: 12_000 };

/** A comparison for each class beyond geometry. The classes get equally many cases, however many overloads they have. */
export function compareFurther(target: Target, seed: string, casesPerClass?: number): Map<string, Comparison> {
  const count = casesPerClass ?? CASES_PER_CLASS[target.through === 'C++' ? 'cpp' : 'wheel'];
  return new Map(
    FURTHER_CLASSES.map((name) => {
      const casesPerRow = Math.ceil(count / target.rows.filter(({ owner }) => owner === name).length);
      return [name, compareWith(target, { casesPerRow, seed, only: `${name}::` })];
    }),
  );
}

/** Several comparisons with one Qt, as one. */
export function merged(comparisons: readonly Comparison[]): Comparison {
  const total = (reason: keyof Comparison['leftOut']): number =>
    comparisons.reduce((sum, { leftOut }) => sum + leftOut[reason], 0);
  return {
    ...(comparisons[0] as Comparison),
    agreed: comparisons.flatMap(({ agreed }) => agreed),
    mismatches: comparisons.flatMap(({ mismatches }) => mismatches),
    leftOut: {
      undefinedBehaviour: total('undefinedBehaviour'),
      flatPolygons: total('flatPolygons'),
      notCovered: total('notCovered'),
    },
  };
}
