import type { ClassEntry, Column } from '../../src/schema/model.ts';
import type { Correction, TrialRecording } from '../../src/schema/trials.ts';
import { groupBy } from '../../src/util/collections.ts';
import { isPythonColumn } from '../probe/runtimes.ts';
import { addressCorrections } from './addresses.ts';
import { type Answer, type Call, type Run, UNTRIED } from './calls.ts';
import { type Ask, type Claim, claimsOf, type Judgement } from './claims.ts';
import { compileInCpp } from './cpp.ts';
import { judgeDefault, judgeKeyword, judgeOverload, judgeType } from './judge-parameters.ts';
import { judgeResult } from './judge-results.ts';
import { runInPython } from './python.ts';
import type { Values } from './values.ts';

const JUDGES: Record<string, (claim: Claim, ask: Ask, columns: readonly Column[]) => Judgement> = {
  'overload-missing': judgeOverload,
  'parameter-missing': judgeOverload,
  'parameter-type': judgeType,
  'keyword-name': judgeKeyword,
  'default-value': judgeDefault,
  'result-shape': judgeResult,
  'result-type': judgeResult,
};

export interface Tried {
  columns: TrialRecording['columns'];
  judged: (Claim & Judgement)[];
  corrections: Correction[];
}

export function canBeTried({ id }: Column): boolean {
  return isPythonColumn(id) || id === 'qt5' || id === 'qt6';
}

function runCalls({ id }: Column, calls: readonly Call[], values: Values): Promise<Run> {
  return isPythonColumn(id) ? runInPython(id, calls, values) : compileInCpp(id as 'qt5' | 'qt6', calls);
}

/** Of several corrections to one thing, the first stands. */
function distinct(corrections: readonly Correction[]): Correction[] {
  const idOf = ({ column, owner, declared, parameter, optional, positionalOnly }: Correction): string =>
    [column, owner, declared, parameter, optional, positionalOnly].join();
  return [...groupBy(corrections, idOf).values()].map(([first]) => first);
}

/** Tries every signature finding of some classes, with one run for each column. */
export async function tryClasses(
  classes: readonly ClassEntry[],
  columns: readonly Column[],
  values: Values,
): Promise<Tried> {
  const claims = classes.flatMap((entry) => claimsOf(entry, columns));
  const bindings = columns.filter(({ id }) => isPythonColumn(id));
  const judgeAll = (ask: Ask): Omit<Tried, 'columns'> => {
    const judged = claims.map((claim) => ({ ...claim, ...JUDGES[claim.difference.rule]?.(claim, ask, columns) }));
    const ofAddresses = classes.flatMap((entry) =>
      bindings.flatMap((column) => addressCorrections(entry, column, ask)),
    );
    return {
      judged,
      corrections: distinct([...judged.flatMap(({ corrections = [] }) => corrections), ...ofAddresses]),
    };
  };

  // A judge asks for the same calls in the same order, whatever the answers.
  const calls: Call[] = [];
  judgeAll((call) => {
    calls.push(call);
    return UNTRIED;
  });
  const answers = new Map<Call, Answer | undefined>();
  const ran: Tried['columns'] = {};
  for (const [column, own] of groupBy(calls, (call) => call.column)) {
    const run = await runCalls(column, own, values);
    for (const [index, call] of own.entries()) answers.set(call, run.answers[index]);
    ran[column.binding] = { appliesTo: column.version, ranOn: run.version };
  }
  let next = 0;
  const tried = judgeAll(() => answers.get(calls[next++] as Call) ?? UNTRIED);
  if (next !== calls.length) throw new Error('a judge asked for other calls the second time');
  return { columns: ran, ...tried };
}
