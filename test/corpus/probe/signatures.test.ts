import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { alignBundled } from '../../../src/model/build.ts';
import { openBundledModel } from '../../../src/model/bundled.ts';
import { readRecording } from '../../../src/model/semantics/measured/files.ts';
import { TRIALS_FILE } from '../../../src/model/trials/load.ts';
import { outerKey } from '../../../src/schema/keys.ts';
import { unique } from '../../../src/util/collections.ts';
import { claimsOf } from '../../../tools/signatures/claims.ts';
import { canBeTried, tryClasses } from '../../../tools/signatures/try.ts';
import { Values } from '../../../tools/signatures/values.ts';

const { trials } = readRecording(TRIALS_FILE);
const declared = alignBundled({ asDeclared: true });
const columns = declared.columns.filter(canBeTried);

const idOfTrial = ({ key, rule, subject, from, to }) => [key, rule, subject, from, to].join(' ');
const idOfClaim = ({ row, difference, from, to }) =>
  idOfTrial({ ...difference, key: row.key, from: from.column.id, to: to.column.id });

test('each refutation still has a finding to refute; else run `npm run signatures`', () => {
  const refuted = trials.filter(({ outcome }) => outcome === 'refuted');
  const holders = unique(refuted.flatMap(({ key }) => outerKey(key) || ['QtCore', 'QtGui', 'QtWidgets']));
  const claims = new Set(holders.flatMap((key) => claimsOf(declared.entry(key), columns)).map(idOfClaim));
  expect(refuted.length).toBeGreaterThan(0);
  expect(refuted.map(idOfTrial).filter((id) => !claims.has(id))).toEqual([]);
});

test('the trials of some classes come out as recorded', async () => {
  const classes = ['QAction', 'QFontMetrics', 'QFontDatabase', 'QComboBox', 'QColor'].map(declared.entry);
  const model = openBundledModel();
  const types = ['Qt', 'QObject', 'QWidget', 'QMenu', 'QRect', 'QFont'].map(model.entry);
  const bindings = columns.filter(({ id }) => id === 'pyqt5' || id === 'pyside6');
  const { judged } = await tryClasses(classes, bindings, new Values([...classes, ...types]));
  const recorded = new Map(trials.map((trial) => [idOfTrial(trial), trial.outcome]));
  const decided = judged.filter(({ outcome }) => outcome);
  expect(unique(decided.map(({ outcome }) => outcome)).sort()).toEqual(['confirmed', 'refuted']);
  expect(decided.filter((claim) => recorded.get(idOfClaim(claim)) !== claim.outcome).map(idOfClaim)).toEqual([]);
});

test.each([
  ['a socket', 'import socket; socket.socket(socket.AF_UNIX)'],
  ['a program', 'import os, sys; os.execv(sys.executable, [sys.executable, "-c", ""])'],
])('a confined trial cannot get %s', (_, attempt) => {
  const run = () =>
    execFileSync('python3', ['-B', '-c', `import confine; confine.confine(); ${attempt}`], {
      cwd: 'tools/probe/python',
      stdio: 'pipe',
    });
  expect(run).toThrow(/PermissionError/);
});
