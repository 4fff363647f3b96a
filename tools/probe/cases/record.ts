import { BINDINGS } from '../../../src/bindings/index.ts';
import type { EntryOf } from '../../../src/code/index.ts';
import { pythonSpelling } from '../../../src/code/languages/python.ts';
import type { Experiment, Outcome, Recording } from '../../../src/model/semantics/measured/recordings.ts';
import type { ColumnId } from '../../../src/schema/columns.ts';
import { UserError } from '../../../src/schema/errors.ts';
import type { Column } from '../../../src/schema/model.ts';
import { PATTERNS } from '../patterns.ts';
import { normalResult } from '../results.ts';
import { causeOf, followsReference } from './cause.ts';
import type { Case } from './load.ts';
import { playgroundOf, referenceResult } from './playground.ts';
import type { Runner, Snippet } from './runner.ts';
import { snippetText, writeCase } from './snippet.ts';

export interface Alignment {
  columns: readonly Column[];
  entry: EntryOf;
}

/** Undefined where the case is not about the column, or the column has no way to say it. */
export function snippetOf(probe: Case, column: ColumnId, { entry }: Alignment): Snippet | undefined {
  const { language } = BINDINGS[column];
  if (probe.columns && !probe.columns.includes(column)) return undefined;
  if (probe.python) return language === 'python' ? { statements: [], result: probe.python } : undefined;
  return writeCase(probe.code ?? '', entry, column);
}

/** The parts of a recorded case that are copied from what was written. */
export function headingOf(probe: Case): Omit<Experiment, 'cause' | 'outcomes'> {
  const { id, on, title = '', note, pattern, trap } = probe;
  const subject = pattern ? `${pattern}:${id}` : id;
  return { key: on, subject, title, note, trap, pattern, ...(pattern && PATTERNS[pattern]) };
}

function outcomeOf(column: ColumnId, snippet: Snippet, result: string): Outcome {
  return { column, expression: snippetText(snippet), result, group: normalResult(result) };
}

function experimentOf(probe: Case, measured: Outcome[], runtimes: Recording['runtimes'], model: Alignment): Experiment {
  const playground = probe.code ? playgroundOf(probe.code, model.entry) : undefined;
  // Only where no binding was seen to have a say can the Qt version speak for one that did not run.
  const predictor = playground && !probe.python && followsReference(playground, measured, runtimes) && playground;
  const outcomes = model.columns.flatMap(({ binding, language, qtVersion }): Outcome | [] => {
    if (runtimes[binding]) return measured.find(({ column }) => column === binding) ?? [];
    const snippet = snippetOf(probe, binding, model);
    const result = probe.inferred?.[binding] ?? (predictor && referenceResult(predictor, qtVersion));
    if (!snippet || !result) return [];
    return { ...outcomeOf(binding, snippet, language === 'python' ? pythonSpelling(result) : result), inferred: true };
  });
  const isBindings = probe.python || probe.inferred || probe.columns;
  const cause = probe.cause ?? (isBindings ? 'binding' : predictor ? 'qt-version' : causeOf(measured, runtimes));
  return { ...headingOf(probe), cause, playground, outcomes };
}

/** Runs the cases on each runner. `warn` hears of snippets that a compiler was not meant to refuse. */
export async function recordCases(
  cases: readonly Case[],
  runners: readonly Runner[],
  model: Alignment,
  warn: (message: string) => void,
): Promise<Recording> {
  const runtimes: Recording['runtimes'] = {};
  const measured = new Map(cases.map((probe): [Case, Outcome[]] => [probe, []]));
  for (const { column, run } of runners) {
    const jobs = cases.flatMap((probe) => {
      const snippet = snippetOf(probe, column, model);
      return snippet ? { probe, snippet } : [];
    });
    const { version, qtVersion, results } = await run(jobs.map(({ snippet }) => snippet));
    runtimes[column] = { version, qtVersion };
    for (const [index, { probe, snippet }] of jobs.entries()) {
      const result = results[index];
      if (result === undefined) throw new UserError(`${column} gave no result for ${probe.id}`);
      if (result === 'does not compile' && !probe.mayNotCompile) warn(`${column} refuses ${snippetText(snippet)}`);
      else measured.get(probe)?.push(outcomeOf(column, snippet, result));
    }
  }
  return { runtimes, experiments: [...measured].map(([probe, seen]) => experimentOf(probe, seen, runtimes, model)) };
}
