import { expect, it } from 'vitest';
import { BINDINGS } from '../../src/bindings/index.ts';

it.each([
  ['qt6', 'Qt3DCore::QTransform', 'Qt3DCore', 'Qt3DCore::QTransform'],
  ['pyside6', 'Qt3DCore.QTransform', 'Qt3DCore', 'Qt3DCore::QTransform'],
  ['pyside6', 'PySide6.Qt3DCore.Qt3DCore.QEntity', 'Qt3DExtras', 'Qt3DCore::QEntity'],
  ['pyside6', 'Qt3DCore', 'Qt3DCore', 'Qt3DCore'],
  ['pyqt6', 'QTransform', 'Qt3DCore', 'Qt3DCore::QTransform'],
  ['pyqt6', 'Qt3DCore.QEntity', 'Qt3DExtras', 'Qt3DCore::QEntity'],
  ['pyqt6', 'QtGui.QTransform', 'Qt3DCore', 'QTransform'],
  ['pyqt6', 'QObject', 'Qt3DCore', 'QObject'],
  ['rust', 'QTransform', 'Qt3DCore', 'Qt3DCore::QTransform'],
  ['jambi6', 'QTransform', 'Qt3DCore', 'Qt3DCore::QTransform'],
  ['jambi4', 'MediaObject', 'Phonon', 'Phonon::MediaObject'],
  ['pyside1', 'PySide.phonon.Phonon.MediaObject', 'Phonon', 'Phonon::MediaObject'],
  ['qt5', 'QtCharts::QChart', 'QtCharts', 'QChart'],
  ['pyside2', 'QtCharts.QChart', 'QtCharts', 'QChart'],
  ['pyside2', 'PySide2.QtCharts.QtCharts.QChart', 'QtCharts', 'QChart'],
  ['jambi4', 'QXmlErrorHandlerInterface', 'QtXml', 'QXmlErrorHandler'],
  ['jambi4', 'QAccessibleInterface', 'QtGui', 'QAccessibleInterface'],
  ['jambi4', 'QAbstractStyleFactory', 'QtGui', 'QStyleFactoryInterface'],
  ['jambi4', 'QFutureVoid', 'QtCore', 'QFuture'],
])('in %s, %s of %s is %s', (column, name, module, key) => {
  expect(BINDINGS[column].classKey({ name, module })).toBe(key);
});
