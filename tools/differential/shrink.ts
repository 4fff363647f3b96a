// Runs each finding again as the snippet that users will see, and looks for a simpler call that still differs.
import { groupBy, unique } from '../../src/util/collections.ts';
import type { Evaluation } from '../probe/python/run.ts';
import { PYTHON_COLUMNS, type PythonColumn } from '../probe/runtimes.ts';
import { type Finding, snippetOf } from './findings.ts';
import { onlyRan, type Results, splitOf } from './results.ts';
import { runOffline } from './run.ts';

const BATCH = 100;

/** The finding with one thing less: a step of the receiver, the last argument, or an odd argument. */
export function simplerThan(finding: Finding): Finding[] {
  const { call, receiver } = finding;
  const lists = [
    ...(call.args.length > 0 ? [call.args.slice(0, -1)] : []),
    ...call.args.flatMap((argument, index) =>
      argument === call.ordinary[index] ? [] : [call.args.with(index, call.ordinary[index] ?? '')],
    ),
  ];
  return [
    ...receiver.flatMap((step, index) =>
      step.startsWith('obj.') ? { ...finding, receiver: receiver.toSpliced(index, 1) } : [],
    ),
    ...lists.map((args) => ({ ...finding, call: { ...call, args } })),
  ];
}

export async function evaluateAll(
  snippets: readonly string[],
  batchSize = BATCH,
): Promise<{ results: Map<string, Results>; runs: [PythonColumn, Evaluation][] }> {
  const runs = await Promise.all(
    PYTHON_COLUMNS.map(
      async (column): Promise<[PythonColumn, Evaluation]> => [
        column,
        await runOffline<Evaluation>(column, 'evaluate.py', { snippets, batchSize }),
      ],
    ),
  );
  const resultsAt = (index: number): Results =>
    onlyRan(Object.fromEntries(runs.map(([column, { results }]) => [column, results[index]])));
  return { results: new Map(snippets.map((snippet, index) => [snippet, resultsAt(index)])), runs };
}

/** One step of shrinking, and then a second run in the opposite order: a result that changes is dropped. */
export async function shrinkAndConfirm(
  findings: readonly Finding[],
): Promise<{ confirmed: Finding[]; runs: [PythonColumn, Evaluation][] }> {
  const options = findings.map((finding) => [...simplerThan(finding), finding]);
  const first = await evaluateAll(unique(options.flat().map(snippetOf)));
  const shrunk = options.flatMap((choices) => {
    const ran = choices.map((choice) => ({ ...choice, results: first.results.get(snippetOf(choice)) ?? {} }));
    return ran.find(({ results, split }) => splitOf(results) === split) ?? [];
  });
  const distinct = [...groupBy(shrunk, snippetOf).values()].map((same) => ({
    ...same[0],
    reach: same.flatMap(({ reach }) => reach),
  }));
  const second = await evaluateAll(distinct.map(snippetOf).toReversed());
  const isSteady = (finding: Finding): boolean =>
    JSON.stringify(second.results.get(snippetOf(finding))) === JSON.stringify(finding.results);
  return { confirmed: distinct.filter(isSteady), runs: second.runs };
}
