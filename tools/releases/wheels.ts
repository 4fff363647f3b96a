import { existsSync, renameSync, rmSync } from 'node:fs';
import { packagePath } from '../../src/store/package.ts';
import { runTool } from '../probe/runtimes.ts';

export const RELEASED_COLUMNS = ['pyside6', 'pyqt6'] as const;
export type ReleasedColumn = (typeof RELEASED_COLUMNS)[number];

/** The last patch of a minor release, and what pip needs to install it. */
export interface ReleaseWheels {
  column: ReleasedColumn;
  package: string;
  release: string;
  version: string;
  requirements: string[];
  python: string;
  /** Its add-ons are still those of the release before, and some do not load. */
  hasStaleAddOns?: boolean;
}

const PYSIDE6 = '6.2.4 6.3.2 6.4.3 6.5.3 6.6.3.1 6.7.3 6.8.3 6.9.3 6.10.3 6.11.3 6.12.1'.split(' ');
const PYQT6 = '6.2.3 6.3.1 6.4.2 6.5.3 6.6.1 6.7.1 6.8.1 6.9.1 6.10.2 6.11.0 6.12.1'.split(' ');

const releaseOf = (version: string): string => version.split('.').slice(0, 2).join('.');

function pyside6(version: string): ReleaseWheels {
  const release = releaseOf(version);
  // These two refuse Python 3.11.
  const isOld = release === '6.2' || release === '6.3';
  const python = isOld ? (process.env.QT_ROSETTA_OLD_PYTHON ?? 'python3.10') : 'python3';
  return { column: 'pyside6', package: 'PySide6', release, version, requirements: [`PySide6==${version}`], python };
}

/** Each PyQt6 wheel would take any newer Qt, so the libraries are pinned to its minor release. */
function pyqt6(version: string): ReleaseWheels {
  const release = releaseOf(version);
  const hasGraphs = Number(release.split('.')[1]) >= 8;
  const addOns = ['3D', 'Charts', 'DataVisualization', 'NetworkAuth', 'WebEngine', ...(hasGraphs ? ['Graphs'] : [])];
  const hasStaleAddOns = release === '6.12';
  // The add-ons of 6.12 are still those of 6.11, apart from WebEngine, which now has numbers of its own.
  const pinOf = (name: string): string => (!hasStaleAddOns ? release : name === 'WebEngine' ? '6.140' : '6.11');
  const requirements = [
    `PyQt6==${version}`,
    `PyQt6-Qt6==${release}.*`,
    ...addOns.flatMap((name) => [`PyQt6-${name}==${pinOf(name)}.*`, `PyQt6-${name}-Qt6==${pinOf(name)}.*`]),
  ];
  return { column: 'pyqt6', package: 'PyQt6', release, version, requirements, python: 'python3', hasStaleAddOns };
}

/** The oldest first. */
export const RELEASE_WHEELS: Readonly<Record<ReleasedColumn, ReleaseWheels[]>> = {
  pyside6: PYSIDE6.map(pyside6),
  pyqt6: PYQT6.map(pyqt6),
};

/** Installs a release with pip, unless it is there already, and gives the folder to import it from. */
export async function installRelease({ column, version, requirements, python }: ReleaseWheels): Promise<string> {
  const folder = packagePath('.cache/releases', `${column}-${version}`);
  if (existsSync(folder)) return folder;
  rmSync(`${folder}.new`, { recursive: true, force: true });
  const options = ['--quiet', '--no-compile', '--no-cache-dir', '--only-binary', ':all:', '--target', `${folder}.new`];
  await runTool(python, ['-m', 'pip', 'install', ...options, ...requirements]);
  renameSync(`${folder}.new`, folder);
  return folder;
}
