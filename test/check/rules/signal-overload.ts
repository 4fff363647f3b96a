import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QComboBox().activated[int].connect(print)'],
    invalid: [
      [
        'QComboBox().activated[str].connect(f)',
        'error overload-missing QComboBox::activated',
        'QComboBox().textActivated.connect(f)',
      ],
      ["QSpinBox().valueChanged['QString']", 'error overload-missing QSpinBox::valueChanged', 'QSpinBox().textChanged'],
    ],
  },
] satisfies Table[];
