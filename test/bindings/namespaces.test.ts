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

it('finds a Rust base in the Qt3D crate that has it, its own first', () => {
  const record = (name, module, bases?) => ({ name, module, bases, members: [] });
  const records = [
    record('QKite', 'Qt3DExtras', ['QNode', 'QReel', 'QObject']),
    record('QNode', 'Qt3DCore'),
    record('QReel', 'Qt3DCore'),
    record('QReel', 'Qt3DExtras'),
  ];
  const keys = BINDINGS.rust
    .regroup(records)[0]
    .bases.map((name) => BINDINGS.rust.classKey({ name, module: 'Qt3DExtras' }));
  expect(keys).toEqual(['Qt3DCore::QNode', 'Qt3DExtras::QReel', 'QObject']);
});
