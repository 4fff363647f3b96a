import { expect, test } from 'vitest';
import { BINDINGS } from '../../src/bindings/index.ts';
import { importLines, type Target, type Use, write } from '../../src/code/index.ts';
import type { ColumnId } from '../../src/schema/columns.ts';
import { hole, target } from './helpers.ts';

const name = (key: string, receiver?: Use): Use => ({ kind: 'name', key, receiver });
const call = (key: string, receiver?: Use, ...args: Use[]): Use => ({ kind: 'call', key, receiver, args });

function pasted(use: Use, id: ColumnId) {
  const code = write(use, target(id));
  return code && [...importLines(code.imports, BINDINGS[id]), code.text].join(' ');
}

const widget = hole('w', 'QWidget', true);
const resize = call('QWidget::resize', widget, call('QSize'));
const flags: Use = { kind: 'operator', symbol: '|', operands: [name('Qt::AlignLeft'), name('Qt::AlignTop')] };
const connection: Use = {
  kind: 'connect',
  sender: hole('b', 'QPushButton', true),
  signal: 'clicked',
  slot: name('QWidget::close', widget),
};

test.each<[ColumnId, string | undefined, Use]>([
  ['qt6', '#include <QSize> w->resize(QSize())', resize],
  ['pyqt6', 'from PyQt6.QtCore import QSize w.resize(QSize())', resize],
  ['jambi6', 'import io.qt.core.QSize; w.resize(new QSize())', resize],
  ['rust', 'use qt_core::QSize; w.resize_1a(&QSize::new_0a())', resize],
  ['pyqt5', 'from PyQt5.QtWidgets import QAction QAction', name('QAction')],
  ['pyqt6', 'from PyQt6.QtGui import QAction QAction', name('QAction')],
  ['pyqt6', 'from PyQt6.QtCore import pyqtSignal pyqtSignal', name('Signal')],
  ['pyqt6', undefined, name('QRegExp')],
  ['pyside2', 'from PySide2.QtWidgets import QApplication QApplication.exec_()', call('QApplication::exec')],
  ['pyqt6', 'from PyQt6.QtCore import Qt Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop', flags],
  ['jambi6', 'import io.qt.core.Qt; Qt.AlignmentFlag.AlignLeft.combined(Qt.AlignmentFlag.AlignTop)', flags],
  ['rust', 'use qt_core::AlignmentFlag; AlignmentFlag::AlignLeft | AlignmentFlag::AlignTop', flags],
  ['pyqt6', 'b.clicked.connect(w.close)', connection],
  ['jambi6', 'b.clicked.connect(w::close)', connection],
  ['rust', 'b.clicked().connect(w.slot_close())', connection],
  ['qt4', '#include <QObject> QObject::connect(b, SIGNAL(clicked()), w, SLOT(close()))', connection],
  ['jambi6', 'import io.qt.core.Qt; Qt.GlobalColor.red', name('Qt::red')],
  ['pyqt6', 'from PyQt6.QtSvg import QtSvg QtSvg.Option', name('QtSvg::Option')],
  ['jambi6', 'o.rect()', name('QStyleOption::rect', hole('o'))],
])('%s writes %s', (id, expected, use) => expect(pasted(use, id)).toBe(expected));

test('C++ connects member functions by their addresses', () => {
  expect(write(connection, target('qt6'))?.text).toBe(
    'QObject::connect(b, &QAbstractButton::clicked, w, &QWidget::close)',
  );
});

test.each([
  ['self.items[i + 1].pos()', 'self.items[i + 1].pos().x()'],
  ['f("a) + (b")', 'f("a) + (b").x()'],
  ['a + b', '(a + b).x()'],
  ['(a) if c else (b)', '((a) if c else (b)).x()'],
  ['await p', '(await p).x()'],
  ['-p', '(-p).x()'],
])('the hole %s keeps its meaning as a receiver', (text, expected) => {
  expect(write(call('QPoint::x', hole(text)), target('pyqt6'))?.text).toBe(expected);
});

test.each([
  ['a + b', 'p.setX(a + b)'],
  ['a, b', 'p.setX((a, b))'],
  ['yield a', 'p.setX((yield a))'],
])('the hole %s stays one argument', (text, expected) => {
  expect(write(call('QPoint::setX', hole('p'), hole(text)), target('pyqt6'))?.text).toBe(expected);
});

test('a name that the caller spells needs no import', () => {
  const spell: Target['spell'] = (each) => (each.name === 'Qt' ? 'QtCore.Qt' : undefined);
  expect(write(call('QCursor', undefined, name('Qt::WaitCursor')), { ...target('pyqt6'), spell })).toMatchObject({
    text: 'QCursor(QtCore.Qt.CursorShape.WaitCursor)',
    imports: [{ package: 'PyQt6.QtGui', name: 'QCursor' }],
  });
});
