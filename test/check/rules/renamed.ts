import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QDialog().exec()', 'QDialog.exec_ = QDialog.exec'],
    invalid: [['QDialog().exec_()', 'error renamed QDialog::exec', 'QDialog().exec()']],
  },
  {
    route: ['pyqt5', 'pyside6'],
    invalid: [
      [
        'from PyQt5.QtCore import pyqtSignal\na = pyqtSignal(int)',
        'error renamed Signal; error renamed Signal',
        'from PySide6.QtCore import Signal\na = Signal(int)',
      ],
      [
        'from PyQt5.QtCore import pyqtSlot as Slot\nSlot()',
        'error renamed Slot',
        'from PySide6.QtCore import Slot\nSlot()',
      ],
      ['from PyQt5.QtCore import pyqtSlot', 'error renamed Slot', 'from PySide6.QtCore import Slot as pyqtSlot'],
      [
        'from PyQt5.QtCore import pyqtSignal\nclass Signal: a = pyqtSignal()',
        'error renamed Signal; error renamed Signal',
        'from PySide6 import QtCore\nclass Signal: a = QtCore.Signal()',
      ],
      [
        'from PyQt5 import QtCore\nQtCore.pyqtProperty',
        'error renamed Property',
        'from PySide6 import QtCore\nQtCore.Property',
      ],
      [
        'pyqtSignal(), QDate().toPyDate()',
        'error renamed Signal; error renamed QDate::toPython',
        'Signal(), QDate().toPython()',
      ],
    ],
  },
] satisfies Table[];
