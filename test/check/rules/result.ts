import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyside6'],
    valid: ['QFontDialog.getFont()', 'line = QFile().readLine(80).data()'],
    unsafe: [
      ['line = QFile().readLine(80)', 'warning result-type QIODevice::readLine', 'line = QFile().readLine(80).data()'],
    ],
    invalid: [
      ['font, ok = QFontDialog.getFont()', 'warning result-shape QFontDialog::getFont'],
      [
        'QFile().readLine(80).decode()',
        'error result-type QIODevice::readLine',
        'QFile().readLine(80).data().decode()',
      ],
    ],
  },
] satisfies Table[];
