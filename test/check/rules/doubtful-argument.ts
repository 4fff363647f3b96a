import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QObject().findChildren(make())', 'QTouchEvent(kind)'],
    invalid: [['QTouchEvent(kind, device)', 'warning parameter-type QTouchEvent::QTouchEvent']],
  },
] satisfies Table[];
