import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['print(QKeySequence("a")[0])'],
    invalid: [
      [
        'key = QKeySequence("a")[0]\nkey & 255',
        'error result-type QKeySequence::operator[]',
        'key = QKeySequence("a")[0]\nkey.toCombined() & 255',
      ],
    ],
  },
] satisfies Table[];
