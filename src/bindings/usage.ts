import type { ColumnId } from '../schema/columns.ts';

/** The most used columns, in order. */
export const MOST_USED: readonly ColumnId[] = ['qt6', 'pyside6', 'pyqt6', 'pyqt5', 'qt5', 'pyside2'];

/** The ports that people make, under a heading each, the most travelled first. */
export const TRAVELLED: Readonly<Record<string, [from: ColumnId, to: ColumnId][]>> = {
  'From Qt 5 to Qt 6': [
    ['pyqt5', 'pyqt6'],
    ['pyside2', 'pyside6'],
    ['pyqt5', 'pyside6'],
    ['qt5', 'qt6'],
  ],
  'Between PyQt and PySide': [
    ['pyqt6', 'pyside6'],
    ['pyside6', 'pyqt6'],
    ['pyqt5', 'pyside2'],
  ],
  'From Qt 4 to Qt 5': [
    ['pyqt4', 'pyqt5'],
    ['pyside1', 'pyside2'],
    ['qt4', 'qt5'],
  ],
};
