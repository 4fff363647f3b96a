import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QMenu().addAction("a", lambda: 0), QMenu().addAction(icon, text, slot)'],
    invalid: [
      [
        'QMenu().addAction("a", lambda: 0, "Ctrl+A")',
        'error overload-missing QMenu::addAction',
        'QMenu().addAction("a", "Ctrl+A", lambda: 0)',
      ],
      ['QFontDatabase().families()', 'error overload-missing QFontDatabase::QFontDatabase', 'QFontDatabase.families()'],
    ],
  },
  {
    route: ['pyqt5', 'pyside6'],
    invalid: [
      [
        'QPainter().drawPolyline(QPoint(), QPoint(), QPoint())',
        'error overload-missing QPainter::drawPolyline',
        'QPainter().drawPolyline([QPoint(), QPoint(), QPoint()])',
      ],
    ],
  },
] satisfies Table[];
