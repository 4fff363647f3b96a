// Measures the topic `check-examples` of docs/accuracy.md. It takes a few minutes.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../../src/check/index.ts';
import { percent, recordFigure } from '../../../tools/figures/record.ts';
import { inScratch } from '../../bench/figure.ts';
import { confirmErrors } from './confirm.ts';
import { examplesOf } from './examples.ts';
import { fixFolder, programsIn, regenerate, start } from './start.ts';

const examples = examplesOf('pyqt5');

await inScratch((scratch) => {
  const copy = (name: string): string => {
    cpSync(examples, join(scratch, name), { recursive: true });
    return join(scratch, name);
  };
  const { findings } = check([examples], { from: 'pyqt5', to: ['pyqt6', 'pyside6'] });
  const programs = programsIn(examples);
  const before = start('pyqt5', copy('pyqt5'), programs, scratch);
  const working = programs.filter((_, index) => before[index] === 'started');
  console.log(`${working.length} of ${programs.length} programs start under PyQt5`);

  for (const target of ['pyqt6', 'pyside6'] as const) {
    const verdicts = confirmErrors(findings, target, scratch);
    const doubtful = verdicts.filter(([, verdict]) => verdict !== 'confirmed');
    for (const line of new Set(doubtful.map(([{ message }, verdict]) => `  ${verdict}: ${message}`))) console.log(line);

    const folder = copy(target);
    const failing = (some: string[]): string[] => {
      const outcomes = start(target, folder, some, scratch);
      for (const [index, outcome] of outcomes.entries()) {
        if (outcome !== 'started') console.log(`  ${some[index]}: ${outcome.replace(/\s+/g, ' ')}`);
      }
      return some.filter((_, index) => outcomes[index] !== 'started');
    };
    const started = ({ length }: string[]): string =>
      `${working.length - length} (${percent(working.length - length, working.length)})`;
    const left = fixFolder(folder, target);
    const failed = failing(working);
    console.log('With the generated files made again:');
    regenerate(left, target);
    recordFigure({
      Target: target,
      Errors: verdicts.length,
      Confirmed: verdicts.length - doubtful.length,
      Refuted: doubtful.filter(([, verdict]) => verdict === 'refuted').length,
      'Left by --fix': left.filter(({ severity }) => severity === 'error').length,
      'Start under PyQt5': working.length,
      'Start after --fix': started(failed),
      'And the commands that it names': started(failing(failed)),
    });
  }
});
