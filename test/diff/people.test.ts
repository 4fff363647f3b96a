import { expect, test } from 'vitest';
import { diff } from '../../src/diff/index.ts';
import { entriesFor } from '../../src/report/entries.ts';

const classes = ['Qt', 'QAction', 'QOpenGLBuffer', 'QState', 'QLocale', 'QXml*'];
const { findings } = await diff('pyqt5', 'pyqt6', { classes });
const found = (rule, key) => findings.find((finding) => finding.rule === rule && finding.key === key);

test('the symptoms of the change in enums are one entry', () => {
  const entries = entriesFor(findings).filter(([{ subject }]) => subject?.startsWith('enum-'));
  expect(entries).toHaveLength(1);
  expect(new Set(entries[0].map(({ subject }) => subject)).size).toBeGreaterThanOrEqual(3);
});

test.each([
  ['absent', 'QXmlQuery', 'PyQt6 has no QtXmlPatterns'],
  ['absent', 'QLocale::Moldavian', 'QLocale::Language loses values that are seldom used'],
  ['absent', 'Qt::AA_UseHighDpiPixmaps', undefined],
  ['moved-module', 'QAction', 'Moved from QtWidgets to QtGui'],
])('%s %s is a place of: %s', (rule, key, pattern) => expect(found(rule, key).pattern).toBe(pattern));

test('advice is code, and an enum is as used as its values', () => {
  expect(found('moved-module', 'QAction').advice).toBe('Write `from PyQt6.QtGui import QAction`');
  expect(found('enum-scoping', 'Qt::AlignmentFlag').advice).toMatch(/^Write `Qt\.AlignmentFlag\.Align\w+`/);
  expect(found('enum-scoping', 'Qt::AlignmentFlag').uses).toBeGreaterThan(10);
});

test.each(['QOpenGLBuffer', 'QState'])("the move of %s is Qt's doing", (key) => {
  expect(found('moved-module', key).cause).toBe('qt-version');
});

test('a release is a source', async () => {
  const report = await diff('pyside6', 'pyside6@6.5', { classes: ['QCheckBox'] });
  expect(report.findings.map(({ rule, key }) => `${rule} ${key}`)).toContain('absent QCheckBox::checkStateChanged');
});
