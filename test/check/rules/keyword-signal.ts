import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QSignalMapper(mappedInt=f)'],
    invalid: [['QSignalMapper(mapped=f)', 'error absent QSignalMapper::mapped']],
  },
] satisfies Table[];
