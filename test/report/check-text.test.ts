import { expect, test } from 'vitest';
import { checkText } from '../../src/check/core.ts';
import { renderReport } from '../../src/report/formats/index.ts';
import { createReport } from '../../src/report/report.ts';
import { PLAIN } from '../../src/util/text-style.ts';
import { routeOf } from '../check/code.ts';

const reportOn = (code: string, to = 'pyqt6') => createReport(checkText(code, routeOf('pyqt5', to)));
const HEAD = /^code\.py:\d+:\d+: \w+\[[\w-]+\] \S+/gm;
const MANY = `from PyQt5 import QtCore\n${'QtCore.Qt.AlignLeft\n'.repeat(30)}if a:\n\tQtCore.QTextCodec, "\x1b"\nQtCore.QTextCodec\n`;

test('leads with what needs a person, says it once, and folds the rest into counts', () => {
  const text = renderReport(reportOn(MANY), 'text');
  expect(text.match(HEAD)).toEqual([
    'code.py:33:9: error[absent] QTextCodec',
    'code.py:34:8: error[absent] QTextCodec',
  ]);
  expect(text).toContain('  | QtCore.QTextCodec, "\\u001b"\n  |        ^^^^^^^^^^\n');
  expect(text.match(/is absent/g)).toHaveLength(1);
  expect(text).toMatch(
    /--fix mends 31 findings in 1 file.*\n {2}30 enum-scoping: Qt::AlignLeft\n {3}1 renamed: PyQt5\n/,
  );
  expect(text).toContain('For you: 1 decision, in 2 places.');
});

test('lists every head on request', () => {
  expect(renderReport(reportOn(MANY), 'text', { ...PLAIN, listsAll: true }).match(HEAD)).toHaveLength(33);
});

test('prints a recipe once, unwrapped', () => {
  const text = renderReport(reportOn('from PyQt5 import uic\nuic.loadUi(a)\nuic.loadUi(b)\n', 'pyside6'), 'text');
  expect(text.match(/^ {4}def loadUi\(path, base=None\):$/gm)).toHaveLength(1);
});

test('SARIF carries the edits', () => {
  const [result] = JSON.parse(renderReport(reportOn('import PyQt5\n'), 'sarif')).runs[0].results;
  const region = { startLine: 1, startColumn: 8, endLine: 1, endColumn: 13 };
  expect(result.locations[0].physicalLocation.region).toEqual(region);
  expect(result.fixes[0].artifactChanges[0].replacements).toEqual([
    { deletedRegion: region, insertedContent: { text: 'PyQt6' } },
  ]);
});
