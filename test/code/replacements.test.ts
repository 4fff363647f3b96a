import { describe, expect, test } from 'vitest';
import { type At, adviceFor, replacedCode, replacementFor } from '../../src/code/index.ts';
import type { ColumnId } from '../../src/schema/columns.ts';
import { hole, target } from './helpers.ts';

const pyqt6 = target('pyqt6');
const at = (receiver: string, ...args: string[]): At => ({
  receiver: hole(receiver),
  args: args.map((text) => hole(text)),
});

test.each<[string, ColumnId, string]>([
  ['QMouseEvent::globalPos', 'pyqt6', 'event.globalPosition().toPoint()'],
  ['QMouseEvent::globalPos', 'qt6', 'event->globalPosition().toPoint()'],
  ['QHBoxLayout::setMargin', 'jambi6', 'layout.setContentsMargins(margin, margin, margin, margin)'],
  ['QString', 'pyside6', 'str'],
  ['Qt::Alignment', 'pyqt6', 'Qt.AlignmentFlag'],
  ['Qt::MidButton', 'pyqt6', 'Qt.MouseButton.MiddleButton'],
  ['QDialog::exec_', 'pyqt6', 'dialog.exec()'],
  ['pyqtSignal', 'pyside6', 'Signal'],
  ['qApp', 'pyqt6', 'QApplication.instance()'],
  ['sip::isdeleted', 'pyside6', 'not isValid(obj)'],
  ['QSignalMapper::mapped', 'pyqt6', 'signalMapper.mappedInt.connect(slot)'],
  ['QAction::associatedWidgets', 'pyqt6', '[each for each in action.associatedObjects() if isinstance(each, QWidget)]'],
])('%s in %s becomes %s', (key, id, code) => expect(replacementFor(key, target(id))?.code?.text).toBe(code));

test.each<[string, ColumnId, string | RegExp]>([
  ['QApplication::desktop', 'pyqt6', /with `from PyQt6.QtGui import QGuiApplication`.*`QWidget.screen\(\)`/],
  ['QString::midRef', 'pyqt6', 'In place of `QString`, write `str`'],
  ['Qt::AA_EnableHighDpiScaling', 'pyqt6', 'Nothing replaces it. It is always on'],
  ['QGLWidget', 'pyqt6', 'QOpenGLWidget'],
])('the advice on %s in %s says %s', (key, id, said) => expect(replacementFor(key, target(id))?.text).toMatch(said));

test('what Qt 6 replaced is advice for a binding of Qt 5 only where that lacks it too', () => {
  expect(replacementFor('QLayout::setMargin', target('pyside2'))).toBeUndefined();
  expect(replacementFor('QLayout::setMargin', target('pyqt5'))?.code?.text).toContain('setContentsMargins');
});

test('the old code has the placeholders of the new', () => {
  expect(replacedCode('QLayout::setMargin', target('pyside2'), pyqt6)?.text).toBe('layout.setMargin(margin)');
  expect(replacedCode('qApp', target('pyqt5'), pyqt6)?.text).toBe('qApp');
  expect(replacedCode('QComboBox::activated', target('pyqt5'), pyqt6, { overload: ['string'] })?.text).toBe(
    'comboBox.activated[str].connect(slot)',
  );
});

describe("with the user's own text", () => {
  test('the holes are filled', () => {
    expect(replacementFor('QMouseEvent::x', pyqt6, at('a or b'))).toMatchObject({
      code: { text: '(a or b).position().toPoint().x()' },
      exact: true,
    });
  });

  test('an argument with an effect is not safely repeated or dropped', () => {
    expect(replacementFor('QLayout::setMargin', pyqt6, at('self.layout()', 'n'))?.safe).toBe(true);
    expect(replacementFor('QLayout::setMargin', pyqt6, at('layout', 'next(sizes)'))?.safe).toBe(false);
    expect(replacementFor('QDesktopWidget::screenGeometry', pyqt6, at('desktop()'))?.safe).toBe(false);
  });

  test('a keyword argument is not moved into another call', () => {
    expect(replacementFor('QLayout::setMargin', pyqt6, at('layout', 'margin=3'))?.code).toBeUndefined();
  });

  test('arguments that fit no entry get no code', () => {
    const advice = replacementFor('QLayout::setMargin', pyqt6, at('layout', '1', '2'));
    expect(advice).toMatchObject({ safe: false, text: expect.stringContaining('setContentsMargins') });
    expect(advice?.code).toBeUndefined();
  });

  test('types choose the overload, and without them it is not safe', () => {
    const key = 'QDesktopWidget::screenGeometry';
    const typed = (type?: string) => replacementFor(key, pyqt6, { receiver: hole('d'), args: [hole('x', type)] });
    expect(typed('QLabel')).toMatchObject({ code: { text: 'x.screen().geometry()' }, safe: true });
    expect(typed('int')?.code?.text).toBe('QGuiApplication.screens()[x].geometry()');
    expect(typed()?.safe).toBe(false);
  });
});

test('an overload that went is replaced, and the member that stays is not', () => {
  const key = 'QComboBox::activated';
  expect(replacementFor(key, pyqt6)).toBeUndefined();
  expect(adviceFor({ key, rule: 'overload-missing', subject: '(int)' }, pyqt6)).toBeUndefined();
  expect(adviceFor({ key, rule: 'overload-missing', subject: '(string)' }, pyqt6)?.successor).toBe(
    'QComboBox::textActivated',
  );
});
