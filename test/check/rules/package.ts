import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: [
      'from PyQt6 import QtCore',
      'import PyQt6\nPyQt5 = 1\nprint(PyQt5)',
      'try:\n    from PyQt6 import QtCore\nexcept ImportError:\n    from PyQt5 import QtCore',
    ],
    invalid: [
      ['from PyQt5.QtCore import QSize', 'error renamed PyQt5', 'from PyQt6.QtCore import QSize'],
      [
        'import PyQt5.QtCore\nPyQt5.QtCore.QSize()',
        'error renamed PyQt5; error renamed PyQt5',
        'import PyQt6.QtCore\nPyQt6.QtCore.QSize()',
      ],
      ['import PyQt5 as qt\nqt.QtCore', 'error renamed PyQt5', 'import PyQt6 as qt\nqt.QtCore'],
      [
        'try:\n    import PyQt5\nexcept ImportError:\n    raise SystemExit\nprint(PyQt5)',
        'error renamed PyQt5; error renamed PyQt5',
        'try:\n    import PyQt6\nexcept ImportError:\n    raise SystemExit\nprint(PyQt6)',
      ],
      ['if fancy:\n    from PyQt6 import QtCore\nelse:\n    from PyQt5 import QtCore', 'warning renamed PyQt5'],
    ],
  },
] satisfies Table[];
