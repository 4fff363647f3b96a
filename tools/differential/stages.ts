// The costly stages of the search. Each keeps its output, so that titles can be rewritten without running Qt again.
import { existsSync } from 'node:fs';
import { openBundledModel } from '../../src/model/bundled.ts';
import { readRecording, writeRecording } from '../../src/model/semantics/measured/files.ts';
import type { Recording } from '../../src/model/semantics/measured/recordings.ts';
import { packagePath } from '../../src/store/package.ts';
import { PYTHON_COLUMNS } from '../probe/runtimes.ts';
import { type CppColumn, type CppRun, runInCpp } from './cpp.ts';
import { compareRuns, type Finding, type Runs, snippetOf } from './findings.ts';
import { isComparable, type Plan, planFor, publicOverloads } from './plan.ts';
import { type ReleaseResults, runOnReleases } from './releases.ts';
import { runPlans, tasksOf } from './run.ts';
import { shrinkAndConfirm } from './shrink.ts';

export interface Searched {
  findings: Finding[];
  runtimes: Recording['runtimes'];
  calls: number;
  /** The keys of the members of which a call returned on both versions of Qt. */
  called: string[];
}

/** The seed of the recording. */
export const SEED = 1;
export const CACHE = packagePath('.cache/differential');

async function kept<Value>(name: string, make: () => Value | Promise<Value>): Promise<Value> {
  const file = `${CACHE}/${name}.json`;
  if (!existsSync(file)) writeRecording(file, await make());
  return readRecording<Value>(file);
}

export function search(seed: number): Promise<Searched> {
  return kept(`findings-${seed}`, async () => {
    const plans = await kept(`plans-${seed}`, (): Plan[] => {
      const { whole, entry } = openBundledModel();
      return whole().classes.flatMap((each) => planFor(each, seed, entry) ?? []);
    });
    const runs = await Promise.all(
      PYTHON_COLUMNS.map((column) => kept(`runs-${seed}-${column}`, () => runPlans(column, plans))),
    );
    const compared = plans.map((plan, index) =>
      compareRuns(plan, Object.fromEntries(PYTHON_COLUMNS.map((column, at) => [column, runs[at]?.[index]])) as Runs),
    );
    const { confirmed, runs: last } = await shrinkAndConfirm(compared.flatMap(({ findings }) => findings));
    return {
      findings: confirmed,
      runtimes: Object.fromEntries(last.map(([column, { version, qtVersion }]) => [column, { version, qtVersion }])),
      calls: plans.flatMap(tasksOf).length,
      called: compared.flatMap(({ called }) => called),
    };
  });
}

export function confirmInCpp(column: CppColumn, findings: readonly Finding[]): Promise<CppRun> {
  return kept(column, () => runInCpp(column, findings.map(snippetOf), openBundledModel().entry));
}

export function dateByRelease(findings: readonly Finding[]): Promise<ReleaseResults> {
  return kept('releases', () => runOnReleases(findings.map(snippetOf)));
}

/** How many public methods and constructors both a Qt 5 and a Qt 6 binding have, in all modules. */
export function comparableMethods(): Promise<number> {
  const rows = (): number =>
    openBundledModel()
      .whole()
      .classes.flatMap(({ members }) => members)
      .filter((row) => isComparable(row) && publicOverloads(row).length > 0).length;
  return kept('methods', rows);
}
