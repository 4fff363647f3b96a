import { BINDINGS } from '../../src/bindings/index.ts';
import { splitKey } from '../../src/code/find.ts';
import { type Code, type EntryOf, type Hole, importLines, parseUse, tryWrite } from '../../src/code/index.ts';
import { lineage } from '../../src/model/lineage.ts';
import { packagePath } from '../../src/store/package.ts';
import { byText } from '../../src/util/order.ts';
import { PYTHON_RUNTIMES, type PythonColumn, pythonExecutable } from '../probe/runtimes.ts';
import { runInScratch } from '../probe/scratch.ts';
import { sampleOf, whyNotRun } from './samples.ts';
import { comparisonOf, failureOf, holesOf, type Outcome, oldCodeIn, type Trial, targetOf } from './trials.ts';

/** Where the old code is run: on the first of these that runs it. */
const SOURCES: Record<PythonColumn, PythonColumn[]> = {
  pyqt6: ['pyqt5', 'pyside2', 'pyside6'],
  pyside6: ['pyside2', 'pyqt5', 'pyqt6'],
  pyqt5: ['pyside2', 'pyside6'],
  pyside2: ['pyqt5', 'pyqt6'],
};

/** Getters that differ from one call to the next, or that make something. */
const UNSTEADY =
  /cacheKey|nternalPointer|winId|WinId|^create|^clone|^take|^read|^paintEngine|[bB]its$|^elapsed|Since|Elapsed/;

/** The module is not installed, or does not load here: no fault of the advice. */
const NOT_LOADED = /^ModuleNotFoundError|^ImportError: \S*\.so\b|must be imported .* before/;

type Answer =
  'crashes' | 'hangs' | { unmade?: string; raised?: string; result?: string; changed?: Record<string, string> };

/** The getters that show what a call did to an object, in every Python binding. */
function gettersOf({ type = '' }: Hole, entryOf: EntryOf): string[] {
  const rows = lineage(entryOf, type).flatMap(({ members }) => members);
  return rows
    .filter(
      ({ name, columns }) =>
        !UNSTEADY.test(name) && Object.keys(SOURCES).every((id) => columns[id]?.status === 'present'),
    )
    .filter(({ columns }) =>
      columns.qt6?.forms.some(
        ({ member: { params, qualifiers = [], deprecated } }) =>
          params?.length === 0 && qualifiers.includes('const') && !qualifiers.includes('protected') && !deprecated,
      ),
    )
    .map(({ name }) => name);
}

function taskOf(column: PythonColumn, code: Code, holes: readonly Hole[], trial: Trial, entryOf: EntryOf): object {
  const whole = ({ text, imports }: Code): object => ({ text, imports: importLines(imports, BINDINGS[column]) });
  const described = holes.map((hole) => {
    const expression = sampleOf(hole, trial, entryOf);
    const sample = expression === undefined ? undefined : tryWrite(parseUse(expression), targetOf(column, entryOf));
    return { name: hole.text, type: hole.type, sample: sample && whole(sample), getters: gettersOf(hole, entryOf) };
  });
  return { code: whole(code), holes: described };
}

async function runTasks(column: PythonColumn, tasks: object[]): Promise<{ qtVersion: string; results: Answer[] }> {
  const args = ['-B', packagePath('tools/replacements/prove.py'), PYTHON_RUNTIMES[column].package];
  return JSON.parse(await runInScratch(pythonExecutable(column), args, JSON.stringify(tasks)));
}

/** The result and the changes to the holes. Undefined where nothing showed, which proves nothing. */
function observed(answer: Answer | undefined, holes: readonly Hole[]): string | undefined {
  if (typeof answer !== 'object' || answer.result === undefined) return undefined;
  const changes = Object.entries(answer.changed ?? {})
    // A call with a result is judged by that and by what it wrote to its holes; one without, by their getters too.
    .filter(([name]) => holes.some(({ text }) => (answer.result === 'None' ? name.split('.')[0] : name) === text))
    .map(([name, value]) => `${name} = ${value}`);
  const isBlank = changes.length === 0 && /^(?:None|<\w+>)$/.test(answer.result);
  return isBlank ? undefined : [answer.result, ...changes.sort(byText)].join('; ');
}

/** Where no object can be made, the successor can still be looked up on its class. */
function nameTask(column: PythonColumn, { successor }: Trial, entryOf: EntryOf): object[] {
  const code =
    successor && splitKey(successor)[0] && tryWrite({ kind: 'name', key: successor }, targetOf(column, entryOf));
  return code ? [{ code: { text: code.text, imports: importLines(code.imports, BINDINGS[column]) }, holes: [] }] : [];
}

async function oldAnswers(
  column: PythonColumn,
  trials: readonly Trial[],
  entryOf: EntryOf,
): Promise<Map<Trial, string>> {
  const seen = new Map<Trial, string>();
  for (const source of SOURCES[column]) {
    const jobs = trials.flatMap((trial) => {
      const code = seen.has(trial) ? undefined : oldCodeIn(source, trial, entryOf);
      return code ? { trial, task: taskOf(source, code, holesOf(trial.use), trial, entryOf) } : [];
    });
    if (jobs.length === 0) continue;
    const { results } = await runTasks(
      source,
      jobs.map(({ task }) => task),
    );
    for (const [index, { trial }] of jobs.entries()) {
      const text = observed(results[index], trial.holes);
      if (text !== undefined) seen.set(trial, text);
    }
  }
  return seen;
}

/** Runs each replacement on a Python binding, and the old code of the exact ones on a binding that has it. */
export async function provePython(column: PythonColumn, all: readonly Trial[], entryOf: EntryOf): Promise<Outcome[]> {
  const trials = all.filter((trial) => !whyNotRun(trial, entryOf));
  const tasks = trials.map((trial) => taskOf(column, trial.code, trial.holes, trial, entryOf));
  const names = new Map(all.flatMap((trial) => nameTask(column, trial, entryOf).map((task) => [trial, task] as const)));
  const { qtVersion, results } = await runTasks(column, [...tasks, ...names.values()]);
  const answers = new Map(trials.map((trial, index) => [trial, results[index]]));
  const lookups = new Map([...names.keys()].map((trial, index) => [trial, results[tasks.length + index]]));
  const ran = trials.filter((trial) => observed(answers.get(trial), trial.holes) !== undefined);
  const before = await oldAnswers(
    column,
    ran.filter(({ choice }) => choice.replacement.fit === 'exact'),
    entryOf,
  );
  return all.map((trial): Outcome => {
    const answer = answers.get(trial) ?? { unmade: whyNotRun(trial, entryOf) };
    if (typeof answer === 'string') return failureOf(trial, qtVersion, answer);
    if (NOT_LOADED.test(answer.raised ?? '')) return { trial, verdict: 'untried', detail: answer.raised };
    if (answer.raised) return failureOf(trial, qtVersion, answer.raised);
    if (!answer.unmade) return comparisonOf(trial, before.get(trial), observed(answer, trial.holes));
    const lookup = lookups.get(trial);
    const raised = typeof lookup === 'object' ? lookup.raised : undefined;
    if (raised && !NOT_LOADED.test(raised)) return failureOf(trial, qtVersion, raised);
    return { trial, verdict: lookup && !raised ? 'named' : 'untried', detail: answer.unmade };
  });
}
