import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyside6'],
    valid: ['QFontDialog.getFont()'],
    invalid: [
      ['font, ok = QFontDialog.getFont()', 'warning result-shape QFontDialog::getFont'],
      ['line = QFile().readLine(80)', 'warning result-type QIODevice::readLine'],
    ],
  },
] satisfies Table[];
