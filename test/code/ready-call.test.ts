import { expect, test } from 'vitest';
import { inLanguage, readyCall } from '../../src/code/index.ts';
import type { ColumnId } from '../../src/schema/columns.ts';
import { model, target } from './helpers.ts';

test.each<[string, ColumnId, string | undefined]>([
  ['QWidget::resize', 'qt6', 'widget->resize(w, h)'],
  ['QWidget::resize', 'rust', 'widget.resize_2a(w, h)'],
  ['QWidget::close', 'rust', 'widget.close()'],
  ['QWidget', 'jambi6', 'new QWidget()'],
  ['QWidget::visible', 'pyqt6', 'widget.isVisible()'],
  ['QSize::operator+', 'jambi6', 's1.plus(s2)'],
  ['QAbstractButton::clicked', 'pyside6', 'button.clicked.connect(slot)'],
  ['QAbstractButton::clicked', 'qt4', 'QObject::connect(button, SIGNAL(clicked()), this, SLOT(slot()))'],
  ['QAbstractButton::clicked', 'jambi4', 'button.clicked.connect(this, "slot()")'],
  ['QAbstractButton::clicked', 'qyoto', 'QObject.Connect(button, Qt.SIGNAL("clicked()"), this, Qt.SLOT("slot()"))'],
  ['QTransform::__copy__', 'pyside6', 'copy(transform)'],
  ['QByteArray::__len__', 'pyqt6', 'len(byteArray)'],
  ['QRect::getCoords', 'pyqt6', 'rect.getCoords()'],
  ['QPoint::toTuple', 'pyside6', 'point.toTuple()'],
  ['QPoint::toTuple', 'pyqt6', undefined],
  ['QInputDevice::DeviceType::Mouse', 'pyqt6', 'QInputDevice.DeviceType.Mouse'],
  ['QInputDevice::DeviceType::Mouse', 'qt6', 'QInputDevice::DeviceType::Mouse'],
  ['QNothing::here', 'qt6', undefined],
])('%s in %s is %s', (key, id, expected) => expect(readyCall(key, target(id))?.text).toBe(expected));

test('each overload has a call of its own', () => {
  const row = model.entry('QWidget')!.members.find(({ name }) => name === 'resize')!;
  const calls = row.overloads.map((_, line) => readyCall(row.key, target('rust'), line)?.text);
  expect(calls).toEqual(expect.arrayContaining(['widget.resize_2a(w, h)', 'widget.resize_1a(&size)']));
});

test('a placeholder is never a reserved word', () => {
  expect(readyCall('QHeaderView::moveSection', target('pyqt6'))?.text).toBe('view.moveSection(from_, to)');
});

test.each<[ColumnId, string]>([
  ['qt6', 'Call `QRect::moveLeft()` with `QFont::Bold`, or `QNone::x`'],
  ['pyqt6', 'Call `QRect.moveLeft()` with `QFont.Weight.Bold`, or `QNone.x`'],
  ['rust', 'Call `QRect::move_left()` with `q_font::Weight::Bold`, or `QNone::x`'],
])('keys in text are spelled for %s', (id, expected) => {
  expect(inLanguage('Call `QRect::moveLeft()` with `QFont::Bold`, or `QNone::x`', target(id))).toBe(expected);
});
