import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyside6'],
    valid: ['QObject().findChildren(make())', 'QFont().setWeight(QFont.Bold)'],
    invalid: [['QFont().setWeight(weight)', 'warning parameter-type QFont::setWeight']],
  },
] satisfies Table[];
