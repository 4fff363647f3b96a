import { behaviourPath, filesIn, readRecording, writeRecording } from '../../src/model/semantics/measured/files.ts';
import { QT_VERSIONS } from '../../src/reference/index.ts';
import { existsIn } from '../../src/reference/overloads.ts';
import { tidyOutcome } from './agreement.ts';
import { formatOperands, type Observed, parseOperands } from './cases.ts';
import type { Comparison } from './compare.ts';
import { referenceRunner } from './reference-run.ts';
import { ROWS } from './rows.ts';

const FOLDER = behaviourPath('reference');
/** Cases kept for each overload, and on top of those, for each overload that another version answers differently. */
const KEPT = { cpp: 12, wheel: 1, telling: 6 };

/** What one real Qt answered to a sample of the cases. */
interface Recording extends Pick<Comparison, 'through' | 'version' | 'qtVersion' | 'leftOut'> {
  /** The size of the run that the sample comes from. */
  agreed: number;
  /** By row id: the operands, and Qt's outcome. */
  cases: Record<string, [operands: string, outcome: string][]>;
}

export function record({ through, version, qtVersion, leftOut, agreed }: Comparison): void {
  const isCpp = through === 'C++';
  const tellsVersionsApart = versionTest(version);
  const cases: Recording['cases'] = {};
  for (const row of new Set(agreed.map((observed) => observed.row))) {
    const ofRow = agreed.filter((observed) => observed.row === row);
    const telling = ofRow.filter(tellsVersionsApart).slice(0, KEPT.telling);
    const kept = new Set([...ofRow.slice(0, isCpp ? KEPT.cpp : KEPT.wheel), ...telling]);
    cases[row.id] = [...kept].map(({ operands, outcome }) => [formatOperands(operands), tidyOutcome(outcome)]);
  }
  const recording: Recording = { through, version, qtVersion, agreed: agreed.length, leftOut, cases };
  writeRecording(`${FOLDER}/${isCpp ? 'cpp' : 'pyqt'}-${version}.json.gz`, recording);
}

/** Whether the version before or after would give another outcome: the cases that hold a profile in place. */
function versionTest(version: string): (observed: Observed) => boolean {
  const position = (QT_VERSIONS as readonly string[]).indexOf(version);
  const neighbours = QT_VERSIONS.filter((_, index) => Math.abs(index - position) === 1);
  const [own, others] = [referenceRunner(version), neighbours.map((other) => ({ other, run: referenceRunner(other) }))];
  return (observed) => {
    const { outcome } = own(observed);
    return others.some(({ other, run }) => existsIn(other, observed.row) && run(observed).outcome !== outcome);
  };
}

export function readRecordings(): (Omit<Recording, 'cases'> & { cases: Observed[] })[] {
  const rows = new Map(ROWS.map((row) => [row.id, row]));
  return filesIn(FOLDER).map((file) => {
    const recording = readRecording<Recording>(file);
    const cases = Object.entries(recording.cases).flatMap(([id, pairs]) => {
      const row = rows.get(id);
      if (!row) throw new Error(`${file} has cases for ${id}, which is no overload. Run the oracle with --record.`);
      return pairs.map(([operands, outcome]) => ({ row, operands: parseOperands(operands), outcome }));
    });
    return { ...recording, cases };
  });
}
