import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/store/package.ts';
import { pythonExecutable } from '../../tools/probe/runtimes.ts';
import { run } from '../../tools/sources/packages.ts';
import { examplesOf } from '../corpus/check/examples.ts';
import { CLI, type Cost, costOf, type Figure, inScratch } from './figure.ts';

const MYPY = 'mypy==2.4.1';
const ONE_FILE_LINES = 500;

/** Beside PyQt5, so that it reads the same stubs that `check` knows. */
function mypy(): string[] {
  const folder = packagePath('.cache/mypy');
  const python = pythonExecutable('pyqt5');
  if (!existsSync(join(folder, 'mypy')))
    run(python, ['-m', 'pip', 'install', '--quiet', '--target', '.', MYPY], folder);
  return ['env', `PYTHONPATH=${folder}`, python, '-m', 'mypy'];
}

const lineCount = (file: string): number => readFileSync(file, 'utf8').split('\n').length;
const seconds = ({ wallSeconds, cpuSeconds }: Cost): string =>
  `${wallSeconds.toFixed(2)} s (${cpuSeconds.toFixed(2)} s of CPU)`;

/** Debian's PyQt5 examples, without the generated resource modules, whose lines hold nothing to check. */
export function measure(): Promise<Figure[]> {
  return inScratch(async (scratch) => {
    const examples = examplesOf('pyqt5');
    const names = readdirSync(examples, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /(?<!_rc)\.py$/.test(name),
    );
    // mypy refuses two scripts of one name.
    const files = names.sort().map((name) => {
      const file = join(scratch, name.replace(/[/-]/g, '_'));
      cpSync(join(examples, name), file);
      return file;
    });
    const checking = (path: string, ...targets: string[]): string[] => [
      ...CLI,
      'check',
      path,
      '--from',
      'pyqt5',
      '--to',
      ...targets,
    ];
    const [one, two] = [await costOf(checking(scratch, 'pyqt6')), await costOf(checking(scratch, 'pyqt6', 'pyside6'))];
    const typed = await costOf([...mypy(), '--cache-dir=/dev/null', '--check-untyped-defs', scratch]);

    const distance = (file: string): number => Math.abs(lineCount(file) - ONE_FILE_LINES);
    const [file = ''] = files.toSorted((a, b) => distance(a) - distance(b));
    const [single, bare] = [await costOf(checking(file, 'pyqt6'), 7), await costOf([process.execPath, '-e', ''], 7)];

    const lines = files.reduce((sum, each) => sum + lineCount(each), 0).toLocaleString('en');
    const size = `${lines} lines in ${files.length} files, PyQt5 to PyQt6; ${Math.round(one.peakMegabytes)} MB`;
    return [
      { name: '`check` of 50,000 lines', value: one.wallSeconds, unit: 's', atMost: 5, detail: size },
      {
        name: 'The same against mypy without a cache',
        value: one.wallSeconds / typed.wallSeconds,
        unit: "times mypy's",
        atMost: 0.5,
        detail: `${seconds(one)} against ${seconds(typed)}`,
      },
      { name: 'The same for two targets', value: two.wallSeconds, unit: 's' },
      {
        name: '`check` of one 500-line file',
        value: single.wallSeconds / bare.wallSeconds,
        unit: 'times `node -e 0`',
        atMost: 10,
        detail: `${seconds(single)} against ${seconds(bare)}`,
      },
    ];
  });
}
