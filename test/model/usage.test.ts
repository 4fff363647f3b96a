import { expect, test } from 'vitest';
import { apisOf, Project } from '../../src/check/core.ts';
import { bundledRoute } from '../../src/check/index.ts';
import { Inference } from '../../src/check/infer/inference.ts';
import { openBundledModel } from '../../src/model/bundled.ts';
import { byUsage, mostUsed, PROGRAM_COUNT, usesOf } from '../../src/model/usage.ts';
import { countUses } from '../../tools/usage/count.ts';

test("comes from at least 30 programs, and puts QLabel's setText before QImage's", () => {
  expect(PROGRAM_COUNT).toBeGreaterThanOrEqual(30);
  expect(['QImage::setText', 'QLabel::setText'].sort(byUsage)).toEqual(['QLabel::setText', 'QImage::setText']);
  expect(usesOf('QDialog::exec_').programs).toBeGreaterThan(10);
  expect(usesOf('toString')).toEqual({ programs: 0, uses: 0 });
});

test("lists the model's keys, the most used first", () => {
  const keys = mostUsed();
  expect(keys.toSorted(byUsage)).toEqual(keys);
  const classes = new Set(openBundledModel().classKeys);
  expect(keys.filter((key) => key.includes('::') && !classes.has(key.split('::')[0]))).toEqual([]);
});

test('counts names, constructors, overrides and spellings, but no imports and no generated code', () => {
  const code = `from PyQt5 import uic
from PyQt5.QtWidgets import QDialog, QLabel, QMenu
class A(QDialog):
    def paintEvent(self, event): QLabel().setText("a"), self.exec_(), uic.loadUi("a.ui")
`;
  const texts = { '/a.py': code, '/b.py': `# Form implementation generated from reading ui file 'a.ui'\n${code}` };
  const project = new Project({ read: (path) => texts[path], exists: (path) => path in texts }, Object.keys(texts));
  const { keys, spellings } = countUses(new Inference(apisOf(bundledRoute('pyqt5', [])), project), project.scripts);
  expect(Object.fromEntries(spellings)).toEqual({ 'QDialog::exec_': 1, 'uic::loadUi': 1 });
  expect(Object.fromEntries(keys)).toEqual({
    QDialog: 2,
    'QDialog::exec': 1,
    QLabel: 2,
    'QLabel::QLabel': 1,
    'QLabel::setText': 1,
    QWidget: 1,
    'QWidget::paintEvent': 1,
  });
});
