import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: [
      'make().MoveMode.KeepAnchor',
      'make().width(), make().setText("a"), make().noSuchName',
      'def setTabStopWidth(): pass\nmake().setTabStopWidth(4)',
    ],
    invalid: [['make().exec_()', 'warning renamed exec_', 'make().exec()']],
    unsafe: [['make().setTabStopWidth(4)', 'warning absent setTabStopWidth', 'make().setTabStopDistance(4)']],
  },
] satisfies Table[];
