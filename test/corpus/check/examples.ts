// Debian's PyQt examples, and the real bindings to hold `check` against.
import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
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

/** A network of its own, with loopback alone. */
const OFFLINE = ['--map-root-user', '--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];

/** Runs a script of this folder under a real binding, offscreen and offline, with JSON in and out. */
export function underBinding<Result>(column: PythonColumn, script: string, input: unknown, home: string): Result {
  const python = pythonExecutable(column);
  // The buses and the sound server are reached through files, which a network of its own does not hide.
  const nowhere = `unix:path=${join(home, 'no-socket')}`;
  const output = execFileSync(
    'unshare',
    [...OFFLINE, python, '-B', join(import.meta.dirname, script), PACKAGES[column]],
    {
      input: JSON.stringify(input),
      env: {
        HOME: home,
        PATH: `${dirname(python)}:/usr/sbin:/usr/bin:/sbin:/bin`,
        DBUS_SESSION_BUS_ADDRESS: nowhere,
        DBUS_SYSTEM_BUS_ADDRESS: nowhere,
        PULSE_SERVER: `unix:${join(home, 'no-socket')}`,
        QT_QUICK_BACKEND: 'software',
        QT_QPA_PLATFORM: 'offscreen',
        LC_ALL: 'C.UTF-8',
      },
      stdio: ['pipe', 'pipe', 'pipe'],
      maxBuffer: 2 ** 26,
    },
  );
  return JSON.parse(output.toString());
}
