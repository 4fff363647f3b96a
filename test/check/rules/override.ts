import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['class V(QListView):\n    def paintEvent(self, event): pass'],
    invalid: [['class V(QListView):\n    def viewOptions(self): pass', 'warning absent QListView::viewOptions']],
    unsafe: [
      [
        'class D(QDialog):\n    def exec_(self): pass',
        'warning renamed QDialog::exec',
        'class D(QDialog):\n    def exec(self): pass',
      ],
    ],
  },
] satisfies Table[];
