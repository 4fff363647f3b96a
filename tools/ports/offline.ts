// Runs the real bindings on other people's code, in a network namespace that has only its own loopback.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'cheerio';
import { UserError } from '../../src/schema/errors.ts';
import { PYTHON_RUNTIMES, type PythonColumn, pythonExecutable } from '../probe/runtimes.ts';
import { fetchTestNeeds } from './fetch.ts';

/** Brings the loopback up, as `ip link set lo up` does, and then becomes the command. */
const WITH_LOOPBACK = `import fcntl, os, socket, struct, sys
fcntl.ioctl(socket.socket(), 0x8914, struct.pack("16sH14x", b"lo", 0x1))
os.execv(sys.executable, [sys.executable, "-B", *sys.argv[1:]])`;
/** With a process namespace, whatever a test starts ends with it. */
const UNSHARE = ['--map-root-user', '--net', '--pid', '--fork', '--kill-child'];
const FILE_SECONDS = 300;

function runOffline(
  column: PythonColumn,
  args: string[],
  cwd: string,
  scratch: string,
): { stdout: string; stderr: string } {
  const home = mkdtempSync(join(scratch, 'home-'));
  const env = {
    PATH: '/usr/bin:/bin',
    HOME: home,
    TMPDIR: home,
    LC_ALL: 'C.UTF-8',
    PYTHONPATH: [cwd, fetchTestNeeds()].join(':'),
    QT_QPA_PLATFORM: 'offscreen',
    // No display has this name. Some tests are skipped unless the variable is set.
    DISPLAY: 'offscreen',
    QT_API: column,
    PYTEST_QT_API: column,
  };
  const command = [...UNSHARE, pythonExecutable(column), '-c', WITH_LOOPBACK, ...args];
  const options = {
    cwd,
    env,
    encoding: 'utf8',
    timeout: FILE_SECONDS * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 26,
  } as const;
  const { stdout, stderr } = spawnSync('unshare', command, options);
  if (typeof stderr !== 'string' || stderr.startsWith('unshare:'))
    throw new UserError(`Cannot make a network namespace: ${stderr}`);
  return { stdout, stderr };
}

export interface Resolved {
  count: number;
  unresolved: { file: string; line: number; name: string }[];
}

export function resolveNames(column: PythonColumn, folder: string, scratch: string): Resolved {
  const args = [join(import.meta.dirname, 'resolve.py'), folder, PYTHON_RUNTIMES[column].package];
  const { stdout, stderr } = runOffline(column, args, scratch, scratch);
  if (stdout === '') throw new UserError(`The names in ${folder} could not be resolved: ${stderr}`);
  return JSON.parse(stdout);
}

/** By test, what it failed with; the empty text if it passed. Each file runs apart, so that a crash ends only its own. */
export function runTests(
  column: PythonColumn,
  folder: string,
  tests: readonly string[],
  scratch: string,
): Map<string, string> {
  const outcomes = new Map<string, string>();
  const files = tests.flatMap((each) =>
    readdirSync(join(folder, each))
      .sort()
      .flatMap((name) => (/^test_.*\.py$/.test(name) ? join(each, name) : [])),
  );
  for (const file of files) {
    const report = join(mkdtempSync(join(scratch, 'report-')), 'junit.xml');
    const args = [
      '-m',
      'pytest',
      '-q',
      '-p',
      'no:cacheprovider',
      '--timeout=90',
      '--tb=short',
      `--junitxml=${report}`,
      file,
    ];
    const { stdout, stderr } = runOffline(column, args, folder, scratch);
    const page = load(existsSync(report) ? readFileSync(report, 'utf8') : '', { xml: true });
    outcomes.set(file, page('testcase').text() || `It crashed: ${stdout.slice(-1500)}${stderr.slice(0, 1500)}`);
    for (const [position, test] of page('testcase').toArray().entries()) {
      const fault = page(test).children('failure, error, skipped');
      // A test's parameters are part of its name, and may be random or spelled by the binding.
      const id = `${file}::${test.attribs.name?.replace(/\[.*/s, '')}::${position}`;
      outcomes.set(id, fault.length > 0 ? fault.text() || 'skipped' : '');
    }
  }
  return outcomes;
}
