import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyside6'],
    valid: ['QFileDialog.getOpenFileName(None, "a", ".", filter="b"), QLabel("a", wordWrap=True, parent=None)'],
    invalid: [
      [
        'QFileDialog.getOpenFileName(None, directory=".")',
        'error keyword-name QFileDialog::getOpenFileName',
        'QFileDialog.getOpenFileName(None, dir=".")',
      ],
      [
        'class A(QWidget):\n    def __init__(self): QWidget.__init__(self, None, flags=Qt.Window)',
        'error keyword-name QWidget::QWidget',
        'class A(QWidget):\n    def __init__(self): QWidget.__init__(self, None, f=Qt.Window)',
      ],
    ],
  },
  {
    route: ['pyside2', 'pyqt6'],
    invalid: [['QLabel().setText(arg__1="a")', 'error keyword-name QLabel::setText', 'QLabel().setText("a")']],
  },
  {
    route: ['pyqt5', 'pyqt6'],
    invalid: [
      [
        'QVBoxLayout(spacing=0, margin=0)',
        'error parameter-missing QVBoxLayout::QVBoxLayout',
        'QVBoxLayout(spacing=0, contentsMargins=QMargins(0, 0, 0, 0))',
      ],
    ],
  },
] satisfies Table[];
