import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QAction("a")'],
    invalid: [
      [
        'from PyQt5.QtWidgets import QAction, QLabel\nQAction("a")',
        'error moved-module QAction',
        'from PyQt6.QtGui import QAction\nfrom PyQt6.QtWidgets import QLabel\nQAction("a")',
      ],
      [
        'from PyQt5 import QtWidgets\nQtWidgets.QShortcut, QtWidgets.QLabel',
        'error moved-module QShortcut',
        'from PyQt6 import QtGui, QtWidgets\nQtGui.QShortcut, QtWidgets.QLabel',
      ],
      [
        'from PyQt5 import QtWidgets as W\nW.QShortcut',
        'error moved-module QShortcut',
        'from PyQt6 import QtGui\nQtGui.QShortcut',
      ],
      [
        'import PyQt5.QtWidgets\nPyQt5.QtWidgets.QAction',
        'error moved-module QAction',
        'import PyQt6.QtGui\nPyQt6.QtGui.QAction',
      ],
      [
        'from PyQt5.QtWidgets import *\nQAction("a")',
        'error moved-module QAction',
        'from PyQt6.QtGui import QAction\nfrom PyQt6.QtWidgets import *\nQAction("a")',
      ],
      [
        'from PyQt6.QtWidgets import QShortcut as Key',
        'error moved-module QShortcut',
        'from PyQt6.QtGui import QShortcut as Key',
      ],
    ],
  },
  {
    route: ['pyqt4', 'pyqt5'],
    invalid: [
      [
        'from PyQt4.QtGui import QLabel, QColor',
        'error moved-module QLabel',
        'from PyQt5.QtGui import QColor\nfrom PyQt5.QtWidgets import QLabel',
      ],
    ],
  },
] satisfies Table[];
