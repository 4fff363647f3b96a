import { UserError } from '../../src/schema/errors.ts';
import { agrees } from './agreement.ts';
import { drawCases, driverInput, NOT_COVERED, type Observed, UNAVAILABLE, UNDEFINED } from './cases.ts';
import { hasFlatPolygon, overflowsInsideLibrary } from './preconditions.ts';
import { referenceRunner } from './reference-run.ts';
import type { Target } from './target.ts';

interface Mismatch extends Observed {
  reference: string;
}

export interface Comparison {
  through: string;
  version: string;
  /** As the running library states it: `6.4.2`. */
  qtVersion: string;
  agreed: Observed[];
  mismatches: Mismatch[];
  leftOut: { undefinedBehaviour: number; flatPolygons: number; notCovered: number };
}

export interface ComparisonOptions {
  casesPerRow: number;
  seed: string;
  /** Only the rows whose id contains this. */
  only?: string;
}

export const DEFAULT_OPTIONS: ComparisonOptions = { casesPerRow: 220, seed: '1' };

/** Runs the same seeded cases on a real Qt and on the reference. */
export function compareWith(target: Target, { casesPerRow, seed, only = '' }: ComparisonOptions): Comparison {
  const cases = drawCases(
    target.rows.filter(({ id }) => id.includes(only)),
    casesPerRow,
    seed,
  );
  if (cases.length === 0) throw new UserError(`No overload has "${only}" in its name.`);
  const [qtVersion = '', ...outcomes] = target.run(driverInput(target.rows, cases)).trimEnd().split('\n');
  if (outcomes.length !== cases.length) throw new Error(`Got ${outcomes.length} outcomes for ${cases.length} cases.`);
  const { through, version } = target;
  const comparison: Comparison = {
    through,
    version,
    qtVersion,
    agreed: [],
    mismatches: [],
    leftOut: { undefinedBehaviour: 0, flatPolygons: 0, notCovered: 0 },
  };
  const runReference = referenceRunner(version);
  for (const [index, testCase] of cases.entries()) {
    const observed = { ...testCase, outcome: outcomes[index] as string };
    if (observed.outcome === UNAVAILABLE) continue;
    const { outcome: reference, undefinedBehaviour } = runReference(testCase);
    const matches = (): boolean => agrees(observed, reference);
    // The sanitiser is blind inside Qt's libraries. There the reference's word is taken only if it also agrees.
    const isUndefined = observed.outcome === UNDEFINED || (undefinedBehaviour && (!target.sanitised || matches()));
    if (reference === NOT_COVERED) comparison.leftOut.notCovered++;
    else if (isUndefined || overflowsInsideLibrary(testCase)) comparison.leftOut.undefinedBehaviour++;
    else if (hasFlatPolygon(testCase)) comparison.leftOut.flatPolygons++;
    else if (matches()) comparison.agreed.push(observed);
    else comparison.mismatches.push({ ...observed, reference });
  }
  return comparison;
}
