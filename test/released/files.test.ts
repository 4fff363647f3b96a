// Snapshots and baselines that commit 3e2017c wrote.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check, diff, readBaseline, readSnapshot } from '../../src/index.ts';
import { APP, DIFF_CLASSES, fixture, recordedLines } from './recorded.ts';

describe('a released snapshot', () => {
  const [stubs, prose] = recordedLines('snapshots.read.jsonl').map((line) => JSON.parse(line));

  test.each([
    ['snapshot.jsonl', stubs],
    ['snapshot.jsonl.gz', stubs],
    ['prose.jsonl', prose],
  ])('%s opens whole', (name, { format: _, ...asReleased }) => {
    expect(readSnapshot(fixture(name))).toMatchObject(asReleased);
  });
});

describe('a released baseline', () => {
  test.each(['diff-baseline.json', 'check-baseline.json'])('%s opens whole', (name) => {
    expect(readBaseline(fixture(name))).toMatchObject(JSON.parse(readFileSync(fixture(name), 'utf8')).entries);
  });

  test('of diff still accepts its findings, but for those that were corrected away', async () => {
    const baseline = readBaseline(fixture('diff-baseline.json'));
    const report = await diff('pyqt5', 'pyqt6', { classes: DIFF_CLASSES, baseline });
    const { stale } = report.baseline!;
    const returned = report.findings.filter(({ rule, key }) =>
      stale.some((old) => old.rule === rule && old.key === key),
    );
    expect(returned).toEqual([]);
    expect(stale.length).toBeLessThan(baseline.length / 10);
  });

  test('of check still accepts every finding, as all of them are right', () => {
    const baseline = readBaseline(fixture('check-baseline.json'));
    const report = check([APP], { from: 'pyqt5', to: ['pyqt6', 'pyside6'], baseline });
    expect(report.baseline!.stale).toEqual([]);
    expect(report.failed).toBe(false);
  });
});
