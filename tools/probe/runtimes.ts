import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { messageOf, UserError } from '../../src/schema/errors.ts';
import { readSourceList } from '../../src/store/bundled.ts';
import { packagePath } from '../../src/store/package.ts';

export const PYTHON_COLUMNS = ['pyside2', 'pyside6', 'pyqt5', 'pyqt6'] as const;
export type PythonColumn = (typeof PYTHON_COLUMNS)[number];

interface PythonRuntime {
  package: string;
  /** Pinned with the Qt beneath. A runtime without them is Debian's own. */
  wheels?: string[];
  debian: string[];
}

/** Debian's modules are built for Debian's Python, whichever `python3` comes first on the path. */
const DEBIAN_PYTHON = '/usr/bin/python3';

/** What the wheels' Qt links against and does not bring along. */
const WHEEL_NEEDS = [
  'python3-venv',
  'libgl1',
  'libegl1',
  'libglib2.0-0',
  'libfontconfig1',
  'libdbus-1-3',
  'libxkbcommon0',
];

/** What Multimedia, Nfc and WebEngine link against as well. */
const ADD_ON_NEEDS = `libasound2 libnss3 libpcsclite1 libpulse-mainloop-glib0 libva-drm2 libva-x11-2 libxcomposite1
  libxdamage1 libxkbfile1 libxrandr2 libxtst6`.split(/\s+/);

const PYSIDE2_MODULES =
  `3danimation 3dcore 3dextras 3dinput 3dlogic 3drender charts concurrent core datavisualization gui
  help location multimedia multimediawidgets network opengl openglfunctions positioning printsupport qml quick
  quickcontrols2 quickwidgets remoteobjects script scripttools scxml sensors serialport sql svg test texttospeech uitools
  webchannel webengine webenginecore webenginewidgets websockets widgets x11extras xml xmlpatterns`.split(/\s+/);

/** A column's wheels at the versions of its snapshot, and the pins of the Qt beneath. */
function wheelsOf(column: PythonColumn, ...pins: string[]): Pick<PythonRuntime, 'wheels' | 'debian'> {
  const main = readSourceList()[column];
  const sources = main ? [main, ...(main.others ?? [])] : [];
  const wheels = [...sources.map((source) => `${source.package}==${source.version}`), ...pins];
  return { wheels, debian: [...WHEEL_NEEDS, ...ADD_ON_NEEDS] };
}

export const PYTHON_RUNTIMES: Record<PythonColumn, PythonRuntime> = {
  pyside2: { package: 'PySide2', debian: PYSIDE2_MODULES.map((module) => `python3-pyside2.qt${module}`) },
  pyside6: { package: 'PySide6', ...wheelsOf('pyside6') },
  pyqt5: { package: 'PyQt5', ...wheelsOf('pyqt5', 'PyQt5-Qt5==5.15.19') },
  pyqt6: { package: 'PyQt6', ...wheelsOf('pyqt6', 'PyQt6-Qt6==6.12.1') },
};

export function isPythonColumn(column: string): column is PythonColumn {
  return Object.hasOwn(PYTHON_RUNTIMES, column);
}

export function pythonExecutable(column: PythonColumn): string {
  return PYTHON_RUNTIMES[column].wheels ? packagePath(`.cache/runtimes/${column}/bin/python`) : DEBIAN_PYTHON;
}

/** Runs an installer or a compiler in the user's own environment, and returns what it printed. */
export async function runTool(program: string, args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { maxBuffer: 1 << 26 })).stdout;
  } catch (error) {
    throw new UserError(`Could not run ${program}: ${messageOf(error)}`);
  }
}

async function isInstalled(debianPackage: string): Promise<boolean> {
  const status = await runTool('dpkg-query', ['--status', debianPackage]).catch(() => '');
  return /^Status: .* installed$/m.test(status);
}

/** Installs as root; anyone else is told the command. */
export async function requireDebianPackages(packages: string[]): Promise<void> {
  const installed = await Promise.all(packages.map(isInstalled));
  const missing = packages.filter((_, index) => !installed[index]);
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0) throw new UserError(`The probes need: sudo apt-get install ${missing.join(' ')}`);
  await runTool('apt-get', ['update']);
  await runTool('apt-get', ['install', '--yes', '--no-install-recommends', ...missing]);
}

export async function setUpPython(column: PythonColumn): Promise<void> {
  const { wheels, debian } = PYTHON_RUNTIMES[column];
  await requireDebianPackages(debian);
  if (!wheels) return;
  const python = pythonExecutable(column);
  if (!existsSync(python)) await runTool(DEBIAN_PYTHON, ['-m', 'venv', packagePath(`.cache/runtimes/${column}`)]);
  await runTool(python, ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '--no-compile', ...wheels]);
}
