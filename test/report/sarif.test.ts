import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { check } from '../../src/check/index.ts';
import { deliverReport } from '../../src/cli/deliver-report.ts';
import { renderReport } from '../../src/report/formats/index.ts';
import { createReport } from '../../src/report/report.ts';
import type { Finding, Report } from '../../src/schema/report.ts';
import { finding, surveyOf } from './surveys.ts';

const runOf = (report: Report) => JSON.parse(renderReport(report, 'sarif')).runs[0];
const runFor = (findings: Finding[]) => runOf(createReport(surveyOf(findings)));
const fingerprintsOf = (run) => run.results.map((result) => result.partialFingerprints['qtRosetta/v1']);
const artifactsOf = (run) => run.results.map((result) => result.locations[0].physicalLocation.artifactLocation);
const notes = (count: number) =>
  Array.from({ length: count }, (_, index) => finding('QA::a', { severity: 'info', file: 'a.py', line: index + 1 }));

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'sarif-'));
  const before = process.cwd();
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  return folder;
}

test('keeps the worst 5,000 results, and says how many it cut', () => {
  const last = [finding('QZ::w', { severity: 'warning', file: 'z.py' }), finding('QZ::e', { file: 'z.py' })];
  const run = runFor([...notes(5001), ...last]);
  expect(run.results).toHaveLength(5000);
  expect(run.results.slice(-3).map(({ level }) => level)).toEqual(['note', 'error', 'warning']);
  expect(run.invocations[0].toolExecutionNotifications[0]).toEqual({
    level: 'warning',
    message: { text: expect.stringContaining('leaves out 3 findings') },
  });
});

test('speaks of no cut at 5,000 results', () => {
  expect(JSON.stringify(runFor(notes(5000)).invocations)).not.toContain('leaves out');
});

test('the command warns of the cut', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  const out = join(temporaryFolder(), 'qt.sarif');
  await deliverReport({ format: 'sarif', out, failOn: 'never', minSeverity: 'info' }, () => surveyOf(notes(5001)));
  expect(error).toHaveBeenCalledWith(expect.stringMatching(/^warning: .*leaves out 1 finding\./));
});

test('numbers the fingerprints of findings that differ only by their line', () => {
  const [first, second, third, other] = fingerprintsOf(runFor([...notes(3), finding('QB::b', { file: 'b.py' })]));
  const hash = first.split(':')[0];
  expect([first, second, third]).toEqual([`${hash}:1`, `${hash}:2`, `${hash}:3`]);
  expect(other).toMatch(/:1$/);
  expect(other).not.toBe(first);
});

test('a cut changes no fingerprint', () => {
  const run = runFor([...notes(5000), finding('QA::a', { file: 'a.py', line: 9999 })]);
  expect(fingerprintsOf(run).at(-1)).toMatch(/:5001$/);
});

test('a run from a subfolder names files from the root of the repository', () => {
  const root = temporaryFolder();
  for (const folder of ['.git', 'sub']) mkdirSync(join(root, folder));
  for (const file of ['x.py', 'sub/y.py']) writeFileSync(join(root, file), 'from PyQt5.QtCore import QRegExp\n');
  const reportFrom = (folder: string) => {
    process.chdir(join(root, folder));
    return check([root], { from: 'pyqt5', to: ['pyqt6'], rules: ['absent'] });
  };
  const [fromRoot, fromSub] = [reportFrom('.'), reportFrom('sub')];
  expect(fromSub.findings.map(({ file }) => file)).toEqual(['../x.py', 'y.py']);
  expect(artifactsOf(runOf(fromSub))).toEqual([
    { uri: 'x.py', uriBaseId: '%SRCROOT%' },
    { uri: 'sub/y.py', uriBaseId: '%SRCROOT%' },
  ]);
  expect(fingerprintsOf(runOf(fromSub)).sort()).toEqual(fingerprintsOf(runOf(fromRoot)).sort());
  expect(renderReport(fromSub, 'github')).toContain('::error file=sub/y.py,');
});

test('a file outside the root is not said to be under it', () => {
  expect(artifactsOf(runFor([finding('QA::a', { file: '../x.py' })]))).toEqual([{ uri: '../x.py' }]);
});
