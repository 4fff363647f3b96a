import type { Table } from './table.ts';

export default [
  {
    route: ['pyside2', 'pyqt5'],
    valid: [
      'from PySide2 import QtCore\nclass L(QtCore.QObject):\n    @QtCore.pyqtSlot()\n    def f(self): pass\nQtCore.QTimer().timeout.connect(L().f)',
    ],
    invalid: [
      [
        'class L:\n    @Slot()\n    def f(self): pass\nQTimer().timeout.connect(L().f)',
        'error renamed Slot; error behaviour Slot',
        'class L:\n    @pyqtSlot()\n    def f(self): pass\nQTimer().timeout.connect(L().f)',
      ],
    ],
  },
] satisfies Table[];
