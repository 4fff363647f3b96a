import type { EntryOf } from '../../src/code/index.ts';
import { REPLACEMENTS } from '../../src/code/replacements/table.ts';
import type { Replacement } from '../../src/schema/replacement.ts';
import { groupBy } from '../../src/util/collections.ts';
import { isPythonColumn, PYTHON_COLUMNS } from '../probe/runtimes.ts';
import { proveCpp } from './cpp.ts';
import { proveJava } from './java.ts';
import { provePython } from './python.ts';
import type { Outcome, Trial } from './trials.ts';

/** Rust wraps Qt 5, for which there is no replacement to prove. */
export const PROVEN_COLUMNS = ['qt6', ...PYTHON_COLUMNS, 'jambi6'] as const;
export type ProvenColumn = (typeof PROVEN_COLUMNS)[number];

export function prove(column: ProvenColumn, trials: readonly Trial[], entryOf: EntryOf): Promise<Outcome[]> {
  if (isPythonColumn(column)) return provePython(column, trials, entryOf);
  return column === 'qt6' ? proveCpp(trials, entryOf) : proveJava(trials, entryOf);
}

/** The entries that claim to be exact, though no run showed their code to give what the old code gave. */
export function unprovenClaims(outcomes: readonly Outcome[]): Replacement[] {
  const byEntry = groupBy(outcomes, ({ trial }) => trial.choice.replacement);
  return REPLACEMENTS.filter(
    (each) => each.fit === 'exact' && !byEntry.get(each)?.some(({ verdict }) => verdict === 'same'),
  );
}

export function describeOutcome({ trial, verdict, detail }: Outcome): string {
  return `${trial.column} ${trial.choice.old}: ${verdict} \`${trial.code.text}\`${detail ? `: ${detail}` : ''}`;
}
