import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyside6'],
    valid: ['size = QLabel().size()\nif size is not None and size.isEmpty(): print(size)'],
    unsafe: [
      [
        'a = QCheckBox().checkState() or b',
        'warning behaviour Qt::CheckState',
        'a = QCheckBox().checkState().value or b',
      ],
    ],
    invalid: [
      ['x = 1 if not QLabel().size() else 2', 'warning behaviour QSize::__bool__'],
      [
        'if QCheckBox().checkState(): pass',
        'warning behaviour Qt::CheckState',
        'if QCheckBox().checkState().value: pass',
      ],
    ],
  },
  {
    route: ['pyside2', 'pyqt5'],
    valid: ['{1: QPoint()}, [QPoint()]'],
    invalid: [
      ['{QPoint(): 1}', 'warning behaviour QPoint::qHash'],
      ['copy.copy(QTextListFormat())', 'warning behaviour QTextListFormat'],
    ],
  },
] satisfies Table[];
