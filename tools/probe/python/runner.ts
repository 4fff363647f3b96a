import type { Runner } from '../cases/runner.ts';
import { snippetText } from '../cases/snippet.ts';
import { type PythonColumn, setUpPython } from '../runtimes.ts';
import { evaluatePython } from './run.ts';

export function pythonRunner(column: PythonColumn): Runner {
  return {
    column,
    setUp: () => setUpPython(column),
    // A process for each, since a case may change global state.
    run: (snippets) =>
      evaluatePython(
        column,
        snippets.map((snippet) => snippetText(snippet)),
        1,
      ),
  };
}
