import { existsSync, renameSync, rmSync } from 'node:fs';
import { isAtLeast } from '../../src/reference/versions.ts';
import { packagePath } from '../../src/store/package.ts';
import { baseType } from './operands.ts';
import { DRIVER_ENVIRONMENT, runProgram } from './process.ts';
import { observedOperands, type Row, rowsOf } from './rows.ts';
import type { Target } from './target.ts';

/** For each Qt minor: the PyQt6 release, which holds Qt's inline code, and the release of the Qt libraries. */
export const WHEELS: ReadonlyMap<string, [binding: string, libraries: string]> = new Map([
  ['6.0', ['6.0.3', '6.0.2']],
  ['6.1', ['6.1.1', '6.1.3']],
  ['6.2', ['6.2.3', '6.2.4']],
  ['6.3', ['6.3.1', '6.3.2']],
  ['6.4', ['6.4.2', '6.4.3']],
  ['6.5', ['6.5.3', '6.5.3']],
  ['6.6', ['6.6.1', '6.6.3']],
  ['6.7', ['6.7.1', '6.7.3']],
  ['6.8', ['6.8.1', '6.8.2']],
  ['6.9', ['6.9.1', '6.9.2']],
  ['6.10', ['6.10.2', '6.10.2']],
  ['6.11', ['6.11.0', '6.11.2']],
  ['6.12', ['6.12.1', '6.12.1']],
]);

/** Installs the wheels of a Qt 6 minor with pip, unless they are there already. */
export function wheelTarget(version: string, [binding, libraries]: [string, string], suite?: readonly Row[]): Target {
  // `npm run releases` installs the same wheels.
  const released = packagePath(`.cache/releases/pyqt6-${binding}`);
  const folder = existsSync(released) ? released : packagePath(`.cache/oracle/pyqt-${binding}-${libraries}`);
  if (!existsSync(folder)) {
    rmSync(`${folder}.new`, { recursive: true, force: true });
    const packages = [`PyQt6==${binding}`, `PyQt6-Qt6==${libraries}`];
    const options = ['--quiet', '--no-compile', '--only-binary', ':all:', '--target', `${folder}.new`];
    runProgram('python3', ['-m', 'pip', 'install', ...options, ...packages], {
      hint: 'The Qt 6 minors need Python and pip.',
    });
    renameSync(`${folder}.new`, folder);
  }
  const rows = rowsOf(version, suite).filter((row) => meansTheSameInPython(row, version));
  const described = rows.map((row) => ({
    ...row,
    operands: row.operands.map(({ type }) => type),
    types: row.operands.map(({ type }) => baseType(type)),
    observed: observedOperands(row),
  }));
  const run = (cases: string): string =>
    runProgram('python3', [packagePath('tools/oracle/driver.py')], {
      input: `${JSON.stringify(described)}\n${cases}`,
      env: { ...DRIVER_ENVIRONMENT, PYTHONPATH: folder },
      hint: `PyQt6 ${binding} could not run the cases.`,
    });
  return { through: `PyQt6 ${binding}`, version, rows, sanitised: false, run };
}

/**
 * Python has no assignment operator, references or `float` overloads, and PyQt gives `fill`, `setPoints` and
 * `putPoints` another shape. Before 6.2 it streams a polygon as a QVariant, and its `==` seldom widens ints.
 */
function meansTheSameInPython({ owner, name, form, parameters }: Row, version: string): boolean {
  const reshaped = /^(fill|setPoints|putPoints)$/.test(name) && !parameters.some(({ type }) => type === owner);
  const asVariant = /^operator(<<|>>)$/.test(name) && !isAtLeast(version, '6.2');
  if (owner.startsWith('QPolygon') && (reshaped || asVariant)) return false;
  if (name === 'operator==' && parameters[0]?.type !== owner) return false;
  return name !== 'operator=' && form !== 'assigned' && !parameters.some(({ type }) => type === 'float');
}
