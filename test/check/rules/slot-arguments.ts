import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyside6'],
    valid: [
      'def f(on): pass\nQPushButton().clicked.connect(f)',
      'def f(on, n): pass\nQPushButton().clicked[bool].connect(partial(f, n=1))',
      'QComboBox().activated.connect(lambda: 0)',
    ],
    invalid: [
      [
        'def f(on, n): pass\nQPushButton().clicked.connect(partial(f, n=1))',
        'warning behaviour QAbstractButton::clicked',
      ],
    ],
  },
  {
    route: ['pyside2', 'pyqt5'],
    valid: ['def f(): pass\nQPushButton().clicked.connect(f)'],
    invalid: [['QAction(None, triggered=lambda a=1, b=2: a)', 'warning behaviour QAction::triggered']],
  },
] satisfies Table[];
