import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['def setData(value): return value == Qt.CheckState.Checked'],
    invalid: [
      [
        'class M(QAbstractListModel):\n    def setData(self, index, value, role): return value == Qt.CheckState.Checked',
        'warning behaviour Qt::CheckState',
        'class M(QAbstractListModel):\n    def setData(self, index, value, role): return Qt.CheckState(value) == Qt.CheckState.Checked',
      ],
    ],
  },
] satisfies Table[];
