// Debian's PyQt examples, and the real bindings to hold `check` against.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { packagePath } from '../../../src/store/package.ts';
import { type PythonColumn, pythonExecutable } from '../../../tools/probe/runtimes.ts';
import { fetchDeb } from '../../../tools/sources/packages.ts';

export const PACKAGES = { pyqt5: 'PyQt5', pyqt6: 'PyQt6', pyside6: 'PySide6' };
const VERSIONS = { pyqt5: '5.15.9', pyqt6: '6.4.2' };

/** Gets the package the first time. */
export function examplesOf(column: keyof typeof VERSIONS): string {
  const name = `${column}-examples`;
  return fetchDeb(packagePath('.cache/examples', column), name, `usr/share/doc/${name}/examples`, VERSIONS[column])
    .inputs[0]!;
}

/** Runs a script of this folder under a real binding, offscreen, with JSON in and out. */
export function underBinding<Result>(column: PythonColumn, script: string, input: unknown, home: string): Result {
  const output = execFileSync(pythonExecutable(column), ['-B', join(import.meta.dirname, script), PACKAGES[column]], {
    input: JSON.stringify(input),
    env: { HOME: home, QT_QPA_PLATFORM: 'offscreen', LC_ALL: 'C.UTF-8' },
    stdio: ['pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 26,
  });
  return JSON.parse(output.toString());
}
