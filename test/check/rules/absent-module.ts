import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['from PyQt5 import QtCore, QtSvg'],
    invalid: [
      ['from PyQt5 import QtCore, QtWebKit\nQtWebKit.QWebSettings', 'error absent QtWebKit'],
      ['from PyQt5 import QtCore, QtXmlPatterns', 'error absent QtXmlPatterns', 'from PyQt6 import QtCore'],
      [
        'from PyQt5.Qt import QDialog, QSize\nQDialog(), QSize()',
        'error absent Qt; error moved-module QDialog; error moved-module QSize',
        'from PyQt6.QtCore import QSize\nfrom PyQt6.QtWidgets import QDialog\nQDialog(), QSize()',
      ],
      [
        'from PyQt5 import Qt\nQt.QDialog()',
        'error absent Qt; error moved-module QDialog',
        'from PyQt6 import QtWidgets\nQtWidgets.QDialog()',
      ],
      [
        'from PyQt5.Qt import *\nQDialog()',
        'error absent Qt; error moved-module QDialog',
        'from PyQt6.QtWidgets import QDialog\nQDialog()',
      ],
    ],
  },
  {
    route: ['pyside6', 'pyqt6'],
    invalid: [['from PySide6 import __version__\nprint(__version__)', 'error absent __version__']],
  },
] satisfies Table[];
