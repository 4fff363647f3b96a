import { describe, expect, test } from 'vitest';
import { QT_VERSIONS } from '../../src/reference/index.ts';
import { existsIn } from '../../src/reference/overloads.ts';
import { profileOf } from '../../src/reference/profiles.ts';
import { agrees } from '../../tools/oracle/agreement.ts';
import type { Observed } from '../../tools/oracle/cases.ts';
import { readRecordings } from '../../tools/oracle/recording.ts';
import { referenceRunner } from '../../tools/oracle/reference-run.ts';
import { ROWS } from '../../tools/oracle/rows.ts';

const recordings = readRecordings();
const measured = QT_VERSIONS.filter((version) => version !== '4.8');

function mismatches(version: string, cases: Observed[]) {
  const run = referenceRunner(version);
  return cases
    .filter((observed) => existsIn(version, observed.row) && !agrees(observed, run(observed).outcome))
    .map((observed) => `${observed.row.id} of ${observed.operands.join(' | ')}: Qt gave ${observed.outcome}`);
}

describe('the recordings of real Qt', () => {
  test.each(recordings)('$qtVersion through $through agrees with the reference', ({ version, cases }) => {
    expect(cases.length).toBeGreaterThan(500);
    expect(mismatches(version, cases)).toEqual([]);
  });

  test('cover every version but 4.8, each as a sample of at least 100,000 cases', () => {
    expect(new Set(recordings.map(({ version }) => version))).toEqual(new Set(measured));
    expect(recordings.filter(({ agreed }) => agreed < 100_000)).toEqual([]);
  });

  test('have a case for every overload, from C++ wherever those Qt versions have it', () => {
    const cpp = recordings.filter(({ through }) => through === 'C++');
    const rowsIn = (some: typeof recordings) => new Set(some.flatMap(({ cases }) => cases.map(({ row }) => row)));
    expect(cpp.map(({ version }) => version)).toEqual(['5.15', '6.4']);
    for (const recording of cpp) {
      const recorded = rowsIn([recording]);
      expect(ROWS.filter((row) => existsIn(recording.version, row) && !recorded.has(row))).toEqual([]);
    }
    const anywhere = rowsIn(recordings);
    expect(ROWS.filter((row) => !anywhere.has(row))).toEqual([]);
  });

  test('of Qt 5.15 hold for 4.8 too, but for the one difference that its docs state', () => {
    const { cases } = recordings.find(({ version }) => version === '5.15')!;
    const members = mismatches('4.8', cases).map((mismatch) => mismatch.split(' of ')[0]);
    expect(new Set(members)).toEqual(new Set(['QPointF::isNull()', 'QSizeF::isNull()']));
  });

  test('show each change of profile at the very version that has it', () => {
    const changesAt = measured.slice(1).filter((version, index) => {
      const cases = recordings.filter((recording) => recording.version === version).flatMap(({ cases }) => cases);
      return mismatches(measured[index]!, cases).length > 0;
    });
    const profileText = (index: number) => JSON.stringify(profileOf(measured[index]!));
    expect(changesAt).toEqual(measured.slice(1).filter((_, index) => profileText(index) !== profileText(index + 1)));
  });
});
