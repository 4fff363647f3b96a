import type { Correction, TrialRecording } from '../../schema/trials.ts';
import { groupBy } from '../../util/collections.ts';
import type { Source } from '../align/side.ts';
import { behaviourPath, readRecording } from '../semantics/measured/files.ts';
import { correctSnapshot } from './corrections.ts';

export const CORRECTIONS_FILE = behaviourPath('signatures/corrections.json');
export const TRIALS_FILE = behaviourPath('signatures/trials.json.gz');

/**
 * Corrects the sources that were put to the test, and gives each the trials that end in it. Two releases of one binding
 * have other ids and stay as they are, since correcting one alone would show up as changes.
 */
export function withTrials(
  sources: readonly Source[],
  recording = readRecording<TrialRecording>(TRIALS_FILE),
  corrections = readRecording<Correction[]>(CORRECTIONS_FILE),
): Source[] {
  return sources.map((source) => {
    const { id, snapshot } = source;
    if (id !== snapshot.binding || recording.columns[id]?.appliesTo !== snapshot.version) return source;
    const ending = recording.trials.filter(({ to }) => to === id);
    const own = corrections.filter(({ column }) => column === id);
    return { ...source, snapshot: correctSnapshot(snapshot, own), trials: groupBy(ending, ({ key }) => key) };
  });
}
