import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QRegularExpression("a").match("b"), QRegularExpression("a").mine'],
    invalid: [['QRegularExpression("a").cap(1)', 'error absent QRegExp::cap']],
    unsafe: [
      [
        'QRegularExpression("a").indexIn("b")',
        'error absent QRegExp::indexIn',
        'QRegularExpression("a").match("b").capturedStart()',
      ],
    ],
  },
] satisfies Table[];
