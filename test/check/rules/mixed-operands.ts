import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QPoint() + QPoint()'],
    invalid: [['QPoint() + QPointF()', 'error parameter-type QPoint::operator+', 'QPointF(QPoint()) + QPointF()']],
  },
] satisfies Table[];
