import { packagePath } from '../../src/store/package.ts';
import { PYTHON_RUNTIMES, type PythonColumn, pythonExecutable } from '../probe/runtimes.ts';
import { runInScratch } from '../probe/scratch.ts';
import { callText, type Plan } from './plan.ts';

/** A result; and after a call that may change something, the getters that changed, by index, and the signals that fired. */
export type Seen = [result: string, changed?: Record<number, string>, signals?: Record<string, number>];

export interface ClassRun {
  /** For each receiver, what its getters gave before any call. Null where it could not be built. */
  states: (string[] | null)[];
  /** In the order of `tasksOf`. */
  results: Seen[];
}

/** All that a searched class can be in. Importing the rest would slow every fork. */
const MODULES =
  'QtNetwork QtXml QtSql QtPositioning QtLocation QtChart QtCharts QtDataVisualization QtStateMachine QtQml QtDBus QtBluetooth QtNfc QtMultimedia QtWebSockets';

const PATIENCE_SECONDS = 3;

/** Runs one of the probe's scripts in a scratch folder, and in a network namespace that has no way out. */
export async function runOffline<Answer>(
  column: PythonColumn,
  script: string,
  request: object,
  release?: { python: string; folder: string },
): Promise<Answer> {
  const python = release ? ['env', `PYTHONPATH=${release.folder}`, release.python, '-s'] : [pythonExecutable(column)];
  const args = ['-B', packagePath('tools/probe/python', script), PYTHON_RUNTIMES[column].package, '--modules', MODULES];
  const printed = await runInScratch(
    'unshare',
    ['--map-root-user', '--net', ...python, ...args],
    JSON.stringify(Array.isArray(request) ? request : { patience: PATIENCE_SECONDS, ...request }),
  );
  return JSON.parse(printed) as Answer;
}

export function tasksOf({ calls, receivers }: Plan): [receiver: number, call: number][] {
  return calls.flatMap(({ kind }, call) =>
    (kind === 'static' || kind === 'constructor' ? [0] : [...receivers.keys()]).map((at): [number, number] => [
      at,
      call,
    ]),
  );
}

export async function runPlans(column: PythonColumn, plans: readonly Plan[]): Promise<ClassRun[]> {
  const request = plans.map((plan) => ({
    receivers: plan.receivers.length > 0 ? plan.receivers.map((statements) => statements.join('; ')) : ['obj'],
    getters: plan.getters.map((getter) => `obj.${getter}`),
    signals: plan.signals,
    calls: plan.calls.map((call) => [callText(call), call.kind]),
    tasks: tasksOf(plan),
  }));
  return (await runOffline<{ classes: ClassRun[] }>(column, 'search.py', request)).classes;
}
