import { BINDINGS } from '../../src/bindings/index.ts';
import { type Code, type EntryOf, type Hole, type Import, tryWrite } from '../../src/code/index.ts';
import { isFailure } from '../../src/schema/results.ts';
import type { Snippet } from '../probe/cases/runner.ts';
import { jambiRunner } from '../probe/jambi/runner.ts';
import { typeKeyOf } from './samples.ts';
import { failureOf, namesType, type Outcome, type Trial, targetOf } from './trials.ts';

const PLAIN = new Map(
  Object.entries({ int: 'int # = 0', float: 'double # = 0', bool: 'boolean # = false', string: 'String # = null' }),
);
/** What the runner's jar holds. */
const PACKAGES = ['java.util', ...['QtCore', 'QtGui', 'QtWidgets'].map(BINDINGS.jambi6.packageOf)];

function isInJar({ imports }: Pick<Code, 'imports'>): boolean {
  return imports.every((each: Import) => PACKAGES.includes(each.package));
}

function declarationOf(hole: Hole, trial: Trial, entryOf: EntryOf): string | undefined {
  const key = typeKeyOf(hole, trial, entryOf);
  const type = key === undefined ? undefined : tryWrite({ kind: 'name', key }, targetOf('jambi6', entryOf));
  return (
    PLAIN.get(hole.type ?? '')?.replace('#', hole.text) ??
    (type && isInJar(type) ? `${type.text} ${hole.text} = null` : undefined)
  );
}

function snippetOf(trial: Trial, entryOf: EntryOf): Snippet | undefined {
  const { code, holes } = trial;
  const declarations = holes.map((hole) => declarationOf(hole, trial, entryOf));
  if (!isInJar(code) || !declarations.every(Boolean)) return undefined;
  const isStatement = code.text.endsWith(')') && !code.loose;
  const use = namesType(trial, entryOf)
    ? `Object named = ${code.text}.class`
    : isStatement
      ? code.text
      : `Object value = ${code.text}`;
  const slot = holes.some(({ text }) => text === 'slot') ? '' : 'QMetaObject.Slot0 slot = null';
  return { statements: [`if (false) { ${[slot, ...declarations, use].join('; ')}; }`], result: 'null' };
}

/** Compiles each replacement against QtJambi. */
export async function proveJava(trials: readonly Trial[], entryOf: EntryOf): Promise<Outcome[]> {
  const jobs = trials.flatMap((trial) => {
    const snippet = snippetOf(trial, entryOf);
    return snippet ? { trial, snippet } : [];
  });
  const { qtVersion, results } = await jambiRunner.run(jobs.map(({ snippet }) => snippet));
  const resultOf = new Map(jobs.map(({ trial }, index) => [trial, results[index]]));
  return trials.map((trial): Outcome => {
    const result = resultOf.get(trial);
    if (result === undefined)
      return { trial, verdict: 'untried', detail: 'its module is not in the jar, or a type is not known' };
    return isFailure(result) ? failureOf(trial, qtVersion, result) : { trial, verdict: 'compiled' };
  });
}
