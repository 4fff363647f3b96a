import { expect, test } from 'vitest';
import { openBundledModel } from '../../src/model/bundled.ts';
import { changesBetween } from '../../src/model/changes.ts';
import { readRecording } from '../../src/model/semantics/measured/files.ts';
import { applies } from '../../src/model/trials/corrections.ts';
import { CORRECTIONS_FILE, TRIALS_FILE } from '../../src/model/trials/load.ts';
import { outerKey } from '../../src/schema/keys.ts';
import { correctionSchema, trialRecordingSchema } from '../../src/schema/trials.ts';
import { readBundledSnapshot } from '../../src/store/bundled.ts';
import { groupBy } from '../../src/util/collections.ts';
import { isSafeClass, isSafeMember } from '../../tools/signatures/safety.ts';

const model = openBundledModel();
const columnOf = (id) => model.columns.find((column) => column.id === id);

function placeOf(key) {
  const entry = model.entry(outerKey(key));
  return [entry, entry.members.find((row) => row.key === key)];
}

test('the trials are of the bundled versions', () => {
  const { columns } = trialRecordingSchema.parse(readRecording(TRIALS_FILE));
  expect(Object.keys(columns)).toHaveLength(6);
  for (const [id, { appliesTo }] of Object.entries(columns)) expect(appliesTo).toBe(columnOf(id).version);
});

test('each correction still applies; else run `npm run signatures`', () => {
  const corrections = correctionSchema.array().min(1).parse(readRecording(CORRECTIONS_FILE));
  for (const [column, own] of groupBy(corrections, (each) => each.column)) {
    const snapshot = readBundledSnapshot(column);
    expect(own.filter((correction) => !applies(correction, snapshot))).toEqual([]);
  }
});

test.each([
  ['QAction::menu', 'pyside6', /-> QMenu$/m],
  ['QFontMetrics::boundingRectChar', 'pyside6', /str\)/],
  ['QImage::QImage', 'pyqt6', /data: bytes \| None \| int/],
])('%s is corrected in %s', (key, id, expected) => {
  expect(
    placeOf(key)[1]
      .columns[id].forms.map(({ signature }) => signature)
      .join('\n'),
  ).toMatch(expected);
});

test.each([
  ['QAction::menu', 'pyqt6', 'pyside6', []],
  ['QFontMetrics::boundingRectChar', 'pyside2', 'pyside6', []],
  ['QLibraryInfo::location', 'pyside2', 'pyside6', ['warning deprecated inferred']],
  ['QComboBox::activated', 'qt5', 'qt6', ['error overload-missing measured']],
  ['QComboBox::activated', 'pyqt5', 'pyqt6', ['error overload-missing measured']],
  [
    'QFontDatabase::QFontDatabase',
    'pyqt5',
    'pyqt6',
    ['error overload-missing measured', 'warning deprecated inferred'],
  ],
])('%s from %s to %s', (key, from, to, expected) => {
  const findings = changesBetween(...placeOf(key), columnOf(from), columnOf(to));
  expect(findings.map(({ severity, rule, evidence }) => `${severity} ${rule} ${evidence}`)).toEqual(expected);
});

test.each([
  ['QProcess', 'QtCore', false],
  ['QFile', 'QtCore', false],
  ['QTcpSocket', 'QtNetwork', false],
  ['QtDBus', 'QtDBus', false],
  ['Qt3DRender::QSceneLoader', 'Qt3DRender', false],
  ['QLineSeries', 'QtCharts', true],
  ['QRect', 'QtCore', true],
])('whether a trial may use %s', (key, module, expected) => expect(isSafeClass(key, module)).toBe(expected));

test('no trial calls what loads, saves, starts or waits', () => {
  expect(['load', 'save', 'startDetached', 'exec', 'connectToHost', 'fromPath', 'menu'].filter(isSafeMember)).toEqual([
    'menu',
  ]);
});
