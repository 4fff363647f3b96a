import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['print("PyQt5.QtSvg"), getattr(QSize, "width")', 'import_module("PyQt6") or import_module("PyQt5")'],
    invalid: [
      ['import_module("PyQt5.QtSvg")', 'warning renamed PyQt5', 'import_module("PyQt6.QtSvg")'],
      ['patch("PyQt5.QtWidgets.QAction")', 'warning renamed PyQt5'],
      ['getattr(Qt, "AlignLeft")', 'error enum-scoping Qt::AlignLeft', 'getattr(Qt.AlignmentFlag, "AlignLeft")'],
      ["getattr(QDialog(), 'exec_')", 'error renamed QDialog::exec', "getattr(QDialog(), 'exec')"],
      ['getattr(Qt, name)', 'warning enum-scoping Qt'],
    ],
    unsafe: [
      [
        'getattr(Qt, "AlignLeft", 0)',
        'warning enum-scoping Qt::AlignLeft',
        'getattr(Qt.AlignmentFlag, "AlignLeft", 0)',
      ],
    ],
  },
] satisfies Table[];
