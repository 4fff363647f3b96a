import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['from PyQt5 import sip\nsip.isdeleted(a)'],
    invalid: [
      [
        'from PyQt5 import QtCore\nimport sip\nsip.delete(a)',
        'error absent sip',
        'from PyQt6 import QtCore, sip\nsip.delete(a)',
      ],
      ['import PyQt5\nfrom sip import isdeleted', 'error absent sip', 'import PyQt6\nfrom PyQt6.sip import isdeleted'],
    ],
  },
  {
    route: ['pyqt5', 'pyside6'],
    invalid: [
      [
        'from PyQt5 import QtCore, sip\nif sip.isdeleted(a) == b: sip.delete(a)',
        'error absent PyQt5.sip; error absent PyQt5.sip.isdeleted; error absent PyQt5.sip.delete',
        'from PySide6 import QtCore\nimport shiboken6\nif (not shiboken6.isValid(a)) == b: shiboken6.delete(a)',
      ],
      ['from PyQt5 import sip\nsip.cast(a, b)', 'error absent PyQt5.sip; error absent PyQt5.sip.cast'],
    ],
  },
] satisfies Table[];
