import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QProcess().error(), QProcess().errorOccurred.connect(f)'],
    invalid: [['QProcess().error.connect(f)', 'error absent QProcess::error', 'QProcess().errorOccurred.connect(f)']],
  },
] satisfies Table[];
