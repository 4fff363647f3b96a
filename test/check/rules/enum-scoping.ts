import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['Qt.AlignmentFlag.AlignLeft, QGraphicsItem.UserType'],
    invalid: [
      ['Qt.AlignLeft', 'error enum-scoping Qt::AlignLeft', 'Qt.AlignmentFlag.AlignLeft'],
      ['f"{QFile.ReadOnly}"', 'error enum-scoping QIODevice::ReadOnly', 'f"{QFile.OpenModeFlag.ReadOnly}"'],
      [
        'from PyQt5.QtCore import QtDebugMsg\nprint(QtDebugMsg)',
        'error enum-scoping QtDebugMsg; error enum-scoping QtDebugMsg',
        'from PyQt6.QtCore import QtMsgType\nprint(QtMsgType.QtDebugMsg)',
      ],
    ],
  },
  {
    route: ['pyqt5', 'pyside6'],
    valid: ['Qt.AlignLeft, QFrame.Box, QFrame().Shape.Box'],
    invalid: [['QFrame().Box', 'error enum-scoping QFrame::Box', 'QFrame().Shape.Box']],
  },
] satisfies Table[];
