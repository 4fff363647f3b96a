// Measures the topic `check-examples` of docs/accuracy.md. It takes a few minutes.

import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { check } from '../../../src/check/index.ts';
import { recordFigure } from '../../../tools/figures/record.ts';
import { inScratch } from '../../bench/figure.ts';
import { confirmErrors } from './confirm.ts';
import { examplesOf, underBinding } from './examples.ts';
import { portByFindings } from './port.ts';

/** Examples that would reach beyond their own process are not run. */
const REACHES_OUT =
  /QtNetwork|QtDBus|QtRemoteObjects|QtWebKit|QtMultimedia|QtQml|QtQuick|QProcess|QDesktopServices|QSharedMemory/;

const examples = examplesOf('pyqt5');
const sources = readdirSync(examples, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.py'))
  .sort();
const textOf = (file: string): string => readFileSync(join(examples, file), 'utf8');

/** A script and the modules beside it that it imports. */
function filesOf(script: string): string[] {
  const files = new Set([script]);
  for (const file of files) {
    for (const [, name] of textOf(file).matchAll(/^\s*(?:from|import) (\w+)/gm)) {
      if (sources.includes(join(dirname(file), `${name}.py`))) files.add(join(dirname(file), `${name}.py`));
    }
  }
  return [...files];
}

await inScratch((scratch) => {
  const copy = (name: string): string => {
    cpSync(examples, join(scratch, name), { recursive: true });
    return join(scratch, name);
  };
  const start = (column, folder: string, scripts: string[]): string[] =>
    underBinding(
      column,
      'start.py',
      scripts.map((script) => join(folder, script)),
      scratch,
    );

  const { findings, counts } = check([examples], { from: 'pyqt5', to: ['pyqt6', 'pyside6'] });
  console.log(counts);
  const local = sources.filter(
    (file) => /__main__/.test(textOf(file)) && !filesOf(file).some((each) => REACHES_OUT.test(textOf(each))),
  );
  const before = start('pyqt5', copy('pyqt5'), local);
  const working = local.filter((_, index) => before[index] === 'started');
  console.log(`${working.length} of ${local.length} self-contained programs start under PyQt5`);

  for (const target of ['pyqt6', 'pyside6'] as const) {
    const verdicts = confirmErrors(findings, target, scratch);
    const doubtful = verdicts.filter(([, verdict]) => verdict !== 'confirmed');
    for (const line of new Set(doubtful.map(([{ message }, verdict]) => `  ${verdict}: ${message}`))) console.log(line);

    const folder = copy(target);
    const left = new Set(portByFindings([folder], target).map(({ file }) => relative(folder, resolve(file!))));
    const ported = working.filter((script) => !filesOf(script).some((file) => left.has(file)));
    const outcomes = start(target, folder, ported);
    const failed = ported.flatMap((script, index) =>
      outcomes[index] === 'started' ? [] : `  ${script}: ${outcomes[index]!.replace(/\s+/g, ' ')}`,
    );
    recordFigure({
      Target: target,
      Errors: verdicts.length,
      Confirmed: verdicts.length - doubtful.length,
      'Programs left without an error': ported.length,
      'Of those, start': ported.length - failed.length,
    });
    for (const line of failed) console.log(line);
  }
});
