import type { Experiment } from '../../src/model/semantics/measured/recordings.ts';
import type { History } from '../../src/schema/releases.ts';
import type { Evaluation } from '../probe/python/run.ts';
import { normalResult } from '../probe/results.ts';
import { runOnRelease } from './run.ts';
import type { ReleaseWheels } from './wheels.ts';

/** Runs, on each release, the very code that the recorded cases ran on the column. */
export async function recordBehaviours(
  releases: readonly ReleaseWheels[],
  experiments: readonly Experiment[],
): Promise<Pick<History, 'steady' | 'behaviours'>> {
  const cases = experiments.flatMap(({ key, subject, title, note, outcomes }) => {
    const expression = outcomes.find(({ column }) => column === releases[0]?.column)?.expression;
    return expression ? { key, subject, title, note, expression } : [];
  });
  const runs: string[][] = [];
  for (const wheels of releases) {
    const request = { snippets: cases.map(({ expression }) => expression), batchSize: 1 };
    runs.push((await runOnRelease<Evaluation>(wheels, 'tools/probe/python/evaluate.py', request)).results);
  }
  const results = cases.map((each, index) => ({ ...each, results: runs.map((run) => run[index] ?? 'crashes') }));
  const isSteady = (each: (typeof results)[number]): boolean => new Set(each.results.map(normalResult)).size === 1;
  return {
    steady: results.filter(isSteady).map(({ subject }) => subject),
    behaviours: results.filter((each) => !isSteady(each)),
  };
}
