import { expect, test } from 'vitest';
import { lookup, renderLookup } from '../../src/lookup/index.ts';

const answerOf = (text: string, ...to: string[]) => lookup(text, { to, limit: 1 }).answer;

test.each([
  [
    "AttributeError: type object 'Qt' has no attribute 'AlignCenter'",
    'pyqt6',
    'only inside its enum',
    'from PyQt6.QtCore import Qt\n\nQt.AlignmentFlag.AlignCenter',
  ],
  [
    "cannot import name 'QAction' from 'PySide6.QtWidgets'",
    'pyside6',
    'is in QtGui, not in QtWidgets',
    'from PySide6.QtGui import QAction',
  ],
  [
    "cannot import name 'pyqtSignal' from 'PySide6.QtCore'",
    'pyside6',
    'there it is `Signal`',
    'from PySide6.QtCore import Signal',
  ],
  ["AttributeError: 'SettingsDialog' object has no attribute 'exec_'", 'pyqt6', 'no `exec_`', 'dialog.exec()'],
  ["'QWheelEvent' object has no attribute 'delta'", 'pyside6', 'has no `QWheelEvent.delta`', 'angleDelta().y()'],
  ["error: no member named 'width' in 'QFontMetrics'", 'qt6', 'It is in Qt 4, Qt 5', 'horizontalAdvance('],
  ['QDesktopWidget pyqt6', 'pyqt6', 'PyQt6 has no `QDesktopWidget`', 'primaryScreen()'],
])('%s', (text, column, why, code) => {
  const answer = answerOf(text);
  expect(answer?.column).toBe(column);
  expect(answer?.why.join(' ')).toContain(why);
  expect(answer?.code).toContain(code);
});

test('a call that does not fit shows what the binding takes', () => {
  const answer = answerOf(
    "progress_bar.setValue(1.5)\nTypeError: setValue(self, value: int): argument 1 has unexpected type 'float'",
    'pyqt6',
  );
  expect(answer?.signatures?.join()).toContain('value: int');
});

test('a binding in the query is a filter, and gives the call there', () => {
  const { answer, matches } = lookup('rust QWidget resize');
  expect(Object.keys(matches[0]!.columns)).toEqual(['rust']);
  expect(answer).toMatchObject({ why: [], code: expect.stringContaining('widget.resize_') });
});

test.each([
  'QWidget::resize',
  'QSizeF.bounded_to',
  'Qt::AlignCenter',
  'label->setAlignment(Qt::AlignCenter);',
  'QSizeF.Width',
])('nothing is said to be wrong with %s', (text) => expect(answerOf(text)).toBeUndefined());

test('a member of another class than the one in the error is only a suggestion', () => {
  const { answer, matches, suggestions } = lookup("'QTimer' object has no attribute 'setPixmap'");
  expect([answer, matches]).toEqual([undefined, []]);
  expect(suggestions[0]?.key).toBe('QLabel::setPixmap');
});

test('a typo in an error gives the name that was meant', () => {
  expect(lookup("'QLabel' object has no attribute 'setTxet'").suggestions[0]?.key).toBe('QLabel::setText');
});

test('the text starts with the answer, whose code is not wrapped', () => {
  const text = "type object 'QAbstractItemView' has no attribute 'SelectRows'";
  expect(
    renderLookup(text, lookup(text), {
      colors: { bold: String, green: String, dim: String, cyan: String, yellow: String, red: String },
      width: 40,
    }),
  ).toMatch(
    /^PyQt6 has it only[\s\S]*?write:\n {4}from PyQt6.QtWidgets import QAbstractItemView\n\n {4}QAbstractItemView.SelectionBehavior.SelectRows\n/,
  );
});

test('a cell says since which release it has the member', () => {
  const result = lookup('QCheckBox::checkStateChanged', { to: ['pyside6'] });
  expect(result.matches[0]!.columns.pyside6!.since).toBe('6.7');
  expect(renderLookup('', result)).toContain('PySide6 (since 6.7)');
});

test("advice is in the target's language", () => {
  const { differences } = lookup('PyQt5.QtGui.QMouseEvent.globalPos', { to: ['pyqt6'] }).matches[0]!;
  expect(differences.map(({ advice }) => advice).join()).toContain('event.globalPosition().toPoint()');
});

test("the start of a class's member comes before another class's whole member", () => {
  expect(lookup('QSize::setW').suggestions[0]?.key).toBe('QSize::setWidth');
});
