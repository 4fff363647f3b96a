import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['class M(QAbstractListModel):\n    def rowCount(self, parent): return 0'],
    invalid: [
      [
        'class M(QAbstractListModel):\n    def flags(self, index): return 0',
        'error result-type QAbstractListModel::flags',
        'class M(QAbstractListModel):\n    def flags(self, index): return Qt.ItemFlag(0)',
      ],
    ],
  },
] satisfies Table[];
