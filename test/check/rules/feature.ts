import type { Table } from './table.ts';

export default [
  { route: ['pyside2', 'pyside6'], valid: ['import PySide2\nfrom __feature__ import snake_case'] },
  {
    route: ['pyside2', 'pyqt6'],
    invalid: [['import PySide2\nfrom __feature__ import snake_case', 'error binding-only __feature__.snake_case']],
  },
] satisfies Table[];
