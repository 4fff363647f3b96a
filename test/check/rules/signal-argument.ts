import type { Table } from './table.ts';

export default [
  { route: ['pyqt5', 'pyqt6'], valid: ['t = QTimer(); t.receivers(t.timeout)'] },
  {
    route: ['pyqt5', 'pyside6'],
    invalid: [
      [
        't = QTimer(); t.receivers(t.timeout)',
        'error parameter-type QObject::receivers',
        't = QTimer(); t.receivers(SIGNAL("timeout()"))',
      ],
    ],
  },
] satisfies Table[];
