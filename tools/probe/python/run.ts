import { packagePath } from '../../../src/store/package.ts';
import { PYTHON_RUNTIMES, type PythonColumn, pythonExecutable } from '../runtimes.ts';
import { runInScratch } from '../scratch.ts';

export interface PythonVersions {
  version: string;
  qtVersion: string;
  python: string;
}

export interface Evaluation extends PythonVersions {
  /** One for each snippet: the value of its last expression, `raises TypeError`, `crashes` or `hangs`. */
  results: string[];
}

/** Forking costs more than most snippets, so this many share a process unless one may change global state. */
export const SHARED_BATCH = 200;

/** Importing all of a binding takes seconds, so most runs have only QtCore, QtGui and QtWidgets. */
export type Reach = 'essentials' | 'every-module';

/** Runs one of this folder's scripts on a binding, with JSON in and out. */
export async function runPythonScript<Answer>(
  column: PythonColumn,
  script: string,
  request: unknown,
  reach: Reach = 'essentials',
): Promise<Answer> {
  const args = ['-B', packagePath(`tools/probe/python/${script}`), PYTHON_RUNTIMES[column].package, `--${reach}`];
  return JSON.parse(await runInScratch(pythonExecutable(column), args, JSON.stringify(request))) as Answer;
}

export function evaluatePython(
  column: PythonColumn,
  snippets: string[],
  batchSize = SHARED_BATCH,
  reach?: Reach,
): Promise<Evaluation> {
  return runPythonScript(column, 'evaluate.py', { snippets, batchSize }, reach);
}
