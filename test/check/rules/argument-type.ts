import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QRectF().contains(QPointF()), QRectF().contains(*things), QPoint(1.5, 2), QLabel().setText(1, 2)'],
    invalid: [
      [
        'QLabel().setAlignment(Qt.AlignmentFlag.AlignLeft + Qt.AlignmentFlag.AlignTop)',
        'error parameter-type QLabel::setAlignment',
        'QLabel().setAlignment(Qt.AlignmentFlag(Qt.AlignmentFlag.AlignLeft + Qt.AlignmentFlag.AlignTop))',
      ],
      ['QRectF().contains(QPoint())', 'error parameter-type QRectF::contains', 'QRectF().contains(QPointF(QPoint()))'],
      [
        'QMimeData().setData("a", "b"), QMimeData().setData("a", "é" + str(b))',
        'error parameter-type QMimeData::setData; error parameter-type QMimeData::setData',
        'QMimeData().setData("a", b"b"), QMimeData().setData("a", ("é" + str(b)).encode())',
      ],
      [
        'QCheckBox().setCheckState(2)',
        'error parameter-type QCheckBox::setCheckState',
        'QCheckBox().setCheckState(Qt.CheckState(2))',
      ],
      ['QPoint(width / 2, 0)', 'error parameter-type QPoint::QPoint', 'QPoint(int(width / 2), 0)'],
      [
        'QAction().setShortcut(Qt.Modifier.CTRL | Qt.Key.Key_A)',
        'error parameter-type QAction::setShortcut',
        'QAction().setShortcut(QKeySequence(Qt.Modifier.CTRL | Qt.Key.Key_A))',
      ],
      [
        'def f(e: QDropEvent): QRectF().contains(e.pos())',
        'error parameter-type QRectF::contains; error absent QDropEvent::pos',
        'def f(e: QDropEvent): QRectF().contains(QPointF(e.position().toPoint()))',
      ],
    ],
  },
  {
    route: ['pyside2', 'pyqt6'],
    valid: ['QPoint(7 // 2, int(1.5)), QPoint(unknown, 0), QPointF(1, 2)'],
    invalid: [['QPoint(7 / 2, 20.)', 'error parameter-type QPoint::QPoint', 'QPoint(int(7 / 2), int(20.))']],
  },
  { route: ['pyqt5', 'pyside6'], invalid: [['QFont().setWeight(75)', 'error parameter-type QFont::setWeight']] },
] satisfies Table[];
