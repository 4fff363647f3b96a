import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyside6'],
    valid: ['QDialog().exec()'],
    invalid: [
      ['QDialog().exec_()', 'warning deprecated QDialog::exec', 'QDialog().exec()'],
      [
        'def f(e: QMouseEvent): e.globalPos()',
        'warning deprecated QMouseEvent::globalPos',
        'def f(e: QMouseEvent): e.globalPosition().toPoint()',
      ],
    ],
  },
] satisfies Table[];
