import { expect, it } from 'vitest';
import { openBundledModel } from '../../../src/model/bundled.ts';
import { readRecording } from '../../../src/model/semantics/measured/files.ts';
import { RECORDING_FILES, type Recording } from '../../../src/model/semantics/measured/recordings.ts';
import { loadCases } from '../../../tools/probe/cases/load.ts';
import { recordCases } from '../../../tools/probe/cases/record.ts';
import { cppRunner } from '../../../tools/probe/cpp/runner.ts';
import { evaluatePython } from '../../../tools/probe/python/run.ts';
import { pythonRunner } from '../../../tools/probe/python/runner.ts';
import { PYTHON_COLUMNS } from '../../../tools/probe/runtimes.ts';

it('gives the recorded results again on C++ and Python', async () => {
  const runners = [cppRunner('qt5'), cppRunner('qt6'), ...PYTHON_COLUMNS.map(pythonRunner)];
  const outcomesOf = ({ experiments }: Recording) =>
    experiments.flatMap(({ outcomes }) =>
      outcomes.filter((each) => runners.some(({ column }) => column === each.column)),
    );
  const fresh = await recordCases(loadCases(), runners, openBundledModel(), (warning) => expect.fail(warning));
  expect(outcomesOf(fresh)).toEqual(outcomesOf(readRecording(RECORDING_FILES.cases)));
});

it('takes a crash or a hang as one result, and runs on', async () => {
  const snippets = ['-1', 'import os; os.abort()', 'any(iter(int, 1))', 'QPoint(-1, 2)'];
  const { results } = await evaluatePython('pyqt6', snippets, 1);
  expect(results).toEqual(['-1', 'crashes', 'hangs', 'QPoint(-1, 2)']);
});
