import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { readRecording } from '../../../src/model/semantics/measured/files.ts';
import { RECORDING_FILES, type Recording } from '../../../src/model/semantics/measured/recordings.ts';
import { packagePath } from '../../../src/store/package.ts';
import { recordFigure } from '../../../tools/figures/record.ts';
import { PYTHON_COLUMNS, PYTHON_RUNTIMES, pythonExecutable } from '../../../tools/probe/runtimes.ts';
import { probeEnvironment, withScratchFolder } from '../../../tools/probe/scratch.ts';

const seed = process.env.QT_ROSETTA_SAMPLE ?? 'ci';
const rank = (text: string) => createHash('md5').update(`${seed} ${text}`).digest('hex');
const { experiments } = readRecording<Recording>(RECORDING_FILES.search);
const shuffled = experiments
  .filter(({ subject }) => subject.startsWith('search:'))
  .sort((a, b) => rank(a.subject).localeCompare(rank(b.subject)));
const sample = [...new Map(shuffled.map((each) => [each.title, each])).values()]
  .sort((a, b) => rank(a.title).localeCompare(rank(b.title)))
  .slice(0, 100);
const modules =
  'QtNetwork QtXml QtSql QtPositioning QtLocation QtChart QtCharts QtDataVisualization QtStateMachine QtQml QtDBus QtBluetooth QtNfc QtMultimedia'.split(
    ' ',
  );

it.each(PYTHON_COLUMNS)(
  'a sample of 100 facts reproduces on %s',
  async (column) => {
    const cases = sample
      .flatMap(({ outcomes }) => outcomes.filter((each) => each.column === column))
      .map(({ expression, result }) => [expression, result]);
    // The last case is wrong on purpose, to show that the script can say no.
    const input = JSON.stringify({ modules, cases: [...cases, ['QSize(1, 2).width()', '2']] });
    const args = [
      '--map-root-user',
      '--net',
      pythonExecutable(column),
      packagePath('test/corpus/probe/replay.py'),
      PYTHON_RUNTIMES[column].package,
    ];
    const printed = await withScratchFolder(async (cwd) =>
      execFileSync('unshare', args, { input, cwd, env: probeEnvironment(cwd), stdio: 'pipe' }),
    );
    const answers: boolean[] = JSON.parse(printed.toString().trim().split('\n').at(-1)!);
    const wrong = cases.filter((_, index) => !answers[index]);
    recordFigure({
      Column: column,
      'Facts sampled': sample.length,
      'That ran on it': cases.length,
      Reproduced: cases.length - wrong.length,
    });
    expect(answers.at(-1)).toBe(false);
    expect(cases.length).toBeGreaterThan(50);
    expect(wrong).toEqual([]);
  },
  600_000,
);
