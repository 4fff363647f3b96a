import { describe, expect, test } from 'vitest';
import { openBundledModel } from '../../src/model/bundled.ts';
import { alignmentOf } from '../../src/model/coverage.ts';
import { lineage } from '../../src/model/lineage.ts';
import { COLUMN_IDS } from '../../src/schema/columns.ts';
import { classEntrySchema } from '../../src/schema/model.ts';
import { percent, recordFigure } from '../../tools/figures/record.ts';
import { classOf, rowOf } from './api.ts';

const PYTHON = ['pyside1', 'pyside2', 'pyside6', 'pyqt4', 'pyqt5', 'pyqt6'];
const bundled = openBundledModel();
const model = bundled.whole();

function having(key: string, status: string, columns: readonly string[] = COLUMN_IDS) {
  return columns.filter((id) => rowOf(model, key).columns[id]?.status === status);
}

test('every column is there, and every key is unique', () => {
  expect(model.columns.map(({ id }) => id)).toEqual(COLUMN_IDS);
  const seen = new Set<string>();
  const keys = model.classes.flatMap((entry) => [entry, ...entry.members].map(({ key }) => key));
  expect(keys.filter((key) => seen.size === seen.add(key).size)).toEqual([]);
});

test.each(['QSizeF', 'QWidget', 'QtCore'])('%s fits the published schema', (key) => {
  expect(classEntrySchema.strict().parse(classOf(model, key))).toEqual(classOf(model, key));
});

test('every unknown says why', () => {
  const silent = model.classes
    .flatMap((entry) => [entry, ...entry.members])
    .filter(({ columns }) => Object.values(columns).some(({ status, reason }) => status === 'unknown' && !reason));
  expect(silent.map(({ key }) => key)).toEqual([]);
});

test.each([
  ['QValueAxis', 'QtCharts'],
  ['QtGraphs::QValueAxis', 'QtGraphs'],
  ['QTransform', 'QtGui'],
  ['Qt3DCore::QTransform', 'Qt3DCore'],
  ['QStateMachine::SignalEvent', 'QtStateMachine'],
  ['QWebEngineView', 'QtWebEngineWidgets'],
])('%s is in %s in PySide6 and PyQt6', (key, module) => {
  const { pyside6, pyqt6 } = classOf(model, key).columns;
  expect([pyside6, pyqt6]).toMatchObject([0, 1].map(() => ({ status: 'present', module })));
});

test.each([
  ['QChart', 'qt6', { status: 'present', release: '6.6.2' }],
  ['QSizeF', 'jambi4', { status: 'present', release: '4.5.2' }],
  ['QRegExp', 'qt6', { status: 'present', module: 'QtCore5Compat' }],
  ['QChart', 'pyside2', { status: 'present', names: ['QtCharts.QChart'] }],
  ['Signal', 'pyqt4', { status: 'present', names: ['pyqtSignal'] }],
  ['QScriptEngine', 'qt6', { status: 'absent', reason: 'Qt 6 has no QtScript' }],
  ['QTextToSpeech', 'qt5', { status: 'unknown' }],
])('%s in %s is %j', (key, column, cell) => {
  expect(classOf(model, key).columns[column]).toMatchObject(cell);
});

test('Qt 6 has accessibility, and has lost qSort and qrand', () => {
  expect(having('QWidget::accessibleName', 'present', ['qt6'])).toEqual(['qt6']);
  for (const key of ['qSort', 'qrand']) expect(having(key, 'absent', ['qt5', 'qt6'])).toEqual(['qt6']);
});

test.each([...PYTHON, 'jambi4', 'jambi6', 'qyoto', 'rust'])(
  '97%% of the methods of %s align or are explained',
  (id) => {
    const counts = alignmentOf(model, id);
    const total = Object.values(counts).reduce((sum, count) => sum + count);
    const explained = total - counts.unexplained;
    recordFigure({
      Column: id,
      ...counts,
      Explained: percent(explained, total),
      'Without undocumented': percent(explained - counts.undocumented, total),
    });
    expect(total).toBeGreaterThan(8000);
    expect(1 - counts.unexplained / total).toBeGreaterThanOrEqual(0.97);
  },
);

describe('the rules alone', () => {
  test('move QAction from QtWidgets to QtGui', () => {
    const { columns, differences } = classOf(model, 'QAction');
    expect([columns.pyqt5!.module, columns.pyqt6!.module]).toEqual(['QtWidgets', 'QtGui']);
    expect(differences).toContainEqual(expect.objectContaining({ rule: 'moved-module', cause: 'qt-version' }));
  });

  test('put exec and exec_ in one row', () => {
    const { columns } = rowOf(model, 'QApplication::exec');
    expect([columns.pyside2!.names, columns.pyqt6!.names]).toEqual([['exec_'], ['exec']]);
    expect(classOf(model, 'QApplication').members.map(({ name }) => name)).not.toContain('exec_');
  });

  test('find rwidth absent in Python', () => {
    expect(having('QSizeF::rwidth', 'absent', PYTHON)).toEqual(PYTHON);
  });

  test("find toTuple to be PySide's alone", () => {
    expect(having('QSizeF::toTuple', 'present')).toEqual(['pyside1', 'pyside2', 'pyside6']);
    expect(rowOf(model, 'QSizeF::toTuple').origin).toBe('binding-only');
  });

  test('pair operator/= with __itruediv__', () => {
    expect(rowOf(model, 'QSizeF::operator/=').columns.pyqt6!.names).toEqual(['__itruediv__']);
  });

  test('tell the keywords of getOpenFileName apart', () => {
    const { groups } = rowOf(model, 'QFileDialog::getOpenFileName').differences.find(
      ({ rule, subject }) => rule === 'keyword-name' && subject?.endsWith(' dir'),
    )!;
    const keywordIn = (id: string) => groups.find(({ columns }) => columns.includes(id))?.value;
    expect(['pyside2', 'pyside6', 'pyqt5', 'pyqt6'].map(keywordIn)).toEqual(['dir', 'dir', 'directory', 'directory']);
  });

  test('reach QWidget::show from QPushButton', () => {
    const rows = lineage(bundled.entry, 'QPushButton', 'pyside6').flatMap((entry) => entry.members);
    expect(rows.find(({ name }) => name === 'show')?.key).toBe('QWidget::show');
  });

  test('see no difference in the types of boundedTo', () => {
    const { differences } = rowOf(model, 'QSizeF::boundedTo');
    expect(having('QSizeF::boundedTo', 'present')).toEqual(COLUMN_IDS);
    expect(differences.filter(({ rule }) => !/behaviour|doc-defect/.test(rule))).toEqual([]);
  });
});
