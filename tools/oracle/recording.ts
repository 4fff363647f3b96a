import { behaviourPath, filesIn, readRecording, writeRecording } from '../../src/model/semantics/measured/files.ts';
import { QT_VERSIONS } from '../../src/reference/index.ts';
import { existsIn } from '../../src/reference/overloads.ts';
import { tidyOutcome } from './agreement.ts';
import { formatOperands, type Observed, parseOperands } from './cases.ts';
import type { Comparison } from './compare.ts';
import { referenceRunner } from './reference-run.ts';
import { FURTHER_ROWS, ROWS, type Row } from './rows.ts';

/** Where each suite's recordings are. */
function folderOf(suite: readonly Row[]): string {
  return behaviourPath(suite === FURTHER_ROWS ? 'reference-further' : 'reference');
}

/** Cases kept for each overload, and on top of those, for each overload that another version answers differently among its first cases. */
const KEPT = { cpp: 12, wheel: 1, telling: 6, searched: 220 };

/** What one real Qt answered to a sample of the cases. */
interface Recording extends Pick<Comparison, 'through' | 'version' | 'qtVersion' | 'leftOut'> {
  /** The size of the run that the sample comes from. */
  agreed: number;
  /** By row id: the operands, and Qt's outcome. */
  cases: Record<string, [operands: string, outcome: string][]>;
}

export function record(
  { through, version, qtVersion, leftOut, agreed }: Comparison,
  suite: readonly Row[] = ROWS,
): void {
  const isCpp = through === 'C++';
  const tellsVersionsApart = versionTest(version, suite);
  const cases: Recording['cases'] = {};
  for (const row of new Set(agreed.map((observed) => observed.row))) {
    const ofRow = agreed.filter((observed) => observed.row === row);
    const telling = ofRow.slice(0, KEPT.searched).filter(tellsVersionsApart).slice(0, KEPT.telling);
    const kept = new Set([...ofRow.slice(0, isCpp ? KEPT.cpp : KEPT.wheel), ...telling]);
    cases[row.id] = [...kept].map(({ operands, outcome }) => [formatOperands(operands), tidyOutcome(outcome)]);
  }
  const recording: Recording = { through, version, qtVersion, agreed: agreed.length, leftOut, cases };
  writeRecording(`${folderOf(suite)}/${isCpp ? 'cpp' : 'pyqt'}-${version}.json.gz`, recording);
}

/** Whether the version before or after would give another outcome: the cases that hold a profile in place. */
function versionTest(version: string, suite: readonly Row[]): (observed: Observed) => boolean {
  const position = (QT_VERSIONS as readonly string[]).indexOf(version);
  // Qt 4 lacks the function that builds a QTime operand.
  const canRun = (other: string): boolean => suite !== FURTHER_ROWS || other !== '4.8';
  const neighbours = QT_VERSIONS.filter((other, index) => Math.abs(index - position) === 1 && canRun(other));
  const [own, others] = [referenceRunner(version), neighbours.map((other) => ({ other, run: referenceRunner(other) }))];
  return (observed) => {
    const { outcome } = own(observed);
    return others.some(({ other, run }) => existsIn(other, observed.row) && run(observed).outcome !== outcome);
  };
}

export function readRecordings(suite: readonly Row[] = ROWS): (Omit<Recording, 'cases'> & { cases: Observed[] })[] {
  const rows = new Map(suite.map((row) => [row.id, row]));
  return filesIn(folderOf(suite)).map((file) => {
    const recording = readRecording<Recording>(file);
    const cases = Object.entries(recording.cases).flatMap(([id, pairs]) => {
      const row = rows.get(id);
      if (!row) throw new Error(`${file} has cases for ${id}, which is no overload. Run the oracle with --record.`);
      return pairs.map(([operands, outcome]) => ({ row, operands: parseOperands(operands), outcome }));
    });
    return { ...recording, cases };
  });
}
