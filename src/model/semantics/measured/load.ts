import type { Difference, Observation } from '../../../schema/model.ts';
import { groupBy } from '../../../util/collections.ts';
import { readNoteSources } from './note-sources.ts';
import { type Experiment, loadRecordings, type Outcome, type Recording } from './recordings.ts';

function observationOf({ column, expression, result, inferred }: Outcome, { runtimes }: Recording): Observation {
  const runtime = runtimes[column];
  if (inferred || !runtime) return { column, expression, result, evidence: 'inferred' };
  return { column, expression, result, evidence: 'measured', version: runtime.version };
}

function differenceOf(experiment: Experiment, recording: Recording, advice?: string): Difference | undefined {
  const { subject, title, pattern, note, trap, cause, playground, outcomes, found } = experiment;
  const groups = [...groupBy(outcomes, ({ group, result }) => group ?? result).values()];
  if (groups.length < (trap ? 1 : 2)) return undefined;
  const measuredGroups = groups.filter((group) => group.some(({ inferred }) => !inferred));
  const observations = outcomes.map((outcome) => observationOf(outcome, recording));
  return {
    rule: 'behaviour',
    subject,
    columns: outcomes.map(({ column }) => column),
    groups: groups.map((group) => ({ columns: group.map(({ column }) => column), value: group[0].result })),
    evidence: measuredGroups.length >= Math.min(2, groups.length) ? 'measured' : 'inferred',
    cause,
    message: `${title}.`,
    pattern,
    behaviour: { title, observations, playground, note, advice, ...found },
  };
}

/** By key, what the recordings show to differ, and the traps that all columns share. */
export function loadBehaviours(recordings: readonly Recording[] = loadRecordings()): Map<string, Difference[]> {
  const adviceOf = new Map(readNoteSources().map(({ id, advice }) => [id, advice]));
  const byKey = new Map<string, Difference[]>();
  for (const recording of recordings) {
    for (const experiment of recording.experiments) {
      const difference = differenceOf(experiment, recording, adviceOf.get(experiment.note ?? ''));
      if (difference) byKey.set(experiment.key, [...(byKey.get(experiment.key) ?? []), difference]);
    }
  }
  return byKey;
}
