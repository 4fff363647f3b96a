import type { Table } from './table.ts';

export default [
  { route: ['pyqt5', 'pyqt6'], valid: ['from PyQt5 import uic\nuic.loadUi(path)'] },
  {
    route: ['pyqt5', 'pyside6'],
    invalid: [
      ['from PyQt5 import uic\nuic.loadUi(path)', 'error absent uic; error absent uic'],
      [
        'from PyQt5.uic import loadUiType\nloadUiType(path)',
        'error absent uic',
        'from PySide6.QtUiTools import loadUiType\nloadUiType(path)',
      ],
      [
        'from PyQt5 import QtCore, uic\nuic.loadUiType(path)',
        'error absent uic; error absent uic',
        'from PySide6 import QtCore, QtUiTools\nQtUiTools.loadUiType(path)',
      ],
    ],
  },
] satisfies Table[];
