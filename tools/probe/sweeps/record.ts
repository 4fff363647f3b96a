import type { EntryOf } from '../../../src/code/index.ts';
import { lineage } from '../../../src/model/lineage.ts';
import type { Recording } from '../../../src/model/semantics/measured/recordings.ts';
import type { ClassEntry, Model } from '../../../src/schema/model.ts';
import { unique } from '../../../src/util/collections.ts';
import type { Case } from '../cases/load.ts';
import { evaluatePython, SHARED_BATCH } from '../python/run.ts';
import type { PythonColumn } from '../runtimes.ts';
import { sampleOf } from '../samples.ts';
import { callTrials } from './calls.ts';
import { enumTrials } from './enums.ts';
import { getterTrials } from './getters.ts';
import { type Answers, findDifferences } from './judge.ts';
import { protocolTrials } from './protocols.ts';
import type { Trial } from './trial.ts';

/** A value class is any that is no QObject and is safe to construct. */
function valueTrials(entry: ClassEntry, entryOf: EntryOf): Trial[] {
  const sample = sampleOf(entry.key, entry.module);
  const isObject = lineage(entryOf, entry.key).some(({ key }) => key === 'QObject');
  if (!sample || isObject || entry.kind !== 'class' || entry.key.includes('::')) return [];
  return [
    ...protocolTrials(entry, sample),
    ...entry.members.flatMap((row) => [
      ...getterTrials(entry, row, sample),
      ...callTrials(entry, row, sample, entryOf),
    ]),
  ];
}

export function planTrials({ classes }: Pick<Model, 'classes'>): Trial[] {
  const entries = new Map(classes.map((entry) => [entry.key, entry]));
  return classes.flatMap((entry) => [...enumTrials(entry), ...valueTrials(entry, (key) => entries.get(key))]);
}

/** Sweeps the Python bindings, apart from what one of `cases` already shows. */
export async function recordSweeps(
  model: Pick<Model, 'classes'>,
  columns: readonly PythonColumn[],
  cases: readonly Case[],
  report: (message: string) => void,
): Promise<Recording> {
  const isWritten = (trial: Trial): boolean =>
    cases.some(({ on, pattern }) => on === trial.key && pattern === trial.pattern);
  const trials = planTrials(model).filter((trial) => !isWritten(trial));
  const runtimes: Recording['runtimes'] = {};
  const answers: Answers = new Map();
  for (const column of columns) {
    const snippets = unique(
      trials.flatMap((trial) => [trial.snippet(column) ?? [], trial.control?.(column) ?? []].flat()),
    );
    // A second run, backwards, exposes results that depend on addresses, on the clock or on earlier snippets.
    const [first, second] = await Promise.all([
      evaluatePython(column, snippets, SHARED_BATCH, 'every-module'),
      evaluatePython(column, snippets.toReversed(), SHARED_BATCH, 'every-module'),
    ]);
    const results = snippets.map((snippet, index): [string, string] => [snippet, first.results[index] ?? '']);
    const steady = results.filter(([, result], index) => result === second.results.at(-1 - index));
    report(
      `${column}: ${snippets.length} snippets for ${trials.length} trials, ${snippets.length - steady.length} unsteady`,
    );
    runtimes[column] = { version: first.version, qtVersion: first.qtVersion };
    answers.set(column, new Map(steady));
  }
  return { runtimes, experiments: findDifferences(trials, answers, runtimes) };
}
