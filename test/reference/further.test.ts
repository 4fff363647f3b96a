import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { furtherProfileOf } from '../../src/reference/further-profiles.ts';
import { formatValue, forQt, MissingMemberError, NotCoveredError, QT_VERSIONS } from '../../src/reference/index.ts';
import { existsIn } from '../../src/reference/overloads.ts';
import { agrees } from '../../tools/oracle/agreement.ts';
import type { Observed } from '../../tools/oracle/cases.ts';
import { readRecordings } from '../../tools/oracle/recording.ts';
import { referenceRunner } from '../../tools/oracle/reference-run.ts';
import { FURTHER_ROWS } from '../../tools/oracle/rows.ts';

const { QColor, QDate, QPointF, QPolygonF, QTime, QTransform, Qt } = forQt('6.4');

describe('the recordings of real Qt', () => {
  const recordings = readRecordings(FURTHER_ROWS);
  const measured = QT_VERSIONS.filter((version) => version !== '4.8');

  function mismatches(version: string, cases: Observed[]) {
    const run = referenceRunner(version);
    return cases.filter((observed) => existsIn(version, observed.row) && !agrees(observed, run(observed).outcome));
  }

  test.each(recordings)('$qtVersion through $through agrees with the reference', ({ version, cases }) => {
    expect(cases.length).toBeGreaterThan(200);
    expect(mismatches(version, cases)).toEqual([]);
  });

  test('cover every overload, and every version but 4.8', () => {
    const recorded = new Set(recordings.flatMap(({ cases }) => cases.map(({ row }) => row)));
    expect(FURTHER_ROWS.filter((row) => !recorded.has(row))).toEqual([]);
    expect(new Set(recordings.map(({ version }) => version))).toEqual(new Set(measured));
  });

  test('show each change of profile at the very version that has it', () => {
    const changesAt = measured.slice(1).filter((version, index) => {
      const cases = recordings.filter((recording) => recording.version === version).flatMap(({ cases }) => cases);
      return mismatches(measured[index]!, cases).length > 0;
    });
    const profileText = (index: number) => JSON.stringify(furtherProfileOf(measured[index]!));
    expect(changesAt).toEqual(measured.slice(1).filter((_, index) => profileText(index) !== profileText(index + 1)));
  });
});

test("a value prints as the call that makes it, though toString of a date or time is Qt's", () => {
  const date = new QDate(2024, 2, 29);
  expect([`${date}`, inspect(date), date.toString()]).toEqual(['QDate(2024, 2, 29)', `${date}`, 'Thu Feb 29 2024']);
  expect(formatValue([new QTime(1, 2), new QTime(), new QColor('teal'), new QColor('red').toHsv(), new QColor()])).toBe(
    '[QTime(1, 2, 0, 0), QTime(), QColor(0, 128, 128, 255), QColor.fromHsv(0, 255, 255, 255), QColor()]',
  );
});

test('a call that C++ would not compile is refused', () => {
  expect(() => new QDate('2024-02-29')).toThrow(/new QDate\(string\) matches no overload/);
  expect(() => new QColor().convertTo(9)).toThrow(TypeError);
  expect(() => forQt('5.15').QColor.fromString('red')).toThrow(MissingMemberError);
});

test.each([
  () => new QTime(1, 2).toString('t'),
  () => QTime.fromString('01:02', Qt.TextDate),
  () => QTime.fromString('01:02.5', Qt.ISODate),
  () => QTime.fromString('13:00 PM', 'h:mm AP'),
  () => QDate.fromString('Mon 1', 'ddd d'),
  () => QDate.fromString('58', 'dM'),
  () => QDate.fromString('1 1', 'd d'),
  () => QDate.fromString('-0044', 'yyyy'),
  () => QDate.fromString('2024-+1-01', Qt.ISODate),
  () => QDate.fromString('Thu Feb 29 2024', Qt.TextDate),
  () => QColor.fromRgbF(1.5, 0, 0),
  () => QColor.fromHsvF(Number.NaN, 0, 0),
  () => new QColor().setAlphaF(Number.NaN),
  () => new QColor('red').lighter(100_000),
  () => new QTransform().scale(Number.NaN, 1),
  () => new QTransform(1, 0, 1, 0, 1, 0, 0, 0, 1).map(new QPointF(-2, 0)),
  () => new QTransform(1, 0, 1, 0, 1, 0, 0, 0, 1).map(new QPolygonF()),
])('what was not measured is refused, not guessed: %s', (call) => {
  expect(call).toThrow(NotCoveredError);
});
